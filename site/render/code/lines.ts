/** How a block's lines and words are marked. */

import type { Span } from "./html.ts";
import type { Mark, Notation } from "../../../doctest/core/parse/notation.ts";

/** The class that a kind of mark gives its line, besides `marked`. */
const CLASSES: Record<string, string> = {
  "++": "added",
  "--": "removed",
  error: "error",
  warning: "warning",
  focus: "focused",
};

/** A span for each line. `highlighted` lists lines as written, as in `1,3-5`. */
export function lineSpans(notation: Notation, highlighted = ""): Span[] {
  const ranges = /^[\d\s,-]*$/.test(highlighted)
    ? [...highlighted.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)]
    : [];
  const listed = ranges.map(([, from, to = from]) => (
    { kind: "highlight", from: Number(from) - 1, to: Number(to) - 1 }
  ));
  const marks = [...listed, ...notation.marks.filter(({ word }) => !word)];
  return linesOf({ ...notation, marks }).map(({ text, start, marks }) => {
    const classes = new Set(
      marks.flatMap(({ kind }) => ["marked", CLASSES[kind] ?? "marked"]),
    );
    // Where a line wraps, the rest hangs under its own indentation.
    const indent = /^\s*/.exec(text)![0].replaceAll("\t", "  ").length;
    return {
      start,
      end: start + text.length,
      attributes: `class="${["line", ...classes].join(" ")}"` +
        (indent > 0 ? ` style="--indent:${indent}"` : ""),
    };
  });
}

/** A span for each place of a word that `[!code word:…]` names. */
export function wordSpans(notation: Notation): Span[] {
  if (!notation.marks.some(({ word }) => word)) return [];
  return linesOf(notation).flatMap(({ text, start, marks }) =>
    marks.flatMap(({ word }) => {
      let end = start;
      return (word ? text.split(word).slice(0, -1) : []).map((before) => {
        end += before.length + word!.length;
        return { start: end - word!.length, end, attributes: 'class="word"' };
      });
    })
  ).sort((a, b) => a.start - b.start);
}

/** The code that runs and is copied. */
export interface Kept {
  code: string;
  /** Where an offset of `code` lies in the code as it is shown. */
  shownAt(offset: number): number;
}

/** The code without the lines that `[!code --]` shows as removed. */
export function withoutRemoved(notation: Notation): Kept {
  const isRemoval = ({ kind }: Mark) => kind === "--";
  if (!notation.marks.some(isRemoval)) {
    return { code: notation.code, shownAt: (offset) => offset };
  }
  let code = "";
  const moves = linesOf(notation).filter(({ marks }) => !marks.some(isRemoval))
    .map(({ text, start }) => {
      const move = { from: code.length, by: start - code.length };
      code += `${text}\n`;
      return move;
    });
  const shownAt = (offset: number) =>
    offset + (moves.findLast(({ from }) => from <= offset)?.by ?? 0);
  return { code, shownAt };
}

function linesOf(
  { code, rows, marks }: Notation,
): { text: string; start: number; marks: Mark[] }[] {
  let next = 0;
  return code.replace(/\n$/, "").split("\n").map((text, i) => {
    const start = next;
    next += text.length + 1;
    const own = marks.filter(({ from, to }) =>
      from <= rows[i] && rows[i] <= to
    );
    return { text, start, marks: own };
  });
}
