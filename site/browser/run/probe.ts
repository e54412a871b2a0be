/** What the code that `withProbes` makes calls, in the sandbox. */

/// <reference lib="dom" />

import { withoutStacks } from "../../../doctest/core/claims/print.ts";
import { shorten } from "../shorten.ts";
import { inspectWith } from "./inspect.ts";
import type { Message } from "./messages.ts";

/** Tells the page the values of statements, each known by its offset `at`. */
export class Probe {
  readonly #send: (message: Message) => void;
  /** What the statement that is running has printed. */
  #printed = "";

  constructor(send: (message: Message) => void) {
    this.#send = send;
  }

  /** A statement starts. With no `at`, the last has ended. */
  enter(at?: number): void {
    this.#printed = "";
    this.#send({ is: "entered", at });
  }

  hear(text: string): void {
    this.#printed += text;
  }

  value(at: number, value: unknown): void {
    if (!(value instanceof Promise)) {
      const printed = value === undefined && this.#printed.trimEnd();
      return this.#tell(at, printed || show(value));
    }
    this.#tell(at, "Promise { <pending> }");
    value.then(
      (result) => this.#tell(at, `Promise { ${show(result)} }`),
      (error) => this.#tell(at, `Promise { <rejected> ${show(error)} }`, true),
    );
  }

  named(at: number, values: object): void {
    const pairs = Object.entries(values)
      .map(([name, value]) => `${name} = ${show(value)}`);
    this.#tell(at, pairs.join(", "));
  }

  threw(at: number, error: unknown): void {
    this.#tell(at, show(error), true);
  }

  #tell(at: number, text: string, isError = false): void {
    this.#send({ is: "value", value: { at, text: shorten(text), isError } });
  }
}

function show(value: unknown): string {
  try {
    // An element has no properties of its own to print.
    if ("Element" in globalThis && value instanceof Element) {
      return value.outerHTML;
    }
    return value instanceof Error
      ? String(value)
      : withoutStacks(inspectWith(value));
  } catch {
    return "[Inspection interrupted]";
  }
}
