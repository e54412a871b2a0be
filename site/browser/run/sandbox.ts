/** Where examples run: each in a frame that it has to itself. */

import { assetText } from "./assets.ts";
import { type Frame, type Job, openFrame } from "./frames.ts";
import type { Message, Order } from "./messages.ts";
import { clearStage, present, resize } from "./stage.ts";

/** How long each try at starting may take. A frame that has died says nothing. */
const START_DEADLINES_MS = [3000, 20_000];

/** A run that is stopped sooner than this has had no time to use up the memory. */
const HARMLESS_MS = 500;

/** A hidden frame that its last run has left in good health. */
let spare: Frame | undefined;

/**
 * Starts a run, whose `Message`s come from `port`. If it uses a document, that
 * is shown on the order's stage, and stays there unless the run is cut short.
 */
export async function startWorker(
  { work, stage, onMessage }: Order,
): Promise<{ port: MessagePort; terminate(): void }> {
  const job = { script: await assetText("worker.js"), work };
  if (!work.usesDocument) clearStage(stage);
  const { port1: port } = new MessageChannel();
  function tell(data: Message): void {
    onMessage(data);
    port.dispatchEvent(new MessageEvent("message", { data }));
  }
  let stop: () => void;

  function attempt([deadline, ...later]: number[]): void {
    const timer = setTimeout(() => {
      stop();
      if (later.length > 0) return attempt(later);
      const message = "Cannot run: the sandbox did not start";
      tell({ is: "failed", message });
    }, deadline);
    const end = start(job, stage, (message) => {
      clearTimeout(timer);
      tell(message);
    });
    stop = () => {
      stop = () => {};
      clearTimeout(timer);
      end();
    };
  }

  attempt(START_DEADLINES_MS);
  return { port, terminate: () => stop() };
}

function start(
  job: Job,
  stage: HTMLElement,
  onMessage: (message: Message) => void,
): () => void {
  const { usesDocument } = job.work;
  const frame = usesDocument ? openFrame(stage) : takeSpare() ?? openFrame();
  const [news, control] = [new MessageChannel(), new MessageChannel()];
  frame.loaded.then((window) =>
    window.postMessage(job, "*", [news.port2, control.port2])
  );
  let isOver = false;
  let hasEnded = false;
  let startedAt = -Infinity;
  const listen = ({ data }: MessageEvent<Message>) => {
    // A document lives on after its run, for the reader to use.
    if (data.is === "resized") return resize(frame.element, data.height);
    if (isOver) return;
    if (data.is === "started") startedAt = performance.now();
    hasEnded = data.is === "finished" ||
      data.is === "failed" && !data.isCutShort;
    onMessage(data);
  };
  news.port1.onmessage = control.port1.onmessage = listen;

  return () => {
    isOver = true;
    control.port1.postMessage("terminate");
    control.port1.close();
    if (usesDocument && hasEnded) return present(frame.element);
    news.port1.close();
    // Frames may share a process, which a run that was cut short may have killed.
    takeSpare()?.element.remove();
    const isHarmless = performance.now() - startedAt < HARMLESS_MS;
    if (hasEnded || isHarmless && !usesDocument) spare = frame;
    else frame.element.remove();
  };
}

function takeSpare(): Frame | undefined {
  const frame = spare;
  spare = undefined;
  return frame;
}
