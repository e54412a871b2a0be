import { chainOf } from "../../../doctest/core/program/files.ts";
import { analyse } from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { wholeProgram } from "../../render/example/whole_program.ts";
import { all } from "../dom.ts";
import { toFragment } from "../playground/link.ts";
import { toShared } from "../playground/shared.ts";
import { judge } from "../run/judge.ts";
import { clearStage, stageOf } from "../run/stage.ts";
import { shorten } from "../shorten.ts";
import { showSolved } from "../solved.ts";
import { editOf, keepEdit, keepSolved } from "../storage.ts";
import { Card } from "./card.ts";
import { dataOf } from "./data.ts";
import type { Editing } from "./editing.ts";
import { isEditedUpTo, withEdits } from "./edits.ts";

const EDITED_ABOVE = "This block continues from one above that you have " +
  "edited, which may be why it fails. Reset that one to undo the edit.";

const lives = new WeakMap<HTMLElement, Live>();

/** The state of the example in `card`. */
export function liveOf(card: HTMLElement): Live {
  if (!lives.has(card)) lives.set(card, new Live(card));
  return lives.get(card)!;
}

/** An example that the reader has begun to run or edit. */
export class Live {
  /** The example as the page gives it. */
  given: ExampleData;
  /** Whether the code is a stranger's, and the reader has not yet pressed Run. */
  waitsForRun = false;
  /** Called after a change to the code, or to `waitsForRun`. */
  onChange = (): void => {};
  readonly #card: Card;
  /** Whether it has no state but being edited: an exercise, or the playground. */
  readonly #staysOpen: boolean;
  #editing?: Editing;
  #running?: AbortController;

  constructor(element: HTMLElement) {
    this.#card = new Card(element);
    this.#staysOpen = !this.#card.button("edit");
    this.given = dataOf(element);
  }

  /** The example with the reader's edits, to it and to the blocks before it. */
  current(): ExampleData {
    return { ...this.given, source: withEdits(this.given.source) };
  }

  /** What Copy gives. */
  program(): string {
    return wholeProgram(analyse(this.current().source));
  }

  /** Goes to the playground, with the code as it is now. */
  async open(): Promise<void> {
    const fragment = await toFragment(toShared(this.current()));
    const { playground } = document.documentElement.dataset;
    location.assign(`${playground}#${fragment}`);
  }

  /** Runs the code as it is now, or stops the run that is going on. */
  async run(): Promise<void> {
    if (this.#running) return this.#running.abort();
    if (this.#staysOpen && !this.#editor) await this.edit(false);
    this.#clear();
    if (this.waitsForRun) {
      this.waitsForRun = false;
      this.#editing?.wake();
      this.onChange();
    }
    const running = this.#running = new AbortController();
    this.#card.setState("running", "Running…");
    this.#card.offer("reset", true);
    const isEdited = this.#isEdited();
    try {
      const example = this.current();
      const result = await judge(example, {
        given: this.given.source,
        isEdited,
        // Otherwise the build has checked them.
        checksTypes: isEdited || Boolean(this.#editor || this.given.mayFail),
        signal: running.signal,
      });
      if (this.#running !== running) return;
      (this.#editor ?? this.#card).mark(result.marks);
      this.#card.setOutput("Output", result.printed);
      const mayBeAbove = !result.passed && !running.signal.aborted &&
        isEditedUpTo(this.given.source.previous);
      this.#card.setState(
        result.passed ? "passed" : "failed",
        shorten(result.words) + (mayBeAbove ? `\n${EDITED_ABOVE}` : ""),
      );
      if (this.given.isExercise) this.#answered(result.passed);
    } catch (error) {
      if (this.#running !== running) return;
      this.#card.setState("failed", `Cannot run here: ${error}`);
    } finally {
      if (this.#running === running) this.#running = undefined;
    }
  }

  /** Puts an editor in place of the code. */
  async edit(takesFocus = true): Promise<void> {
    const { Editing } = await import("./editing.ts");
    if (this.#editing) return;
    const plain = this.#card.plainEditor();
    this.#editing = new Editing(this.#card, this, () => this.#keep());
    if (plain ? plain.cursor !== undefined : takesFocus) {
      this.#editing.editor.focus(plain);
    }
    this.#setEditing(true);
    if (editOf(this.given.source.id) === undefined) this.#refresh();
    else this.#changed();
  }

  /** Shows the code as it is kept, which another tab may have changed. */
  async restore(): Promise<void> {
    if (!this.#editor) return await this.edit(false);
    const { code } = this.current().source;
    if (code === this.#editor.text()) return;
    this.#editor.replace(code);
    this.#changed();
  }

  /** Goes back to the example as the page has it. */
  reset(): void {
    const { id, code } = this.given.source;
    keepEdit(id, undefined);
    if (this.#staysOpen) {
      this.#editor?.replace(code);
      this.#editor?.focus();
    } else {
      this.#closeEditor();
      this.#setEditing(false);
      this.#card.button("edit")!.focus();
    }
    this.#changed();
  }

  /** Edits another example, in a new editor, so that Undo cannot mix the two. */
  async replace(
    example: ExampleData,
    { waitsForRun }: Pick<Live, "waitsForRun">,
  ): Promise<void> {
    this.#closeEditor();
    this.given = example;
    this.waitsForRun = waitsForRun;
    await this.edit(false);
  }

  get #editor(): Editing["editor"] | undefined {
    return this.#editing?.editor;
  }

  #closeEditor(): void {
    this.#editing?.close();
    this.#editing = undefined;
    clearStage(stageOf(this.given.source.id));
  }

  #answered(isRight: boolean): void {
    if (!isRight) return this.#card.offerHints();
    keepSolved(this.given.source.id);
    showSolved();
  }

  #keep(): void {
    const { id, code } = this.given.source;
    const text = this.#editor!.text();
    this.#editor!.setKept(keepEdit(id, text === code ? undefined : text));
    this.#changed();
  }

  #changed(): void {
    const { id } = this.given.source;
    this.onChange();
    for (const card of all(".example")) {
      const live = liveOf(card);
      if (chainOf(live.given.source).some((block) => block.id === id)) {
        live.#refresh();
      }
    }
  }

  /** Takes in a change to this block or an earlier one. */
  #refresh(): void {
    this.#card.element.toggleAttribute("data-edited", this.#isEdited());
    this.#clear();
    this.#editing?.refresh();
  }

  /** Drops the last run's traces, and any run that is going on. */
  #clear(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#card.mark([]);
    const { isExercise, source: { output } } = this.given;
    if (isExercise) this.#card.setOutput("Expected output", output?.text ?? "");
    else if (this.#isEdited()) this.#card.setOutput("Output", "");
    else this.#card.setOutput("Output", output?.text ?? "");
    this.#card.setState("idle", "");
  }

  #isEdited(): boolean {
    return isEditedUpTo(this.given.source);
  }

  #setEditing(isEditing: boolean): void {
    this.#card.part(".source").hidden = isEditing;
    this.#card.offer("edit", !isEditing);
    this.#card.offer("reset", isEditing);
    // What the page cannot run can still be checked, once it is being edited.
    if (this.#card.button("run")?.matches(".when-editing")) {
      this.#card.offer("run", isEditing);
    }
  }
}
