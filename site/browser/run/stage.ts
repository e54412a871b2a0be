/** The place under an example's code where its document is shown. */

import { all, make, one } from "../dom.ts";

/** A taller document scrolls. */
const MOST_PIXELS = 480;

/** The stage of the example with this id. The playground's one card shows any. */
export function stageOf(id: string): HTMLElement {
  const card = document.getElementById(id) ?? one(".playground .example");
  const stage = one(".stage", card) ?? make("div", { className: "stage" });
  if (!stage.parentNode) one(".output", card).before(stage);
  return stage;
}

/** Fits a frame to its document. */
export function resize(frame: HTMLElement, height: number): void {
  frame.style.height = `${Math.min(height, MOST_PIXELS)}px`;
}

/** Has the document of a run that has ended take the place of earlier ones. */
export function present(frame: HTMLElement): void {
  if (!frame.parentElement) return;
  clearStage(frame.parentElement);
  if (frame.style.height === "0px") frame.remove();
  else frame.classList.add("ended");
}

/** Removes the documents of the runs that have ended. */
export function clearStage(stage: HTMLElement): void {
  for (const frame of all(".ended", stage)) frame.remove();
}
