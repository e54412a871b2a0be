/**
 * Where examples run: workers in a frame with an origin of its own. A worker
 * of the page would share its IndexedDB, its caches and its cookies.
 */

import { make } from "../dom.ts";
import { assetText } from "./assets.ts";
import type { Message, Order } from "./messages.ts";

/** No network, for the frame or for its workers. */
const POLICY = "default-src 'none'; connect-src blob: data:; " +
  "script-src 'unsafe-inline' 'unsafe-eval' blob: data:";

let sandbox: Promise<Window> | undefined;

/** Starts a worker on `order`. Its `Message`s come from `port`. */
export async function startWorker(
  order: Order,
): Promise<{ port: MessagePort; terminate(): void }> {
  const [frame, script] = await Promise.all([
    sandbox ??= openFrame(),
    assetText("worker.js"),
  ]);
  const [news, control] = [new MessageChannel(), new MessageChannel()];
  frame.postMessage({ script, order }, "*", [news.port2, control.port2]);
  control.port1.onmessage = ({ data }) =>
    news.port1.dispatchEvent(new MessageEvent("message", { data }));
  return {
    port: news.port1,
    terminate() {
      control.port1.postMessage("terminate");
      control.port1.close();
      news.port1.close();
    },
  };
}

function openFrame(): Promise<Window> {
  const frame = make("iframe", {
    hidden: true,
    title: "Where examples run",
    srcdoc: `<meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
      `<script>(${serveWorkers})()</script>`,
  });
  frame.sandbox.add("allow-scripts");
  return new Promise((resolve) => {
    frame.onload = () => resolve(frame.contentWindow!);
    document.body.append(frame);
  });
}

/** The frame's script. It is put there as text, so it must use no import. */
function serveWorkers(): void {
  addEventListener("message", ({ source, data, ports: [news, control] }) => {
    if (source !== parent) return;
    const address = URL.createObjectURL(new Blob([data.script]));
    const worker = new Worker(address);
    const message = "Cannot run: the worker failed";
    worker.onerror = () =>
      control.postMessage({ is: "failed", message } satisfies Message);
    control.onmessage = () => {
      worker.terminate();
      URL.revokeObjectURL(address);
    };
    worker.postMessage(data.order, [news]);
  });
}
