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
 *
 * @example A promise that the type hides must be awaited
 * ```ts
 * import { tryBreakable } from "scalinata";
 *
 * const count: () => unknown = () => Promise.resolve(1);
 * const result = tryBreakable(count).catchBreak(() => 0);
 *
 * `${result}`; // throws TypeError: it is a promise
 * await result; // => 1
 * ```
 */
export function tryBreakable<R>(body: (breaks: Breaks) => R): TryBlock<R> {
  return new Breaks().tryBreakable(body);
}
