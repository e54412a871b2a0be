/** A line on the terminal that shows how far a run is. */

import process from "node:process";
import { isatty } from "node:tty";

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

/** Redraws itself until it is disposed of. Off a terminal it does nothing. */
export class Progress implements Disposable {
  readonly #timer?: ReturnType<typeof setInterval>;
  #done = 0;
  #drawn = false;

  constructor(total: number) {
    if (!isatty(2) || process.env.TERM === "dumb") return;
    let tick = 0;
    this.#timer = setInterval(() => {
      const spinner = SPINNER[tick++ % SPINNER.length];
      this.#write(`${spinner} ${this.#done} of ${total} examples`);
    }, 100);
  }

  /** Counts an example, and clears the line for its report. */
  step(): void {
    this.#done++;
    if (this.#drawn) this.#write("");
  }

  #write(line: string): void {
    process.stderr.write(`\r\x1b[K${line}`);
    this.#drawn = line !== "";
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    this.step();
  }
}
