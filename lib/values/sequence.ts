import { quote } from "../_internal/quote.ts";
import type { Options, ValuesOf } from "./_option_types.ts";
import { None, type Option, Some } from "./option.ts";

/**
 * Turns options into one option of all their values, which is `None` if any of
 * them is. A tuple keeps the type of each place.
 *
 * @example
 * ```ts
 * import { None, sequence, Some } from "scalinata";
 *
 * sequence([Some(1), Some("a")]); // => Some([1, "a"])
 * sequence([Some(1), None]); // => None
 * sequence([]); // => Some([])
 * // @ts-expect-error: a plain value is not an option
 * sequence([Some(1), 2]); // throws TypeError: 2 is not an Option
 * ```
 */
export function sequence<T extends Options>(options: T): Option<ValuesOf<T>>;
/** Reads any iterable of options, and stops reading at the first `None`. */
export function sequence<A>(options: Iterable<Option<A>>): Option<A[]>;
export function sequence<A>(options: Iterable<Option<A>>): Option<A[]> {
  const values: A[] = [];
  for (const option of options) {
    if (typeof option?.isDefined !== "boolean") {
      throw new TypeError(
        `Cannot combine options: ${quote(option)} is not an Option. ` +
          "Wrap it with Some or Option, or call its toOption",
      );
    }
    if (!option.isDefined) return None;
    values.push(option.value);
  }
  return Some(values);
}
