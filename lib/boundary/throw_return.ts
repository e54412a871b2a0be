import type { Returner } from "./returning.ts";

/**
 * Leaves the `returning` block that `returner` belongs to, with `value` as its
 * result. Unlike the method of the same name, it tells TypeScript that the code
 * after it is not reached, with no annotation on `returner`.
 *
 * @example
 * ```ts
 * import { returning, throwReturn } from "scalinata";
 *
 * const length = (text?: string) =>
 *   returning<number>((returner) => {
 *     if (text === undefined) throwReturn(returner, 0);
 *     return text.length;
 *   });
 *
 * length("abc"); // => 3
 * length(); // => 0
 * ```
 */
export function throwReturn<T>(
  returner: Returner<T>,
  value: NoInfer<T>,
): never {
  return returner.throwReturn(value);
}
