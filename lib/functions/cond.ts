import type { PartialFunction } from "./partial_function.ts";

/**
 * Whether `test` is defined for `value` and gives `true` there.
 *
 * @example
 * ```ts
 * import { cond, PartialFunction } from "scalinata";
 *
 * const isLong = PartialFunction(
 *   (x: unknown) => typeof x === "string",
 *   (text) => text.length > 3,
 * );
 * cond("pear", isLong); // => true
 * cond(1234, isLong); // => false
 * ```
 */
export function cond<A>(value: A, test: PartialFunction<A, boolean>): boolean {
  return test.applyOrElse(value, () => false);
}
