import { ColdFlow } from "./_flow.ts";
import { assertBody } from "./_scope.ts";
import type { Scope } from "./scope.ts";

/**
 * A recipe for a series of items. Nothing runs until it is collected, and it
 * runs anew for each collector. With a scope, a collection is a child of that
 * scope; without one it is a group of its own.
 *
 * @example
 * ```ts
 * import { type Flow, flow } from "scalinata";
 *
 * const digits: Flow<number> = flow(async (emit) => {
 *   for (let n = 0; n < 10; n++) await emit(n);
 * });
 * await digits.filter((n) => n % 2 === 1).take(3).toArray(); // => [1, 3, 5]
 * await digits.take(0).toArray(); // => []
 * digits.take(-1); // throws RangeError: the count is -1
 * // @ts-expect-error: an array is not a flow
 * await digits.flatMap((n) => [n]).toArray(); // throws TypeError: did not return a flow
 * ```
 */
export interface Flow<T> extends AsyncIterable<T> {
  /** What `transform` makes of each item. */
  map<U>(transform: (item: T, scope: Scope) => U | PromiseLike<U>): Flow<U>;

  /** The items that pass a type guard. */
  filter<U extends T>(test: (item: T, scope: Scope) => item is U): Flow<U>;
  /** The items that pass `test`. */
  filter(
    test: (item: T, scope: Scope) => boolean | PromiseLike<boolean>,
  ): Flow<T>;

  /** The items of the flow that `expand` makes of each item, in turn. */
  flatMap<U>(
    expand: (item: T, scope: Scope) => Flow<U> | PromiseLike<Flow<U>>,
  ): Flow<U>;

  /** The first `count` items. The producer is cancelled after the last. */
  take(count: number): Flow<T>;

  /**
   * Runs the producer, and `consume` on one item at a time. If `consume` throws
   * or breaks, the producer is cancelled and waited for.
   */
  collect(
    consume: (item: T, scope: Scope) => unknown,
    scope?: Scope,
  ): Promise<void>;

  /** Runs the producer, and gathers its items. */
  toArray(scope?: Scope): Promise<T[]>;

  /** The items, for `for await`. Leaving the loop cancels the producer. */
  values(scope?: Scope): AsyncIterableIterator<T>;
}

/**
 * Makes a {@linkcode Flow} of the items that `produce` passes to `emit`. The
 * promise from `emit` resolves when the collector has dealt with the item.
 * Futures of `scope` may emit too, and their items take turns.
 *
 * @example
 * ```ts
 * import { flow } from "scalinata";
 *
 * const greeting = flow<string>(async (emit) => {
 *   await emit("hello");
 *   await emit("world");
 * });
 * await greeting.map((word) => word.length).toArray(); // => [5, 5]
 *
 * const words: string[] = [];
 * for await (const word of greeting) words.push(word);
 * words; // => ["hello", "world"]
 *
 * // Stopping early does not hide a failure in the producer's clean-up.
 * const leaky = flow<number>((emit) => emit(1).finally(() => BigInt(0.5)));
 * await leaky.take(1).toArray(); // throws RangeError
 * ```
 */
export function flow<T>(
  produce: (emit: (item: T) => Promise<void>, scope: Scope) => unknown,
): Flow<T> {
  assertBody(produce);
  return new ColdFlow(produce);
}
