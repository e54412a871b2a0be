import { None, type Option, Some } from "../values/option.ts";
import { timeLimit } from "./_time_limit.ts";
import type { Scope } from "./scope.ts";

/**
 * As `withTimeout`, with `Some(value)` in time and `None` out of time. A
 * failure, in the body's clean-up too, is thrown.
 *
 * @example
 * ```ts
 * import { group, None, Some, withTimeoutOption } from "scalinata";
 *
 * await group(async (scope) => {
 *   await withTimeoutOption(scope, 60_000, async () => 1); // => Some(1)
 *   await withTimeoutOption(scope, 1, (scope) => scope.sleep(Infinity)); // => None
 *   await withTimeoutOption(scope, 1, (scope) =>
 *     scope.sleep(Infinity).finally(() => BigInt(0.5))); // throws RangeError
 * });
 * ```
 */
export function withTimeoutOption<T>(
  scope: Scope,
  ms: number,
  body: (scope: Scope) => T | PromiseLike<T>,
): Promise<Option<T>> {
  const some = async (scope: Scope) => Some<T>(await body(scope));
  return timeLimit(scope, ms, some, (failures) => {
    if (failures.length > 0) throw failures[0];
    return None;
  });
}
