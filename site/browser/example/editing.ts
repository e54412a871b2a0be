import type { ExampleData } from "../../render/example/data.ts";
import { createEditor, type Editor } from "../editor/editor.ts";
import { MADE_TO_COMPILE } from "../run/judge.ts";
import { checkTypes, type TypeReport } from "../run/types.ts";
import { keepShowsValues, onStored, showsValues } from "../storage.ts";
import { Worksheet } from "../values/worksheet.ts";
import type { Card } from "./card.ts";
import { isEditedUpTo } from "./edits.ts";

/** How long a reader may pause between keys before the types are checked. */
const PAUSE_MS = 60;

/** The example that is being edited. */
export interface Subject {
  readonly given: ExampleData;
  current(): ExampleData;
  /** Whether its code may run only once the reader has pressed Run. */
  readonly waitsForRun: boolean;
}

const opened = new Set<Editing>();
const followChoice = () => opened.forEach((editing) => editing.followChoice());
onStored(followChoice);

/** An open editor, and what it shows as the reader types: errors and values. */
export class Editing {
  readonly editor: Editor;
  readonly #card: Card;
  readonly #subject: Subject;
  readonly #worksheet: Worksheet;
  #checking?: AbortController;
  #showsValues = showsValues();
  /** An edit from an earlier visit waits for the focus, since it may have crashed the tab. */
  #isAwake: boolean;

  constructor(card: Card, subject: Subject, onChange: () => void) {
    const { source } = subject.current();
    this.#card = card;
    this.#subject = subject;
    this.#isAwake = !isEditedUpTo(subject.given.source);
    this.editor = createEditor(source.code, {
      after: card.part(".source"),
      example: () => subject.current(),
      onChange,
      onRun: () => card.state === "running" || card.button("run")?.click(),
      onFocus: () => this.#isAwake || this.wake(),
      onShowsValues(isOn) {
        keepShowsValues(isOn);
        followChoice();
      },
    });
    this.editor.setShowsValues(this.#showsValues);
    this.#worksheet = new Worksheet(this.editor.showValues);
    opened.add(this);
  }

  /** Takes in a change to the code. */
  refresh(): void {
    this.#checking?.abort();
    const { signal } = this.#checking = new AbortController();
    setTimeout(async () => {
      if (signal.aborted) return;
      const report = await checkTypes(this.#subject.current());
      if (!signal.aborted) this.#showTypes(report);
    }, PAUSE_MS);
    this.#updateValues();
  }

  /** Shows the values from now on, if the code may run. */
  wake(): void {
    this.#isAwake = true;
    this.#updateValues();
  }

  /** Takes in the reader's choice about values, wherever it was made. */
  followChoice(): void {
    if (this.#showsValues === showsValues()) return;
    this.editor.setShowsValues(this.#showsValues = showsValues());
    this.#updateValues();
  }

  close(): void {
    opened.delete(this);
    this.#checking?.abort();
    this.#worksheet.update();
    this.editor.destroy();
  }

  #updateValues(): void {
    const mayRun = this.#isAwake && !this.#subject.waitsForRun;
    this.#worksheet.update(
      mayRun && this.#showsValues ? this.#subject.current() : undefined,
    );
  }

  #showTypes(report: TypeReport): void {
    this.editor.showTypes(report);
    // A later run has started, and its result replaces this one.
    if (this.#card.state !== "idle") return;
    this.editor.mark(report.marks);
    if (report.refusal === "compiles" && !this.#subject.given.isExercise) {
      this.#card.setState("idle", MADE_TO_COMPILE);
    }
  }
}
