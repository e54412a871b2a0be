import { isDrawing } from "../../render/code/html.ts";
import { all, make, one } from "../dom.ts";
import type { Mark } from "../run/result.ts";
import { shorten } from "../shorten.ts";

export type State = "idle" | "running" | "passed" | "failed";

/** The parts of an example's card, outside the editor, that a reader's work changes. */
export class Card {
  readonly element: HTMLElement;
  readonly #runLabel: string;

  constructor(element: HTMLElement) {
    this.element = element;
    this.#runLabel = this.button("run")?.textContent ?? "";
  }

  part(selector: string): HTMLElement {
    return one(`:scope > ${selector}`, this.element);
  }

  button(action: string): HTMLElement | undefined {
    return all(`:scope > .bar [data-action=${action}]`, this.element)[0];
  }

  /** Shows or hides a button, if the card has it. */
  offer(action: string, isOffered: boolean): void {
    this.button(action)?.toggleAttribute("hidden", !isOffered);
  }

  get state(): State | undefined {
    return this.element.dataset.state as State | undefined;
  }

  /** How the reader stands in an exercise whose editor has not come yet. */
  plainEditor(): { cursor?: number; isPassing: boolean } | undefined {
    const [code] = all("[contenteditable]", this.part(".source"));
    if (!code) return;
    const { focusNode, focusOffset } = getSelection()!;
    const before = new Range();
    before.setStart(code, 0);
    if (code.contains(focusNode)) before.setEnd(focusNode!, focusOffset);
    const hasFocus = code === document.activeElement;
    return {
      cursor: hasFocus ? before.toString().length : undefined,
      isPassing: code.dataset.used === undefined,
    };
  }

  setState(state: State, message: string): void {
    this.element.dataset.state = state;
    const verdict = this.part(".verdict");
    // A screen reader would say it again.
    if (verdict.textContent !== message) verdict.textContent = message;
    this.button("run")?.replaceChildren(
      state === "running" ? "Stop" : this.#runLabel,
    );
  }

  /** Shows an exercise's hints, still folded, if it has any. */
  offerHints(): void {
    this.element.toggleAttribute("data-tried", true);
  }

  setOutput(label: string, text: string): void {
    this.part(".output").hidden = text === "";
    this.part(".output").classList.toggle("drawing", isDrawing(text));
    this.part(".output .badge").textContent = label;
    this.part(".output code").textContent = text.trimEnd();
  }

  /** Colours the claims of the code as the page has it. */
  mark(marks: Mark[]): void {
    const source = this.part(".source");
    for (const note of all(".note.actual", source)) note.remove();
    for (const claim of all("[data-claim]", source)) {
      const mark = marks.find(({ start }) =>
        String(start) === claim.dataset.claim
      );
      claim.classList.toggle("held", mark !== undefined && !mark.failure);
      claim.classList.toggle("failed", Boolean(mark?.failure));
      if (mark?.failure && claim.matches(".ends")) {
        const words = shorten(mark.failure);
        claim.after(make("span", { className: "note actual" }, words));
      }
    }
  }
}
