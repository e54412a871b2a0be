import { Breaks, type TryBlock } from "./breaks.ts";

/**
 * A `breakable` block with a result. Nothing runs until `catchBreak` is given
 * the function that supplies the result after a break.
 *
 * @example
 * ```ts
 * import { tryBreakable } from "scalinata";
 *
 * const roots = (ns: number[]) =>
 *   tryBreakable((breaks) => ns.map((n) => n < 0 ? breaks.break() : n ** 0.5))
 *     .catchBreak(() => "negative");
 *
 * roots([4, 9]); // => [2, 3]
 * roots([4, -9]); // => "negative"
 * ```
 */
export function tryBreakable<R>(body: (breaks: Breaks) => R): TryBlock<R> {
  return new Breaks().tryBreakable(body);
}
