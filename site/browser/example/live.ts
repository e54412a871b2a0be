import { analyse } from "../../../doctest/core/program/mod.ts";
import type { Block, ExampleData } from "../../render/example/data.ts";
import { wholeProgram } from "../../render/example/whole_program.ts";
import { all } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import { toFragment } from "../playground/link.ts";
import { toShared } from "../playground/shared.ts";
import { judge, MADE_TO_COMPILE } from "../run/judge.ts";
import { checkTypes, type TypeReport } from "../run/types.ts";
import { showSolved } from "../solved.ts";
import { editOf, keepEdit, keepSolved } from "../storage.ts";
import { Card } from "./card.ts";
import { dataOf } from "./data.ts";

/** How long a reader may pause between keys before the types are checked. */
const PAUSE = 60;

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
      this.#card.setState(result.passed ? "passed" : "failed", result.words);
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
    const typed = typedInto(source);
    const { id, code } = this.given.source;
    this.#editor = createEditor(editOf(id) ?? typed?.text ?? code, {
      after: source,
      example: () => this.current(),
      onChange: () => this.#changed(),
      onRun: () => this.#card.button("run")?.click(),
    });
    if (typed ? typed.cursor !== undefined : takesFocus) {
      this.#editor.focus(typed?.cursor);
    }
    this.#setEditing(true);
    this.#changed();
  }

  /** Goes back to the example as the page has it. */
  reset(): void {
    if (this.#staysOpen) {
      this.show(this.given.source.code);
      return this.#editor?.focus();
    }
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#changed();
    this.#setEditing(false);
    this.#card.button("edit")!.focus();
  }

  /** Replaces the code in the open editor. The reader can undo that. */
  show(code: string): void {
    this.#editor?.replace(code);
  }

  #answered(isRight: boolean): void {
    if (!isRight) return this.#card.offerHints();
    keepSolved(this.given.source.id);
    showSolved();
  }

  #changed(): void {
    const { id, code } = this.given.source;
    const text = this.#editor?.text();
    const isKept = keepEdit(id, text === code ? undefined : text);
    this.#editor?.setKept(isKept);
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
    return blocksOf(this.given.source)
      .some(({ id, code }) => (editOf(id) ?? code) !== code);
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

function withEdits(block: Block): Block {
  const { id, code, previous } = block;
  return {
    ...block,
    code: editOf(id) ?? code,
    previous: previous && withEdits(previous),
  };
}

/** What an exercise holds before its editor has come, and where the cursor is. */
function typedInto(source: HTMLElement) {
  const [code] = all("[contenteditable]", source);
  if (!code) return;
  const { focusNode, focusOffset } = getSelection()!;
  const before = new Range();
  before.setStart(code, 0);
  if (code.contains(focusNode)) before.setEnd(focusNode!, focusOffset);
  const hasFocus = code === document.activeElement;
  return {
    text: code.textContent!,
    cursor: hasFocus ? before.toString().length : undefined,
  };
}
