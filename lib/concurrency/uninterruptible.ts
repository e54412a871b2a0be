import { closed } from "./_begin.ts";
import { Job } from "./_job.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import type { Scope } from "./scope.ts";

/**
 * Runs `body` in a group that the cancellation of `scope` does not reach, even
 * one that has already happened. `scope` waits for it. This is how clean-up
 * gets to sleep, fetch or start futures. What fails in `body` stays a failure,
 * even if it looks like a cancellation or has one as its cause.
 *
 * @example
 * ```ts
 * import { group, ScopeClosedError, uninterruptible } from "scalinata";
 *
 * const log: string[] = [];
 * const leaked = await group((scope) => {
 *   uninterruptible(scope, async (scope) => {
 *     await scope.sleep(1);
 *     log.push("saved");
 *   });
 *   return scope;
 * });
 * log; // => ["saved"]
 * await uninterruptible(leaked, () => 1); // throws ScopeClosedError
 * ```
 *
 * @example A failed rollback comes out, though the cancellation is its cause.
 * ```ts
 * import { group, uninterruptible } from "scalinata";
 *
 * await group((scope) => {
 *   scope.future((scope) =>
 *     scope.sleep(Infinity).catch((cause) =>
 *       uninterruptible(scope, () => {
 *         throw new Error("no rollback", { cause });
 *       })
 *     )
 *   );
 * }); // throws Error: no rollback
 * ```
 */
export function uninterruptible<T>(
  scope: Scope,
  body: (scope: Scope) => T | PromiseLike<T>,
): Promise<T> {
  const parent = jobOf(scope);
  assertBody(body);
  if (parent.isCompleted) return Promise.reject(closed("start a group"));
  const job = new Job<T>(parent);
  job.shield();
  enter(job, body);
  return job;
}
