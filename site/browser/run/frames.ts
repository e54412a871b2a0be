/**
 * Frames with an origin of their own. A worker of the page would share its
 * IndexedDB, its caches and its cookies.
 */

import { make } from "../dom.ts";
import type { Message, Work } from "./messages.ts";

/** No network, for the frame or for anything in it. */
const POLICY = "default-src blob: data: 'unsafe-inline' 'unsafe-eval'; " +
  "frame-src 'none'; object-src 'none'; form-action 'none'";

/** A frame that is in the page, and its window once it has loaded. */
export interface Frame {
  element: HTMLIFrameElement;
  loaded: Promise<Window>;
}

/** What a frame is sent, with a port for the example's news and one of its own. */
export interface Job {
  /** The text of `worker.js`. */
  script: string;
  work: Work;
}

/** Adds a frame that takes `Job`s: in `stage` to show a document, or else hidden. */
export function openFrame(stage?: HTMLElement): Frame {
  const element = make("iframe", {
    hidden: !stage,
    title: stage ? "The example's document" : "Where examples run",
    srcdoc: "<!doctype html>" +
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
      `<script>(${stage ? serveDocument : serveWorkers})()</script>`,
  });
  // Without the second, a form's `submit` listeners are not called.
  element.sandbox.add("allow-scripts", "allow-forms");
  const loaded = new Promise<Window>((resolve) =>
    element.onload = () => resolve(element.contentWindow!)
  );
  (stage ?? document.body).append(element);
  return { element, loaded };
}

// These two are put into a frame as text, so they must use no import.

function serveWorkers(): void {
  onmessage = ({ source, data, ports: [news, control] }: MessageEvent<Job>) => {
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
    worker.postMessage(data.work, [news]);
  };
}

/** Only its parent's policy keeps a frame from going to another address, hence a second frame. */
function serveDocument(): void {
  onmessage = ({ source, data, ports: [news] }: MessageEvent<Job>) => {
    if (source !== parent) return;
    const inner = document.createElement("iframe");
    inner.title = "The example's document";
    inner.style.cssText =
      "position:fixed;inset:0;width:100%;height:100%;border:0";
    inner.srcdoc = "<!doctype html><script>document.currentScript.remove();" +
      "onmessage = ({ data }) => { onmessage = null; (0, eval)(data) }</" +
      "script>";
    inner.onload = () => {
      inner.onload = null;
      inner.contentWindow!.postMessage(data.script, "*");
      inner.contentWindow!.postMessage(data.work, "*", [news]);
    };
    document.body.append(inner);
  };
}
