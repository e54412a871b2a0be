import { quote } from "../_internal/quote.ts";
import { None, Some } from "../values/option.ts";
import { DOUBLE, FLOAT, readFloating } from "./_floating.ts";
import type { Refusal } from "./_refusal.ts";
import { readBigInt, readFixed } from "./_whole.ts";
import type { FromDigits } from "./from_digits.ts";
import { MalformedNumber } from "./malformed_number.ts";
import { NumberTooLarge } from "./number_too_large.ts";
import { NumberTooSmall } from "./number_too_small.ts";

/** How to read one number type, and the words for its error messages. */
interface NumberType<A> {
  readonly name: string;
  readonly read: (text: string, radix: number) => A | Refusal;
  readonly hasRadix: boolean;
  /** The type to suggest for a number that is out of range. */
  readonly wider?: string;
}

function instance<A extends number | bigint>(
  { name, read, hasRadix, wider }: NumberType<A>,
): FromDigits.WithRadix<A> & FromDigits.Extractor<A> {
  return {
    fromDigits(digits: string, wanted: number = 10) {
      const radix = hasRadix ? wanted : 10;
      if (!Number.isInteger(radix) || radix < 2 || radix > 36) {
        throw new RangeError(
          `Cannot parse ${name} in radix ${quote(radix)}: ` +
            "the radix must be a whole number from 2 to 36",
        );
      }
      const isText = typeof digits === "string";
      const result = isText ? read(digits, radix) : "malformed";
      if (typeof result !== "string") return result;

      const base = radix === 10 ? "" : ` in radix ${radix}`;
      const start = `Cannot parse ${quote(digits)} as ${name}${base}`;
      if (result === "large") {
        throw new NumberTooLarge(`${start}: it is out of range. Use ${wider}`);
      }
      if (result === "small") {
        throw new NumberTooSmall(`${start}: it would become 0. Use ${wider}`);
      }
      const form = hasRadix
        ? "only digits, after an optional sign"
        : "a number such as 12, -0.5 or 1e3";
      throw new MalformedNumber(
        `${start}: expected ${isText ? form : "a string"}`,
      );
    },
    unapply(text) {
      const result = typeof text === "string" ? read(text, 10) : "malformed";
      return typeof result === "string" ? None : Some(result);
    },
  };
}

export const int = /* @__PURE__ */ instance<number>({
  name: "Int",
  read(text, radix) {
    const result = readFixed(text, radix, 32);
    return typeof result === "string" ? result : Number(result);
  },
  hasRadix: true,
  wider: "Long or BigInt",
});

export const long = /* @__PURE__ */ instance<bigint>({
  name: "Long",
  read: (text, radix) => readFixed(text, radix, 64),
  hasRadix: true,
  wider: "BigInt",
});

export const bigInt = /* @__PURE__ */ instance<bigint>({
  name: "BigInt",
  read: readBigInt,
  hasRadix: true,
});

export const float = /* @__PURE__ */ instance<number>({
  name: "Float",
  read: (text) => readFloating(text, FLOAT, true),
  hasRadix: false,
  wider: "Double",
});

export const double = /* @__PURE__ */ instance<number>({
  name: "Double",
  read: (text) => readFloating(text, DOUBLE, true),
  hasRadix: false,
  wider: "a decimal library",
});

// As Java's parseFloat and parseDouble, these round to an infinity or a zero.

export const roundedFloat = /* @__PURE__ */ instance<number>({
  name: "Float",
  read: (text) => readFloating(text, FLOAT, false),
  hasRadix: false,
});

export const roundedDouble = /* @__PURE__ */ instance<number>({
  name: "Double",
  read: (text) => readFloating(text, DOUBLE, false),
  hasRadix: false,
});
