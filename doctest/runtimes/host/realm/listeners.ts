/** The listeners that examples add to `process`, which end with each. */

type Listener = (code: number) => void;

/** Knows the listeners that have been added since it was made. */
export class AddedListeners {
  readonly #process: NodeJS.EventEmitter;
  readonly #first: unknown[];

  constructor(process: NodeJS.EventEmitter) {
    this.#process = process;
    this.#first = process.eventNames().flatMap((type) => this.#all(type));
  }

  /** Whether there is one for `type`. */
  has(type: string): boolean {
    return this.#added(type).length > 0;
  }

  /** Removes those for `type`, and gives them. */
  take(type: string | symbol): Listener[] {
    const listeners = this.#added(type);
    for (const one of listeners) this.#process.removeListener(type, one);
    return listeners;
  }

  /** Removes them all. */
  clear(): void {
    for (const type of this.#process.eventNames()) this.take(type);
  }

  /** What calls those for `type` as the end of a program does, if there are any. */
  ending(type: string): (() => void) | undefined {
    if (!this.has(type)) return;
    return () => this.take(type).forEach((one) => one.call(this.#process, 0));
  }

  #all(type: string | symbol): Listener[] {
    return this.#process.rawListeners(type) as Listener[];
  }

  #added(type: string | symbol): Listener[] {
    return this.#all(type).filter((one) => !this.#first.includes(one));
  }
}
