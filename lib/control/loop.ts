import type { Completion } from "../_internal/block_types.ts";
import { boundary } from "../boundary/boundary.ts";
import { after } from "./_after.ts";
import { repeatWhile } from "./_repeat_while.ts";

/**
 * Leaves its {@link loop} at once when `done` is true.
 *
 * @example
 * ```ts
 * import { loop, type Until } from "scalinata";
 *
 * const queue = ["a", "b"];
 * const work = (until: Until) => until(queue.pop() === undefined);
 * loop(work);
 * queue; // => []
 * ```
 */
export type Until = (done: boolean) => void;

/**
 * Runs `body` again and again, until it calls `until(true)`. An async body is
 * awaited each time, and the result is then a promise.
 *
 * @example
 * ```ts
 * import { loop } from "scalinata";
 *
 * let i = 0;
 * loop((until) => until(++i === 10));
 * i; // => 10
 * ```
 */
export function loop<R>(body: (until: Until) => R): Completion<R>;
export function loop(body: (until: Until) => unknown): unknown {
  // A boundary for each round, so that a swallowed break is reported when its
  // round ends. Under a single boundary the loop would never end.
  return repeatWhile(() =>
    boundary<unknown>((label) => {
      const until: Until = (done) => {
        if (done) label.break(false);
      };
      return after(body(until), () => true);
    })
  );
}
