import { quote } from "../_internal/quote.ts";
import { bigInt, int, long, roundedDouble, roundedFloat } from "./_built_in.ts";

/**
 * A way to read a command-line argument as an `A`.
 *
 * @example
 * ```ts
 * import { type FromString, main } from "scalinata";
 *
 * const Url: FromString<URL> = { fromString: (text) => new URL(text) };
 * main({ url: Url }, ({ url }) => url.host)(["https://example.com/a"]); // => "example.com"
 * ```
 */
export interface FromString<A> {
  /** The value. Throws an error whose message says why the text is not one. */
  fromString(text: string): A;
}

/**
 * The built-in instances. The numbers have the syntax of `FromDigits`. Unlike
 * there, a `Float` or `Double` out of range becomes an infinity or a zero.
 *
 * @example
 * ```ts
 * import { FromString } from "scalinata";
 *
 * FromString.Int.fromString("23"); // => 23
 * FromString.Long.fromString("23"); // => 23n
 * FromString.BigInt.fromString("23"); // => 23n
 * FromString.Float.fromString("0.5"); // => 0.5
 * FromString.Double.fromString("0.1"); // => 0.1
 * FromString.Double.fromString("-1e400"); // => -Infinity
 * FromString.Float.fromString("1e39"); // => Infinity
 * FromString.Float.fromString("half"); // throws MalformedNumber: a number such as
 * FromString.Boolean.fromString("TRUE"); // => true
 * FromString.Boolean.fromString("yes"); // throws SyntaxError: expected true or false
 * ```
 */
export const FromString: {
  /** The text as it is. */
  readonly String: FromString<string>;
  /** `true` or `false`, in any letter case. */
  readonly Boolean: FromString<boolean>;
  /** A whole number of 32 bits. */
  readonly Int: FromString<number>;
  /** A whole number of 64 bits. */
  readonly Long: FromString<bigint>;
  /** A whole number of any size. */
  readonly BigInt: FromString<bigint>;
  /** The nearest 32-bit float, which may be infinite. */
  readonly Float: FromString<number>;
  /** The nearest `number`, which may be infinite. */
  readonly Double: FromString<number>;
} = {
  String: { fromString: (text) => text },
  Boolean: {
    fromString(text) {
      if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
      throw new SyntaxError(
        `Cannot parse ${quote(text)} as Boolean: expected true or false`,
      );
    },
  },
  Int: { fromString: (text) => int.fromDigits(text) },
  Long: { fromString: (text) => long.fromDigits(text) },
  BigInt: { fromString: (text) => bigInt.fromDigits(text) },
  Float: { fromString: (text) => roundedFloat.fromDigits(text) },
  Double: { fromString: (text) => roundedDouble.fromDigits(text) },
};
