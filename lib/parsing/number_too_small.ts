import { FromDigitsError } from "./from_digits_error.ts";

/**
 * The number is not zero, but so near it that its type would make it zero.
 *
 * @example
 * ```ts
 * import { FromDigits, NumberTooSmall, parseAs } from "scalinata";
 *
 * parseAs(FromDigits.Double, "1e-400"); // throws NumberTooSmall
 * new NumberTooSmall().message; // => "number too small"
 * ```
 */
export class NumberTooSmall extends FromDigitsError {
  /** The name of the class. */
  override name = "NumberTooSmall";

  /** Takes a message that quotes the text and says what would be accepted. */
  constructor(message = "number too small", options?: ErrorOptions) {
    super(message, options);
  }
}
