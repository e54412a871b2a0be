import type { ExampleData } from "../../render/example/data.ts";
import type { Value } from "../run/messages.ts";
import { evaluate } from "./evaluate.ts";

/** How long a reader may pause between keys before the code is run. */
const PAUSE_MS = 150;

/** How long the last values stay up, so that a quick run replaces them without a flash. */
const SETTLE_MS = 100;

/** Keeps the values beside an editor's lines up to date. */
export class Worksheet {
  readonly #show: (values: Value[]) => void;
  #running?: AbortController;

  constructor(show: (values: Value[]) => void) {
    this.#show = show;
  }

  /** Shows the values of `example` after a pause, or with no example, none. */
  update(example?: ExampleData): void {
    this.#running?.abort();
    if (!example) return this.#show([]);
    const { signal } = this.#running = new AbortController();
    setTimeout(() => signal.aborted || this.#run(example, signal), PAUSE_MS);
  }

  async #run(example: ExampleData, signal: AbortSignal): Promise<void> {
    const values = new Map<number, Value>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const flush = () => {
      clearTimeout(timer);
      timer = undefined;
      if (!signal.aborted) this.#show([...values.values()]);
    };
    // Run says why when code cannot be compiled or fetched.
    await evaluate(example, signal, (value) => {
      values.set(value.at, value);
      timer ??= setTimeout(flush, SETTLE_MS);
    }).catch(() => {});
    flush();
  }
}
