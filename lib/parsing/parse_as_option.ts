import { None, type Option, Some } from "../values/option.ts";
import type { FromDigits } from "./from_digits.ts";
import { FromDigitsError } from "./from_digits_error.ts";

/**
 * Reads `text` as a number of the given type, or gives `None`. An error that is
 * not a `FromDigitsError` is a fault in the instance, and passes through.
 *
 * @example
 * ```ts
 * import { FromDigits, None, parseAsOption, Some } from "scalinata";
 *
 * parseAsOption(FromDigits.Int, "42"); // => Some(42)
 * parseAsOption(FromDigits.Int, "abc"); // => None
 * parseAsOption({ fromDigits: BigInt }, "abc"); // throws SyntaxError
 * ```
 */
export function parseAsOption<A>(type: FromDigits<A>, text: string): Option<A> {
  try {
    return Some(type.fromDigits(text));
  } catch (error) {
    if (error instanceof FromDigitsError) return None;
    throw error;
  }
}
