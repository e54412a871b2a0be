/**
 * The body of `withTimeout` did not finish in time. Unlike a cancellation, it
 * is a failure.
 *
 * @example
 * ```ts
 * import { group, TimeoutError, withTimeout } from "scalinata";
 *
 * await group(async (scope) => {
 *   await withTimeout(scope, 1, (scope) => scope.sleep(Infinity));
 *   // throws TimeoutError: the time limit of 1 ms
 * });
 * ```
 */
export class TimeoutError extends Error {
  /** The name of the class. */
  override readonly name: string = "TimeoutError";
}
