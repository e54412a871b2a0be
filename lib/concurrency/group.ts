import { startGroup } from "./_scope.ts";
import type { Clock } from "./clock.ts";
import type { Scope } from "./scope.ts";

/**
 * The options of {@linkcode group} and of `scope.group`.
 *
 * @example
 * ```ts
 * import { CancellationError, group, type GroupOptions } from "scalinata";
 *
 * const options: GroupOptions = { signal: AbortSignal.abort("too late") };
 * await group(() => "never run", options); // throws CancellationError
 *
 * // @ts-expect-error: a controller is not its signal
 * await group(() => 1, { signal: new AbortController() }); // throws TypeError: not an AbortSignal
 * // @ts-expect-error: a number is not a clock
 * await group(() => 1, { clock: 5 }); // throws TypeError: not a Clock
 * ```
 *
 * @example With `failFast`, catching a future's failure does not save the group.
 * ```ts
 * import { group } from "scalinata";
 *
 * await group(async (scope) => {
 *   await scope.group(() => BigInt(0.5)).catch(() => {});
 *   scope.isCancelled; // => false
 *   await scope.future(async () => BigInt("x")).catch(() => {});
 *   scope.isCancelled; // => true
 * }, { failFast: true }); // throws SyntaxError
 * ```
 */
export interface GroupOptions {
  /** Cancels the group when it aborts. If it already has, no body is run. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Cancels the group as soon as one of its own futures fails, awaited or not.
   * It then rejects with that failure. Scopes inside it do not inherit this.
   */
  readonly failFast?: boolean | undefined;
  /** The clock of the group, and of every scope inside it. */
  readonly clock?: Clock | undefined;
}

/**
 * Runs `body` with a new scope. When the body ends, in whatever way, the
 * futures that still run are cancelled, and the group waits for them.
 *
 * It rejects with what the body threw, or with the failure of a future that
 * nobody awaited. Several failures come as one `AggregateError`: what ended
 * the body, then the others in the order in which they happened.
 *
 * @example
 * ```ts
 * import { group } from "scalinata";
 *
 * const sum = await group(async (scope) => {
 *   const a = scope.future(async () => 1);
 *   const b = scope.future(async () => 2);
 *   return await a + await b;
 * });
 * sum; // => 3
 *
 * // @ts-expect-error: a promise is work that has already started
 * await group(Promise.resolve(1)); // throws TypeError: Pass a function
 * ```
 */
export function group<T>(
  body: (scope: Scope) => T | PromiseLike<T>,
  options: GroupOptions = {},
): Promise<T> {
  return startGroup(undefined, body, options);
}
