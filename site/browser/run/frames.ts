/**
 * Frames with an origin of their own. A worker of the page would share its
 * IndexedDB, its caches and its cookies.
 */

import { make } from "../dom.ts";

/** No network, for the frame or for anything in it. */
const POLICY = "default-src 'none'; connect-src blob: data:; " +
  "script-src 'unsafe-inline' 'unsafe-eval' blob: data:";

/** A frame that is in the page, and its window once it has loaded. */
export interface Frame {
  element: HTMLIFrameElement;
  loaded: Promise<Window>;
}

/** Adds a frame that calls `script`, which is put there as text, and so can use no import. */
export function openFrame(script: () => void): Frame {
  const element = make("iframe", {
    hidden: true,
    title: "Where examples run",
    srcdoc: `<meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
      `<script>(${script})()</script>`,
  });
  element.sandbox.add("allow-scripts");
  const loaded = new Promise<Window>((resolve) =>
    element.onload = () => resolve(element.contentWindow!)
  );
  document.body.append(element);
  return { element, loaded };
}
