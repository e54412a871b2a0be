import type { Refusal } from "./_refusal.ts";

/** The value of the digit at `index`, or 36 if no radix has that digit. */
function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 122 ? letter - 87 : 36;
}

/** Where the digits start, after any sign, and where they stop. */
function digitsOf(text: string, radix: number): [start: number, end: number] {
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  let end = start;
  while (end < text.length && digitAt(text, end) < radix) end++;
  return [start, end];
}

/** The value of `digits`. Splitting them in half avoids quadratic time. */
function magnitude(digits: string, radix: number): bigint {
  // Ten digits of any radix fit in a double.
  if (digits.length <= 10) return BigInt(parseInt(digits || "0", radix));
  if (radix === 10) return BigInt(digits);
  const half = digits.length >> 1;
  const high = magnitude(digits.slice(0, -half), radix);
  const low = magnitude(digits.slice(-half), radix);
  return high * BigInt(radix) ** BigInt(half) + low;
}

export function readBigInt(text: string, radix: number): bigint | Refusal {
  const [start, end] = digitsOf(text, radix);
  if (end === start || end < text.length) return "malformed";
  const size = magnitude(text.slice(start), radix);
  return text[0] === "-" ? -size : size;
}

/** Reads a signed number of `bits` bits. */
export function readFixed(
  text: string,
  radix: number,
  bits: 32 | 64,
): bigint | Refusal {
  const [start, end] = digitsOf(text, radix);
  let first = start;
  while (first < end && text[first] === "0") first++;
  // As in Scala, digits that overflow are reported before junk that follows.
  if (end - first > bits) return "large";
  const size = magnitude(text.slice(first, end), radix);
  const value = text[0] === "-" ? -size : size;
  const fits = radix === 10
    ? BigInt.asIntN(bits, value) === value
    : BigInt.asUintN(bits, size) === size;
  if (!fits) return "large";
  if (end === start || end < text.length) return "malformed";
  return BigInt.asIntN(bits, value);
}
