/** Prints a value whole, and compares printed values. */

import { outsideLiterals, splitLiterals } from "../parse/printed.ts";

/** Prints a value as Deno does, with nothing abbreviated. */
export type Inspect = (value: unknown) => string;

/** It names a file or a URL, which `at 10:30:15` does not. */
const STACK_FRAME =
  /\n\s+at (?:(?=[^\n]*(?:[/\\<]|\.[a-z]|[a-z]:[a-z]))[^\n]*?:\d+:\d+\)?|[^\n]*?\((?:<anonymous>|native|index \d+)\))(?=[\s,)]|$)/g;

// deno-lint-ignore no-control-regex
const COLOUR = /\x1b\[[\d;:]*m/g;

const ABBREVIATION =
  /\[(?:Object|Array)\]|\.\.\. \d+ more|Inspection interrupted/;

const ESCAPES: Record<string, string> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};

/** Drops stack traces, which differ from one machine to the next. */
export function withoutStacks(printed: string): string {
  return printed.replace(STACK_FRAME, "");
}

/** Drops colour codes and stack traces. */
export function tidy(printed: string): string {
  return withoutStacks(printed.replace(COLOUR, ""));
}

/** Whether a value's own way of printing left something out. */
export function isAbbreviated(printed: string): boolean {
  return ABBREVIATION.test(outsideLiterals(printed));
}

/** Whether `claim` is how `value` is `printed`, but for layout and quote style. */
export function printsAs(
  claim: string,
  printed: string,
  value: unknown,
): boolean {
  if (canonical(claim) !== canonical(printed) || isAbbreviated(printed)) {
    return false;
  }
  // An error's message is text, in which spaces and quotes count.
  return claim === printed ||
    messagesIn(value).flatMap((message) => message.split("\n"))
      .map((line) => line.trim())
      .every((line) => claim.includes(line) || !printed.includes(line));
}

/** The messages of the errors in a value, however deep. It calls no getter. */
function messagesIn(root: unknown): string[] {
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) {
      continue;
    }
    const inner = value instanceof Map || value instanceof Set
      ? [...value.entries()].flat()
      : Object.values(Object.getOwnPropertyDescriptors(value))
        .map(({ value }) => value);
    for (const one of inner) values.add(one);
  }
  return [...values].flatMap((one) =>
    one instanceof Error ? `${one.message}` : []
  );
}

/** A form that two texts share when they differ only in layout and quote style. */
export function canonical(printed: string): string {
  const pieces = splitLiterals(printed.trim());
  return pieces.map((piece, i) => {
    if (i % 2 === 1) {
      return /^["'`]/.test(piece) ? JSON.stringify(unquote(piece)) : piece;
    }
    // Deno breaks a long string at its line ends, and joins the parts with +.
    if (/^ \+\s+$/.test(piece) && pieces[i + 1]) return "\0";
    return piece.replace(/[^()[\]{}]+/g, tighten)
      .replace(/(?<![,([{]),(?=[)\]}])/g, "");
  }).join("").replaceAll('"\0"', "");
}

/** Removes the spaces at either end and around punctuation. */
function tighten(token: string): string {
  return token.split(/(,|:|=>)/)
    .map((part) => part.trim().replace(/\n\s*/g, " "))
    .join("");
}

/** The string that a quoted literal stands for. */
export function unquote(literal: string): string {
  return literal.slice(1, -1).replace(
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,5})\}|(.))/gs,
    (_, byte, unit, point, char) =>
      char === undefined
        ? String.fromCodePoint(parseInt(byte ?? unit ?? point, 16))
        : ESCAPES[char] ?? char,
  );
}

/** Lays a printed value out as a claim: on one line if it is short. */
export function asClaim(printed: string): string {
  const joined = splitLiterals(printed)
    .map((piece, i) => i % 2 === 1 ? piece : piece.replace(/\n\s*/g, " "))
    .join("");
  const opens = /[([{]$/.test(printed.split("\n", 1)[0]);
  return opens && joined.length > 60 ? printed : joined;
}
