/** Prints values as Deno does, with Node's `inspect`, from which Deno's comes. */

import { formatWithOptions, inspect } from "node-inspect-extracted";

/** Node prefers single quotes and Deno double ones. */
function stylize(text: string, style: string): string {
  if (style !== "string" || text.includes('"')) return text;
  return `"${
    text.slice(1, -1).replace(/\\(.)/g, (all, c) => c === "'" ? c : all)
  }"`;
}

const asDeno = { stylize, depth: 4, breakLength: 80, compact: 3 };

/** What `console.log` prints for these arguments. */
export function format(args: unknown[]): string {
  return formatWithOptions(asDeno, ...args);
}

/** A value, with nothing left out. */
export function inspectWhole(value: unknown): string {
  return inspect(value, {
    ...asDeno,
    depth: Infinity,
    maxArrayLength: Infinity,
    maxStringLength: Infinity,
  });
}

/** A value, printed with some of `inspect`'s options. */
export function inspectWith(value: unknown, options?: object): string {
  return inspect(value, { ...asDeno, ...options });
}
