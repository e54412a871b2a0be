import { analyse } from "../../../doctest/core/program/mod.ts";
import type { Block, ExampleData } from "../../render/example/data.ts";
import { wholeProgram } from "../../render/example/whole_program.ts";
import { all } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import { toFragment } from "../playground/link.ts";
import { toShared } from "../playground/shared.ts";
import { judge, MADE_TO_COMPILE } from "../run/judge.ts";
import { checkTypes, type TypeReport } from "../run/types.ts";
import { shorten } from "../shorten.ts";
import { showSolved } from "../solved.ts";
import { editOf, keepEdit, keepSolved } from "../storage.ts";
import { Card } from "./card.ts";
import { dataOf } from "./data.ts";

/** How long a reader may pause between keys before the types are checked. */
const PAUSE = 60;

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
  #editor?: Editor;
  #running?: AbortController;
  #checking?: AbortController;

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
      this.onChange();
    }
    const running = this.#running = new AbortController();
    this.#card.setState("running", "Running…");
    this.#card.offer("reset", true);
    const isEdited = this.#isEdited();
    try {
      const result = await judge(this.current(), {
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
    const { createEditor } = await import("../editor/editor.ts");
    if (this.#editor) return;
    const source = this.#card.part(".source");
    const plain = source.hidden ? undefined : plainEditorIn(source);
    this.#editor = createEditor(this.current().source.code, {
      after: source,
      example: () => this.current(),
      onChange: () => this.#keep(),
      onRun: () => this.#running || this.#card.button("run")?.click(),
    });
    if (plain ? plain.cursor !== undefined : takesFocus) {
      this.#editor.focus(plain);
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

  #closeEditor(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#checking?.abort();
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
      if (blocksOf(live.given.source).some((block) => block.id === id)) {
        live.#refresh();
      }
    }
  }

  /** Takes in a change to this block or an earlier one. */
  #refresh(): void {
    this.#card.element.toggleAttribute("data-edited", this.#isEdited());
    this.#clear();
    this.#checking?.abort();
    if (!this.#editor) return;
    const { signal } = this.#checking = new AbortController();
    setTimeout(async () => {
      if (signal.aborted) return;
      const report = await checkTypes(this.current());
      if (!signal.aborted) this.#showTypes(report);
    }, PAUSE);
  }

  #showTypes(report: TypeReport): void {
    this.#editor!.showTypes(report);
    // A later run has started, and its result replaces this one.
    if (this.#card.element.dataset.state !== "idle") return;
    this.#editor!.mark(report.marks);
    if (report.refusal === "compiles" && !this.given.isExercise) {
      this.#card.setState("idle", MADE_TO_COMPILE);
    }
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

function blocksOf(block?: Block): Block[] {
  return block ? [...blocksOf(block.previous), block] : [];
}

function isEditedUpTo(block?: Block): boolean {
  return blocksOf(block).some(({ id, code }) => (editOf(id) ?? code) !== code);
}

function withEdits(block: Block): Block {
  const { id, code, previous } = block;
  return {
    ...block,
    code: editOf(id) ?? code,
    previous: previous && withEdits(previous),
  };
}

/** How the reader stands in an exercise whose editor has not come yet. */
function plainEditorIn(source: HTMLElement) {
  const [code] = all("[contenteditable]", source);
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
