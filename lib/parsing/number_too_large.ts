import { FromDigitsError } from "./from_digits_error.ts";

/**
 * The number is too far from zero for its type, on either side.
 *
 * @example
 * ```ts
 * import { FromDigits, NumberTooLarge, parseAs } from "scalinata";
 *
 * parseAs(FromDigits.Int, "-2147483649"); // throws NumberTooLarge
 * new NumberTooLarge().message; // => "number too large"
 * ```
 */
export class NumberTooLarge extends FromDigitsError {
  /** The name of the class. */
  override name = "NumberTooLarge";

  /** Takes a message that quotes the text and says what would be accepted. */
  constructor(message = "number too large", options?: ErrorOptions) {
    super(message, options);
  }
}
