/** What the sandbox does only for an example that runs in a document. */

/// <reference lib="dom" />

import { type Message, TICK } from "./messages.ts";

/**
 * Reports the document's height as it changes, and stops code that has kept
 * the thread for `timeout`. The function returned reports the height now.
 */
export function hostDocument(
  send: (message: Message) => void,
  timeout: number,
): () => void {
  const { body, documentElement: html } = document;
  const measure = () => {
    const isEmpty = !body.hasChildNodes();
    const height = Math.max(html.offsetHeight, body.scrollHeight);
    send({ is: "resized", height: isEmpty ? 0 : height });
  };
  new ResizeObserver(measure).observe(html);

  // The policy against the network does not cover these.
  for (const name of ["RTCPeerConnection", "webkitRTCPeerConnection"]) {
    Reflect.deleteProperty(globalThis, name);
  }

  const { now } = Date;
  const turn = new MessageChannel();
  let busySince: number | undefined;
  turn.port1.onmessage = () => busySince = undefined;
  Reflect.set(globalThis, TICK, () => {
    if (busySince === undefined) {
      busySince = now();
      turn.port2.postMessage(0);
    }
    if (now() - busySince < timeout) return;
    const message = `Stopped after ${
      timeout / 1000
    } s: is there an endless loop?`;
    send({ is: "failed", message, isCutShort: true });
    throw new Error(message);
  });
  return measure;
}
