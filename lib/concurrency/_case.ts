import type { HandOvers } from "./_hand_over.ts";
import type { SelectCase } from "./select_case.ts";

/** Who waits on a channel or a future: a job, or one case of a `select`. */
export interface Waiter {
  /** Where a channel notes an item that changes hands. */
  readonly more: HandOvers;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** What `select` waits on: a read, a send or a future. */
export interface Source {
  /** Resolves or rejects `waiter` now, if that takes no waiting. */
  poll(waiter: Waiter): void;
  /** Queues `waiter`. Gives the function that takes it out of the queue. */
  enqueue(waiter: Waiter): () => void;
}

/** What a {@linkcode SelectCase} is at run time. */
export class Case {
  readonly source: Source;
  readonly handler: (value: unknown) => unknown;

  constructor(source: Source, handler: (value: unknown) => unknown) {
    this.source = source;
    this.handler = handler;
  }
}

export function selectCase<T, R>(
  handler: (value: T) => R | PromiseLike<R>,
  source: Source,
): SelectCase<R> {
  // Checked now: when the handler is called, an item has left its channel.
  if (typeof handler !== "function") {
    throw new TypeError(
      `Cannot make a case for select: the handler is of type ${typeof handler}. Pass a function`,
    );
  }
  return new Case(source, handler as Case["handler"]) as never;
}
