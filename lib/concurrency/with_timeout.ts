import { combineFailures } from "./_combine_failures.ts";
import { timeLimit } from "./_time_limit.ts";
import type { Scope } from "./scope.ts";
import { TimeoutError } from "./timeout_error.ts";

/**
 * Runs `body` in a group that is cancelled after `ms` milliseconds. It then
 * waits for the body to stop, and rejects with a {@linkcode TimeoutError}.
 *
 * @example
 * ```ts
 * import { group, TimeoutError, withTimeout } from "scalinata";
 *
 * await group(async (scope) => {
 *   await withTimeout(scope, 60_000, async () => "in time"); // => "in time"
 *   await withTimeout(scope, 1, (scope) => scope.sleep(Infinity));
 *   // throws TimeoutError
 *   await withTimeout(scope, 60_000, () => BigInt(0.5)); // throws RangeError
 * });
 * ```
 */
export function withTimeout<T>(
  scope: Scope,
  ms: number,
  body: (scope: Scope) => T | PromiseLike<T>,
): Promise<T> {
  return timeLimit(scope, ms, body, (failures) => {
    const message = `Cannot finish: the time limit of ${ms} ms has passed`;
    throw combineFailures([new TimeoutError(message), ...failures]);
  });
}
