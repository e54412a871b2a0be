/**
 * The base of the errors by which a `FromDigits` instance refuses a text.
 * `parseAsOption` and `unapply` turn these, and no others, into `None`.
 *
 * @example
 * ```ts
 * import { FromDigits, FromDigitsError, parseAs } from "scalinata";
 *
 * parseAs(FromDigits.Int, "abc"); // throws FromDigitsError
 * parseAs(FromDigits.Int, "3000000000"); // throws FromDigitsError
 * ```
 */
export class FromDigitsError extends Error {
  /** The name of the class. */
  override name = "FromDigitsError";
}
