/** Prints values as Deno does, with Node's `inspect`, from which Deno's comes. */

import { formatWithOptions, inspect } from "node-inspect-extracted";
import { AS_DENO } from "../../../doctest/core/claims/spellings.ts";

const asDeno = { ...AS_DENO, breakLength: 80, compact: 3 };

/** What `console.log` prints for these arguments. */
export function format(args: unknown[]): string {
  return formatWithOptions(asDeno, ...args);
}

/** What it prints on Node. */
export function formatAsNode(args: unknown[]): string {
  return formatWithOptions({}, ...args);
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
