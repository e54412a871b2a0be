import { isThenable } from "../_internal/is_thenable.ts";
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
 * parseAsOption({ fromDigits: async () => 1 }, "1"); // throws TypeError: returned a promise
 * ```
 */
export function parseAsOption<A>(type: FromDigits<A>, text: string): Option<A> {
  try {
    const value = type.fromDigits(text);
    if (!isThenable(value)) return Some(value);
    // Its rejection is reported through the error's cause, not again.
    value.then(undefined, () => {});
    throw new TypeError(
      "Cannot tell whether the text is a number: fromDigits returned a promise. Use an instance that is not async",
      { cause: value },
    );
  } catch (error) {
    if (error instanceof FromDigitsError) return None;
    throw error;
  }
}
