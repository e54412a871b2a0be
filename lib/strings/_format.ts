import { quote } from "../_internal/quote.ts";
import { fixed, general, scientific } from "./_decimal.ts";
import type { Specifier } from "./_specifier.ts";

/** One value as `java.util.Formatter` writes it in the root locale. */
export function format(specifier: Specifier, value?: unknown): string {
  const { flags, width, upperCase } = specifier;
  const converted = convert(specifier, value);
  const text = upperCase ? converted.toUpperCase() : converted;
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function convert(specifier: Specifier, value: unknown): string {
  const { conversion, precision } = specifier;
  switch (conversion) {
    case "%":
      return "%";
    case "n":
      return "\n";
    case "s":
      return String(value).slice(0, precision);
    case "b":
      return String((value ?? false) !== false).slice(0, precision);
    case "c":
      if (typeof value === "string" && /^.$/su.test(value)) return value;
      throw wrongKind(specifier, value, "a string of one character");
    case "d":
    case "o":
    case "x":
      if (typeof value === "bigint" || Number.isInteger(value)) {
        return whole(specifier, BigInt(value as bigint | number));
      }
      throw wrongKind(specifier, value, "a whole number or a bigint");
    default:
      if (typeof value === "number") return floating(specifier, value);
      throw wrongKind(specifier, value, "a number");
  }
}

function wrongKind({ text }: Specifier, value: unknown, kind: string): Error {
  return new TypeError(
    `Cannot format ${quote(value)} with ${text}: it takes ${kind}. ` +
      "%s takes any value",
  );
}

function whole(specifier: Specifier, value: bigint): string {
  const { conversion, flags } = specifier;
  const radix = conversion === "d" ? 10 : conversion === "o" ? 8 : 16;
  const prefix = !flags.includes("#") ? "" : radix === 8 ? "0" : "0x";
  const digits = (value < 0n ? -value : value).toString(radix);
  return signed(specifier, value < 0n, prefix, digits);
}

function floating(specifier: Specifier, value: number): string {
  const { conversion, flags, precision = 6 } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const negative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) {
    // Without a width, so that it is padded with spaces and never with zeros.
    return signed({ ...specifier, width: 0 }, negative, "", "Infinity");
  }
  const write = { f: fixed, e: scientific }[conversion] ?? general;
  const digits = write(Math.abs(value), precision);
  const barePoint = flags.includes("#") && precision === 0;
  const text = barePoint ? digits.replace(/^\d+/, "$&.") : digits;
  return signed(specifier, negative, "", text);
}

/** Gives a magnitude's digits their sign, their commas and their zeros. */
function signed(
  { flags, width }: Specifier,
  negative: boolean,
  prefix: string,
  digits: string,
): string {
  const plus = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const [open, close] = negative && flags.includes("(")
    ? "()"
    : [negative ? "-" : plus, ""];
  const head = open + prefix;
  const tail = (flags.includes(",") ? grouped(digits) : digits) + close;
  const zeros = flags.includes("0") ? width - head.length : 0;
  return head + tail.padStart(zeros, "0");
}

function grouped(text: string): string {
  return text.replace(/^\d+/, (digits) => {
    const first = digits.length % 3 || 3;
    return digits.slice(0, first) + digits.slice(first).replace(/.../g, ",$&");
  });
}
