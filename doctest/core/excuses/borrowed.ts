/** Finds the failures that lie in what an example takes from other blocks. */

import type { Failure } from "../parse/example.ts";
import { type Excuse, type Situation, unknownName } from "./excuse.ts";

/** The excuse of an example that takes something from a block that is not sound. */
export const UNSOUND_BASIS: Excuse = {
  reason: "it builds on a block that failed or was not run",
};

/** Whether a failure lies in what an example takes from another block. */
export function isBorrowed(
  { line }: Failure,
  { example, program }: Situation,
): boolean {
  if (!example.borrows && !example.files || line === example.line) return false;
  return !program.rows.some((row) =>
    row.line === line && row.start >= program.ownStart
  );
}

/** Whether it is a type error in a borrowed line, for which the block that has it answers. */
export function isEarlierTypeError(
  failure: Failure,
  situation: Situation,
): boolean {
  return failure.cause === "type" && !unknownName(failure.message) &&
    isBorrowed(failure, situation);
}

/** The lines of the page that an example takes from other blocks. */
export function borrowedLines({ example, program }: Situation): number[] {
  if (!example.borrows && !example.files) return [];
  const { rows, code, ownStart } = program;
  return rows.filter(({ start }, i) =>
    start < ownStart && code.slice(start, start + 2) !== ";\n" &&
    code.slice(start, rows[i + 1].start).trim() !== ""
  ).map(({ line }) => line);
}
