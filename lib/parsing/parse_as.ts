import type { FromDigits } from "./from_digits.ts";

/**
 * Reads `text` as a number of the given type, or throws a `FromDigitsError`
 * that says why it is not one.
 *
 * @example
 * ```ts
 * import { FromDigits, parseAs } from "scalinata";
 *
 * parseAs(FromDigits.Int, "42"); // => 42
 * parseAs(FromDigits.Int, "42px"); // throws MalformedNumber: "42px"
 * ```
 */
export function parseAs<A>(type: FromDigits<A>, text: string): A {
  return type.fromDigits(text);
}
