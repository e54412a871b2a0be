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
 *
 * @example It is too late once a promise is being followed, or the scope has ended.
 * ```ts
 * import { group } from "scalinata";
 *
 * const unused = await group(async (scope) => {
 *   const { future, resolve } = scope.promise<Promise<string>>();
 *   resolve(Promise.resolve("first")); // => true
 *   resolve(Promise.resolve("second")); // => false
 *   await future; // => "first"
 *   return scope.promise();
 * });
 * unused.resolve(); // => false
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
