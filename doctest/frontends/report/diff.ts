/** Shows where two long texts differ. */

import { diffArrays } from "diff";
import { splitLiterals } from "../../core/parse/printed.ts";
import type { Paint } from "./paint.ts";
import { shorten, visible } from "./reporter.ts";

/** How many equal lines stand on each side of a difference. */
const CONTEXT = 2;
const MOST_LINES = 60;

/** A value's elements, one a line, whatever its layout was. */
export function valueLines(printed: string): string[] {
  return splitLiterals(printed)
    .map((piece, i) =>
      i % 2 === 1 ? piece : piece.replace(/\s+/g, " ")
        .replace(/,? ?([\]}])/g, "\n$1").replace(/([,[{]) ?/g, "$1\n")
    )
    .join("").split("\n").filter((line) => line.trim() !== "");
}

/** The lines of a diff, or nothing if the two have too little in common. */
export function diffLines(
  claimed: string[],
  actual: string[],
  paint: Paint,
): string[] | undefined {
  const changes = diffArrays(claimed, actual, { maxEditLength: 500 });
  if (!changes?.some(({ added, removed }) => added || removed)) return;
  const lines = changes.flatMap(({ added, removed, value }, i) => {
    const rows = value.map((row) => visible(shorten(row, 400)));
    if (added) return rows.map((row) => paint("green", `+ ${row}`));
    if (removed) return rows.map((row) => paint("red", `- ${row}`));
    const head = i === 0 ? 0 : CONTEXT;
    const tail = i === changes.length - 1 ? 0 : CONTEXT;
    const hidden = rows.length - head - tail;
    if (hidden > 1) rows.splice(head, hidden, `… ${hidden} equal lines`);
    return rows.map((row) => paint("dim", `  ${row}`));
  });
  const over = lines.length - MOST_LINES;
  return [
    `${paint("red", "- claimed")}  ${paint("green", "+ actual")}`,
    ...lines.slice(0, MOST_LINES),
    ...over > 0 ? [`… ${over} more lines`] : [],
  ];
}
