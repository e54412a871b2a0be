import type { Options, ValuesOf } from "./_option_types.ts";
import type { Option } from "./option.ts";
import { sequence } from "./sequence.ts";

/**
 * Calls `f` with the values of any number of options, if they all have one.
 *
 * @example
 * ```ts
 * import { mapN, None, Some } from "scalinata";
 *
 * mapN([Some("ab"), Some(2)], (text, n) => text.repeat(n)); // => Some("abab")
 * mapN([Some(1), None], Math.max); // => None
 * ```
 */
export function mapN<T extends Options, B>(
  options: T,
  f: (...values: ValuesOf<T>) => B,
): Option<B> {
  return sequence(options).map((values) => f(...values));
}
