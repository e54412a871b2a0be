import type { Refusal } from "./_refusal.ts";

/** A binary format: its bits of precision, and the exponent of its least value. */
interface Format {
  readonly bits: number;
  readonly least: number;
}

export const FLOAT: Format = { bits: 24, least: -149 };
export const DOUBLE: Format = { bits: 53, least: -1074 };

// The grammar of Java's Double.parseDouble, after the sign.
const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[fd]?$/i;
const HEX = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/**
 * The nearest value to `text`. Beyond the format's range that is an infinity or
 * a zero, which a `strict` reader refuses.
 */
export function readFloating(
  text: string,
  format: Format,
  strict: boolean,
): number | Refusal {
  const signed = trimmed(text);
  const body = /^[+-]/.test(signed) ? signed.slice(1) : signed;
  if (body === "NaN") return NaN;
  const sign = signed[0] === "-" ? -1 : 1;
  if (body === "Infinity") return strict ? "large" : sign * Infinity;

  const decimal = DECIMAL.exec(body);
  const parts = decimal ?? HEX.exec(body);
  if (!parts) return "malformed";
  const [, whole, fraction = "", exponent = "0"] = parts;
  const digits = whole + fraction;

  let size = 0;
  if (/[^0]/.test(digits)) {
    size = decimal
      ? fromDecimal(digits, Number(exponent) - fraction.length, format)
      : fromHex(digits, Number(exponent) - 4 * fraction.length, format);
    if (size === 0 && strict) return "small";
    if ((format === FLOAT ? Math.fround(size) : size) === Infinity) {
      return strict ? "large" : sign * Infinity;
    }
  }
  return sign * size;
}

/** Java's `trim`, which drops control characters but no Unicode spaces. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

/** The nearest value to `digits` × 10^`exponent`. */
function fromDecimal(digits: string, exponent: number, format: Format): number {
  // Beyond these bounds the exponent would itself be written with an "e".
  const bounded = Math.max(-1e15, Math.min(exponent, 1e15));
  const double = Number(`${digits}e${bounded}`);
  if (format === DOUBLE) return double;

  // Rounding twice, to a double and then to a float, goes wrong only if the
  // double lies half-way between two floats. Then the digits must decide.
  const below = Math.fround(double * (1 - Number.EPSILON));
  if (below === Math.fround(double * (1 + Number.EPSILON))) return below;
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0
    ? nearest(BigInt(digits), scale, 0, format)
    : nearest(BigInt(digits) * scale, 1n, 0, format);
}

/** The nearest value to hexadecimal `digits` × 2^`exponent`. */
function fromHex(digits: string, exponent: number, format: Format): number {
  const mantissa = BigInt(`0x${digits}`);
  const top = bitLength(mantissa) + exponent;
  if (Math.abs(top) > 1100) return top > 0 ? Infinity : 0;
  return nearest(mantissa, 1n, exponent, format);
}

/** The nearest value to `n` / `d` × 2^`twos`; in a tie, the even one. */
function nearest(n: bigint, d: bigint, twos: number, format: Format): number {
  const estimate = bitLength(n) - bitLength(d) + twos - format.bits;
  // The estimate of the last bit's exponent is right, or one too low.
  for (let unit = Math.max(estimate, format.least);; unit++) {
    const shift = BigInt(twos - unit);
    const [over, under] = shift < 0n ? [n, d << -shift] : [n << shift, d];
    const units = over / under;
    if (bitLength(units) > format.bits) continue;
    const twiceRest = over % under * 2n;
    const up = twiceRest > under || (twiceRest === under && units % 2n === 1n);
    return Number(up ? units + 1n : units) * 2 ** unit;
  }
}

function bitLength(n: bigint): number {
  return n.toString(2).length;
}
