import { fromApplyOrElse } from "../_internal/from_apply_or_else.ts";
import type { Option } from "../values/option.ts";
import type { PartialFunction } from "./partial_function.ts";

/**
 * Turns a function that returns an `Option` into a partial function, defined
 * where the result is a `Some`. Its `lift` gives the same answers as `f`.
 *
 * @example
 * ```ts
 * import { None, Some, unlift } from "scalinata";
 *
 * const root = unlift((n: number) => n >= 0 ? Some(Math.sqrt(n)) : None);
 * root(9); // => 3
 * root.isDefinedAt(-1); // => false
 * ```
 */
export function unlift<A, B = never>(
  f: (value: A) => Option<B>,
): PartialFunction<A, B> {
  return fromApplyOrElse((value, otherwise) => {
    const result = f(value);
    return result.isDefined ? result.value : otherwise(value);
  });
}
