import { None, type Option } from "../values/option.ts";
import type { PartialFunction } from "./partial_function.ts";

/**
 * The result of `f` for the first value where it is defined, or `None`. It
 * reads no further than that value, so `values` may be endless.
 *
 * @example
 * ```ts
 * import { collectFirst, None, PartialFunction, Some } from "scalinata";
 *
 * const half = PartialFunction((n: number) => n % 2 === 0, (n) => n / 2);
 * collectFirst([1, 4, 6], half); // => Some(2)
 * collectFirst([1, 3], half); // => None
 * ```
 */
export function collectFirst<A, B>(
  values: Iterable<A>,
  f: PartialFunction<A, B>,
): Option<B> {
  for (const value of values) {
    const result = f.lift(value);
    if (result.isDefined) return result;
  }
  return None;
}
