/** Colour, where the reader has a terminal that wants it. */

import process from "node:process";
import { isatty } from "node:tty";

const CODES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33 };

/** Gives text a style. */
export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Leaves text as it is. */
export const plain: Paint = (_, text) => text;

/** How to paint what goes to standard output. */
export function terminalPaint(): Paint {
  const forced = !["", "0"].includes(process.env.FORCE_COLOR ?? "");
  if (!forced && (process.env.NO_COLOR || !isatty(1))) return plain;
  return (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m`;
}
