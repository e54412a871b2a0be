/** Hears what is printed while a statement runs, whichever function prints it. */

import type { Logged } from "./logged.ts";

const PRINTERS = ["log", "info", "debug", "warn", "error"] as const;

/** Stands in for the console's printers while any claim is listening. */
export class Listener {
  /** By claim, the calls since each time that it began to listen. */
  readonly #heard = new Map<number, Logged[][]>();
  #restore?: () => void;

  constructor(readonly describe: (args: unknown[]) => Logged) {}

  /** Begins a list of calls for a claim, beside any that it has. */
  start(id: number, console: Console): void {
    this.#heard.set(id, [...this.#heard.get(id) ?? [], []]);
    if (this.#restore) return;
    const swaps = PRINTERS.map((name) => {
      const print = console[name];
      const standIn = console[name] = (...args: unknown[]) => {
        this.#hear(args);
        print.apply(console, args);
      };
      return { name, print, standIn };
    });
    this.#restore = () => {
      for (const { name, print, standIn } of swaps) {
        // The example may have put a printer of its own there meanwhile.
        if (console[name] === standIn) console[name] = print;
      }
    };
  }

  /** Ends a claim's lists, and gives them. */
  stop(id: number): Logged[][] {
    const lists = this.#heard.get(id) ?? [];
    this.#heard.delete(id);
    if (this.#heard.size === 0) {
      this.#restore?.();
      this.#restore = undefined;
    }
    return lists;
  }

  #hear(args: unknown[]): void {
    const lists = [...this.#heard.values()].flat();
    if (lists.length === 0) return;
    const call = this.describe(args);
    for (const calls of lists) calls.push(call);
  }
}
