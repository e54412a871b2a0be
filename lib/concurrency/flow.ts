import { ColdFlow } from "./_flow.ts";
import { inTurns } from "./_producer.ts";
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

  /**
   * As `map`, with up to `limit` items under way at a time. The results keep
   * the order of the items, or with `ordered: false` come as they are ready. An
   * item is under way until its result is dealt with, so memory is bounded. The
   * first failure, of a call or of this flow, cancels the rest.
   *
   * @example
   * ```ts
   * import { flowFrom, group, type Scope, VirtualClock } from "scalinata";
   *
   * const nap = (ms: number, scope: Scope) => scope.sleep(ms).then(() => ms);
   * const naps = flowFrom([30, 10, 15]);
   * const clock = new VirtualClock();
   * await group(async (scope) => {
   *   await naps.parallelMap(2, nap).toArray(scope); // => [30, 10, 15]
   *   clock.now; // => 45
   *   await naps.parallelMap(2, nap, { ordered: false }).toArray(scope); // => [10, 15, 30]
   *   clock.now; // => 75
   *   await flowFrom([Infinity, NaN]).parallelMap(2, nap).toArray(scope); // throws RangeError
   * }, { clock });
   * naps.parallelMap(0, nap); // throws RangeError: the limit is 0
   * ```
   */
  parallelMap<U>(
    limit: number,
    transform: (item: T, scope: Scope) => U | PromiseLike<U>,
    options?: { readonly ordered?: boolean | undefined },
  ): Flow<U>;

  /**
   * The items in arrays, none of them empty. A batch goes out when it has `size`
   * items, or `ms` after its first item, or when this flow ends or fails.
   *
   * @example
   * ```ts
   * import { flow, flowFrom } from "scalinata";
   *
   * await flowFrom("abcde").batch(2).toArray(); // => [["a", "b"], ["c", "d"], ["e"]]
   * await flowFrom([]).batch(2).toArray(); // => []
   * flowFrom([]).batch(0); // throws RangeError: the size is 0
   * flowFrom([]).batch(1, NaN); // throws RangeError: the duration is NaN
   *
   * const stalls = flow<number>((emit, s) => emit(1).then(() => s.sleep(Infinity)));
   * await stalls.batch(Infinity, 1).take(1).toArray(); // => [[1]]
   *
   * const seen: bigint[][] = [];
   * const amounts = flowFrom(["1", "x"]).map((text) => BigInt(text));
   * await amounts.batch(5).collect((batch) => seen.push(batch)); // throws SyntaxError
   * seen; // => [[1n]]
   * ```
   *
   * @example The time counts from a batch's first item.
   * ```ts
   * import { flow, group, VirtualClock } from "scalinata";
   *
   * const clock = new VirtualClock();
   * const ticks = flow<number>(async (emit, scope) => {
   *   for (const gap of [0, 4, 4, 4, 4]) {
   *     await scope.sleep(gap);
   *     await emit(clock.now);
   *   }
   * });
   * await group((scope) => ticks.batch(9, 10).toArray(scope), { clock });
   * // => [[0, 4, 8], [12, 16]]
   * await group((scope) => ticks.batch(2, 5).toArray(scope), { clock });
   * // => [[16, 20], [24, 28], [32]]
   * ```
   */
  batch(size: number, ms?: number): Flow<T[]>;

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

  /**
   * The items, for `for await`. Leaving the loop cancels the producer.
   *
   * @example A failure in the producer's clean-up comes out of the loop, or else of its scope.
   * ```ts
   * import { flow, group, type Scope } from "scalinata";
   *
   * const leaky = flow<number>((emit) => emit(1).finally(() => BigInt(0.5)));
   * async function first(scope?: Scope) {
   *   for await (const n of leaky.values(scope)) return n;
   * }
   *
   * await first(); // throws RangeError
   * await group(async (scope) => {
   *   await first(scope); // => 1
   * }); // throws RangeError
   * ```
   */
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
  return new ColdFlow(inTurns(produce));
}
