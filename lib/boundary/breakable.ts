import type { Completion } from "../_internal/block_types.ts";
import { Breaks } from "./breaks.ts";

/**
 * Runs `body`, sync or async, until it ends or calls `breaks.break()`. Each
 * call has a {@link Breaks} of its own.
 *
 * @example
 * ```ts
 * import { breakable } from "scalinata";
 *
 * const seen: number[] = [];
 * breakable((breaks) => {
 *   [1, 2, 3].forEach((n) => n < 3 ? seen.push(n) : breaks.break());
 * });
 * seen; // => [1, 2]
 * ```
 */
export function breakable<R>(body: (breaks: Breaks) => R): Completion<R> {
  return new Breaks().breakable(body);
}
