import { ColdFlow } from "./_flow.ts";
import { producerOf } from "./_producer_of.ts";
import type { Flow } from "./flow.ts";
import type { Scope } from "./scope.ts";

/**
 * A flow of the items of an iterable, async or not: a generator, a stream, a
 * channel or an array. Many of those can be read only once. Given a function,
 * it calls that for each collector, with the scope that stopping cancels.
 *
 * Stopping early closes the iterator, and waits for its clean-up. An iterator
 * that is waiting for its next item gets 100 ms to answer. After that it is
 * left to close when it can, and whatever becomes of it is ignored.
 *
 * @example
 * ```ts
 * import { Channel, flowFrom, Some } from "scalinata";
 *
 * let open = 0;
 * async function* count() {
 *   open++;
 *   try {
 *     yield* [1, 2, 3];
 *   } finally {
 *     open--;
 *   }
 * }
 * await flowFrom(count).take(2).toArray(); // => [1, 2]
 * open; // => 0
 *
 * const once = flowFrom(count());
 * await once.toArray(); // => [1, 2, 3]
 * await once.toArray(); // => []
 *
 * const letters = Channel.unbounded<string>();
 * for (const letter of "ab") letters.trySend(letter);
 * await flowFrom(letters).take(1).toArray(); // => ["a"]
 * await letters.read(); // => Some("b")
 *
 * // @ts-expect-error: a number has no items
 * flowFrom(5); // throws TypeError: 5 is not iterable
 * ```
 *
 * @example A silent source holds up a time limit for 100 ms, and no longer.
 * ```ts
 * import { flowFrom, group, None, VirtualClock, withTimeoutOption } from "scalinata";
 *
 * async function* silent() {
 *   yield "hello";
 *   await new Promise(() => {});
 * }
 *
 * const clock = new VirtualClock();
 * await group(async (scope) => {
 *   await withTimeoutOption(scope, 5, (s) => flowFrom(silent).toArray(s)); // => None
 *   clock.now; // => 105
 *   await flowFrom(silent).take(1).toArray(scope); // => ["hello"]
 *   await scope.sleep(1);
 *   clock.now; // => 106
 * }, { clock });
 * ```
 */
export function flowFrom<T>(
  source:
    | Iterable<T>
    | AsyncIterable<T>
    | ((scope: Scope) => Iterable<T> | AsyncIterable<T>),
): Flow<T> {
  if (typeof source === "function") {
    return new ColdFlow((emit, scope) =>
      producerOf(source(scope))(emit, scope)
    );
  }
  return new ColdFlow(producerOf(source));
}
