/**
 * Where a group's sleeps, time limits, retries and rate limits get their time.
 * Tests use a `VirtualClock`.
 *
 * @example A clock that runs a thousand times as fast.
 * ```ts
 * import { type Clock, group } from "scalinata";
 *
 * const fast: Clock = {
 *   get now() {
 *     return performance.now() * 1000;
 *   },
 *   schedule(ms, action) {
 *     const timer = setTimeout(action, ms / 1000);
 *     return () => clearTimeout(timer);
 *   },
 * };
 * await group((scope) => scope.sleep(5000), { clock: fast }); // => undefined
 * ```
 */
export interface Clock {
  /** The time in milliseconds, from any fixed start. It never goes back. */
  readonly now: number;
  /**
   * Calls `action` after `ms`, which is 0 or more and may be `Infinity`, and
   * never before it returns. Gives the function that calls it off.
   */
  schedule(ms: number, action: () => void): () => void;
}
