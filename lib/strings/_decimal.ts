// `toFixed` rounds a number's exact binary value, in which 1.005 is
// 1.00499…. Java rounds the shortest decimal that reads back as the number, so
// everything here works on those digits.

/** The number 0.`digits` × 10 ** `point`. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

function shortest(magnitude: number): Decimal {
  const [mantissa, exponent] = magnitude.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), point: Number(exponent) + 1 };
}

/** Keeps the first `count` digits, rounding half up. */
function round({ digits, point }: Decimal, count: number): Decimal {
  const kept = digits.slice(0, Math.max(count, 0));
  if (digits.charAt(count) < "5") return { digits: kept, point };
  const raised = String(BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}

function withPoint({ digits, point }: Decimal, places: number): string {
  const size = Math.max(point, 1);
  const padded = ("0".repeat(size - point) + digits).padEnd(size + places, "0");
  const whole = padded.slice(0, size);
  return places > 0 ? `${whole}.${padded.slice(size, size + places)}` : whole;
}

/** `%f`: `places` digits after the point. */
export function fixed(magnitude: number, places: number): string {
  const decimal = shortest(magnitude);
  return withPoint(round(decimal, decimal.point + places), places);
}

/** `%e`: one digit, `places` more after the point, and an exponent. */
export function scientific(magnitude: number, places: number): string {
  const { digits, point } = round(shortest(magnitude), places + 1);
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  const sign = point < 1 ? "-" : "+";
  return `${withPoint({ digits, point: 1 }, places)}e${sign}${exponent}`;
}

/** `%g`: `precision` significant digits, with an exponent if far from 1. */
export function general(magnitude: number, precision: number): string {
  const count = Math.max(precision, 1);
  const rounded = round(shortest(magnitude), count);
  return rounded.point > -4 && rounded.point <= count
    ? withPoint(rounded, count - rounded.point)
    : scientific(magnitude, count - 1);
}
