/**
 * Turns a function of several arguments into a function of one tuple.
 *
 * @example
 * ```ts
 * import { tupled } from "scalinata";
 *
 * const add = (a: number, b: number) => a + b;
 * tupled(add)([1, 2]); // => 3
 * ```
 */
export function tupled<Args extends unknown[], R>(
  f: (...args: Args) => R,
): (args: readonly [...Args]) => R {
  return (args) => f(...args);
}
