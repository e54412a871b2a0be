import { FromDigitsError } from "./from_digits_error.ts";

/**
 * The text is not a number of the type that was asked for.
 *
 * @example
 * ```ts
 * import { FromDigits, MalformedNumber, parseAs } from "scalinata";
 *
 * parseAs(FromDigits.Int, "12px"); // throws MalformedNumber
 * new MalformedNumber().message; // => "malformed number literal"
 * ```
 */
export class MalformedNumber extends FromDigitsError {
  /** The name of the class. */
  override name = "MalformedNumber";

  /** Takes a message that quotes the text and says what would be accepted. */
  constructor(message = "malformed number literal", options?: ErrorOptions) {
    super(message, options);
  }
}
