import { None, type Option } from "../values/option.ts";
import { bigInt, double, float, int, long } from "./_built_in.ts";
import { parseAsOption } from "./parse_as_option.ts";

/**
 * A way to read numbers of type `A` from text.
 *
 * @example
 * ```ts
 * import { FromDigits, parseAs } from "scalinata";
 *
 * const Percent: FromDigits<number> = {
 *   fromDigits: (digits) => parseAs(FromDigits.Double, digits) / 100,
 * };
 * parseAs(Percent, "50"); // => 0.5
 * ```
 */
export interface FromDigits<A> {
  /** The number. Throws a `FromDigitsError` if the text is not one. */
  fromDigits(digits: string): A;
}

/** The kinds of `FromDigits`. */
export declare namespace FromDigits {
  /**
   * An instance that reads whole numbers in other radixes too.
   *
   * @example
   * ```ts
   * import { FromDigits } from "scalinata";
   *
   * const binary = <A,>(type: FromDigits.WithRadix<A>) => type.fromDigits("101", 2);
   * binary(FromDigits.Long); // => 5n
   * ```
   */
  export interface WithRadix<A> extends FromDigits<A> {
    /** The number in a radix from 2 to 36, by default 10. */
    fromDigits(digits: string, radix?: number): A;
  }

  /**
   * An instance that also fits in a hole of `s`, in `match` and in `cases`.
   *
   * @example
   * ```ts
   * import { FromDigits, None, Some } from "scalinata";
   *
   * const count: FromDigits.Extractor<number> = FromDigits.Int;
   * count.unapply("7"); // => Some(7)
   * count.unapply("seven"); // => None
   * count.unapply(undefined); // => None
   * ```
   */
  export interface Extractor<A> extends FromDigits<A> {
    /** The number, or `None` if the value is not the text of one. */
    unapply(value: unknown): Option<A>;
  }
}

/**
 * The built-in instances, which read the whole text or refuse it, and `of`,
 * which makes one of your own.
 *
 * @example
 * ```ts
 * import { FromDigits } from "scalinata";
 *
 * FromDigits.Int.fromDigits("ff", 16); // => 255
 * FromDigits.Long.fromDigits("-9007199254740993"); // => -9007199254740993n
 * FromDigits.BigInt.fromDigits("-10000000000000000", 16); // => -(2n ** 64n)
 * FromDigits.Float.fromDigits("16777217"); // => 16777216
 * FromDigits.Double.fromDigits("0x1.8p1"); // => 3
 * FromDigits.Double.fromDigits("0x1p9999"); // throws NumberTooLarge
 * FromDigits.Double.fromDigits("Infinity"); // throws NumberTooLarge
 * FromDigits.BigInt.fromDigits("1_000"); // throws MalformedNumber
 * FromDigits.Int.fromDigits("1", 37); // throws RangeError: from 2 to 36
 * ```
 *
 * @example Whole numbers at their limits
 * ```ts
 * import { FromDigits } from "scalinata";
 *
 * const { Int, BigInt } = FromDigits;
 *
 * Int.fromDigits("aZ", 36); // => 395
 * Int.fromDigits("1".repeat(32), 2); // => -1
 * Int.fromDigits(`${"0".repeat(40)}7`); // => 7
 * BigInt.fromDigits("123456789abcdef01", 16); // => 0x123456789abcdef01n
 * Int.fromDigits("12", 2); // throws MalformedNumber: Cannot parse "12" as Int in radix 2
 * Int.fromDigits("0", 1); // throws RangeError: from 2 to 36
 * ```
 *
 * @example Floats at their limits
 * ```ts
 * import { FromDigits } from "scalinata";
 *
 * const { Float, Double } = FromDigits;
 *
 * Float.fromDigits("1e39"); // throws NumberTooLarge: Use Double
 * Float.fromDigits("1e-46"); // throws NumberTooSmall: Use Double
 * Double.fromDigits("1e39"); // => 1e39
 * Double.fromDigits("0x1p-1074"); // => Number.MIN_VALUE
 *
 * // Half-way between two floats, the even one wins.
 * ["16777217", "16777219"].map(Float.fromDigits); // => [16777216, 16777220]
 * ["3355445e1", "3355447e1"].map(Float.fromDigits); // => [33554448, 33554472]
 * Double.fromDigits("1,5"); // throws MalformedNumber: expected a number such as 12, -0.5 or 1e3
 * ```
 */
export const FromDigits: {
  /** A whole number of 32 bits. Outside radix 10 it may fill the sign bit. */
  readonly Int: FromDigits.WithRadix<number> & FromDigits.Extractor<number>;
  /** A whole number of 64 bits. Outside radix 10 it may fill the sign bit. */
  readonly Long: FromDigits.WithRadix<bigint> & FromDigits.Extractor<bigint>;
  /** A whole number of any size. */
  readonly BigInt: FromDigits.WithRadix<bigint> & FromDigits.Extractor<bigint>;
  /** The nearest 32-bit float, from a text in Java's syntax. */
  readonly Float: FromDigits.Extractor<number>;
  /** The nearest `number`, from a text in Java's syntax. */
  readonly Double: FromDigits.Extractor<number>;
  /** An instance and extractor. `read` refuses by throwing a `FromDigitsError`. */
  of<A>(read: (digits: string) => A): FromDigits.Extractor<A>;
} = {
  Int: int,
  Long: long,
  BigInt: bigInt,
  Float: float,
  Double: double,
  of(read) {
    const instance = { fromDigits: (digits: string) => read(digits) };
    const unapply = (value: unknown) =>
      typeof value === "string" ? parseAsOption(instance, value) : None;
    return { ...instance, unapply };
  },
};
