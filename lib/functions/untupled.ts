/**
 * Turns a function of one tuple into a function of several arguments. It
 * undoes `tupled`.
 *
 * @example
 * ```ts
 * import { untupled } from "scalinata";
 *
 * const area = ([width, height]: [number, number]) => width * height;
 * untupled(area)(3, 4); // => 12
 * ```
 */
export function untupled<Args extends readonly unknown[], R>(
  f: (args: Args) => R,
): (...args: [...Args]) => R {
  return (...args) => f(args as Args);
}
