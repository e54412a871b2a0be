/** Where examples run: each in a new worker, in a frame that it has to itself. */

import { assetText } from "./assets.ts";
import { type Frame, openFrame } from "./frames.ts";
import type { Message, Order } from "./messages.ts";

/** How long each try at starting may take. A frame that has died says nothing. */
const START_DEADLINES_MS = [3000, 20_000];

/** A frame whose last run came to its own end. */
let spare: Frame | undefined;

/** Starts a worker on `order`. Its `Message`s come from `port`. */
export async function startWorker(
  order: Order,
): Promise<{ port: MessagePort; terminate(): void }> {
  const script = await assetText("worker.js");
  const { port1: port } = new MessageChannel();
  const tell = (data: Message) =>
    port.dispatchEvent(new MessageEvent("message", { data }));
  let stop: () => void;

  function start([deadline, ...later]: number[]): void {
    const frame = spare ?? openFrame(serveWorkers);
    spare = undefined;
    const [news, control] = [new MessageChannel(), new MessageChannel()];
    frame.loaded.then((window) =>
      window.postMessage({ script, order }, "*", [news.port2, control.port2])
    );
    const timer = setTimeout(() => {
      stop();
      if (later.length > 0) return start(later);
      tell({ is: "failed", message: "Cannot run: the sandbox did not start" });
    }, deadline);
    let hasEnded = false;
    news.port1.onmessage = control.port1.onmessage = ({ data }) => {
      clearTimeout(timer);
      hasEnded = data.is === "finished" || data.is === "failed";
      tell(data);
    };
    stop = () => {
      stop = () => {};
      clearTimeout(timer);
      control.port1.postMessage("terminate");
      control.port1.close();
      news.port1.close();
      // Frames may share a process, which a run that was cut short may have killed.
      spare?.element.remove();
      spare = hasEnded ? frame : void frame.element.remove();
    };
  }

  start(START_DEADLINES_MS);
  return { port, terminate: () => stop() };
}

/** The frame's script. */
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
