import type { ExampleData } from "../../render/example/data.ts";
import { wholeProgram } from "../../render/example/whole_program.ts";
import { all, make, one } from "../dom.ts";
import type { Editor } from "./editor.ts";
import { type Mark, type Result, run } from "./run.ts";

/** An example that the reader has begun to run or edit. */
export class Live {
  readonly #block: HTMLElement;
  readonly #data: ExampleData;
  #editor?: Editor;
  #running?: AbortController;

  constructor(block: HTMLElement, data: ExampleData) {
    this.#block = block;
    this.#data = data;
  }

  /** What Copy gives. */
  program(): string {
    return wholeProgram(this.#current().source);
  }

  /** Runs the code as it is now, or stops the run that is going on. */
  async run(): Promise<void> {
    if (this.#running) return this.#running.abort();
    this.#clear();
    const running = this.#running = new AbortController();
    this.#setState("running", "Running…");
    this.#button("reset").hidden = false;
    try {
      const result = await run(this.#current(), running.signal);
      if (this.#running === running) this.#show(result);
    } finally {
      if (this.#running === running) this.#forgetRun();
    }
  }

  /** Puts an editor in place of the code. */
  async edit(): Promise<void> {
    const { createEditor } = await import("./editor.ts");
    if (this.#editor) return;
    this.#clear();
    this.#editor = createEditor(this.#data.source.code, {
      after: this.#part(".source"),
      onChange: () => this.#clear(),
      onRun: () => this.#button("run").click(),
    });
    this.#setEditing(true);
  }

  /** Goes back to the example as the book has it. */
  reset(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#clear();
    this.#setEditing(false);
    this.#button("edit").focus();
  }

  #current(): ExampleData {
    const { source } = this.#data;
    const code = this.#editor?.text() ?? source.code;
    return { ...this.#data, source: { ...source, code } };
  }

  #show({ marks, printed, problems }: Result): void {
    const failed = marks.filter(({ failure }) => failure).length;
    const passed = failed === 0 && problems.length === 0;
    const claims = marks.length === 1 ? "claim" : "claims";
    const tally = failed > 0
      ? [`${failed} of ${marks.length} ${claims} failed`]
      : [];
    const held = [
      marks.length > 0 && `${marks.length} ${claims} held`,
      this.#data.output && "the output matches",
    ].filter(Boolean).join(", and ");
    this.#mark(marks);
    this.#setOutput(printed);
    if (passed) {
      const caveat = this.#editor ? ". Types are not checked here." : "";
      const news = `Ran in your browser${held && `: ${held}`}${caveat}`;
      this.#setState("passed", news);
    } else this.#setState("failed", [...tally, ...problems].join("\n"));
  }

  /** Drops the last run's traces, and any run that is going on. */
  #clear(): void {
    this.#running?.abort();
    this.#forgetRun();
    this.#mark([]);
    this.#setOutput(this.#data.output?.text ?? "");
    this.#setState("idle", "");
  }

  #forgetRun(): void {
    this.#running = undefined;
    this.#button("run").textContent = "Run";
  }

  #mark(marks: Mark[]): void {
    if (this.#editor) return this.#editor.mark(marks);
    for (const note of all(".note.actual", this.#block)) note.remove();
    for (const claim of all("[data-claim]", this.#block)) {
      const mark = marks.find(({ start }) =>
        String(start) === claim.dataset.claim
      );
      claim.classList.toggle("held", mark !== undefined && !mark.failure);
      claim.classList.toggle("failed", Boolean(mark?.failure));
      if (mark?.failure && claim.matches(".ends")) {
        claim.after(make("span", { className: "note actual" }, mark.failure));
      }
    }
  }

  #setEditing(editing: boolean): void {
    this.#part(".source").hidden = this.#button("edit").hidden = editing;
    this.#button("reset").hidden = !editing;
  }

  #setOutput(text: string): void {
    this.#part(".output").hidden = text === "";
    this.#part(".output code").textContent = text.trimEnd();
  }

  #setState(state: string, message: string): void {
    this.#block.dataset.state = state;
    this.#part(".verdict").textContent = message;
    if (state === "running") this.#button("run").textContent = "Stop";
  }

  #part(selector: string): HTMLElement {
    return one(selector, this.#block);
  }

  #button(action: string): HTMLElement {
    return this.#part(`[data-action=${action}]`);
  }
}
