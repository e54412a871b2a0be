import type { Future } from "./future.ts";

/**
 * A future and the two functions that complete it from outside, as given by
 * `scope.promise()`. The first call wins.
 *
 * @example
 * ```ts
 * import { type Completer, group } from "scalinata";
 *
 * await group(async (scope) => {
 *   const reply: Completer<string> = scope.promise();
 *   reply.reject(new RangeError("no")); // => true
 *   reply.resolve("yes"); // => false
 *   await reply.future; // throws RangeError: no
 * });
 * ```
 */
export interface Completer<T> {
  /** Pending until it is completed or cancelled. */
  readonly future: Future<T>;
  /** Gives the future its value, or a promise to follow. False if too late. */
  readonly resolve: (value: T) => boolean;
  /** Makes the future fail. False if too late. */
  readonly reject: (error: unknown) => boolean;
}
