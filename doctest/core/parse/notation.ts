/** Shiki's marks in comments, such as `// [!code highlight]`. */

import type { Syntax } from "./example.ts";
import { commentFinder, OPENER } from "./comment_finder.ts";

/** One `[!code …]`. */
export interface Mark {
  /** `highlight`, `++`, `word` and so on. */
  kind: string;
  word?: string;
  /** The first and last line that it is about, from 0, as they are written. */
  from: number;
  to: number;
}

/** Code without its marks. */
export interface Notation {
  code: string;
  marks: Mark[];
  /** For each line of `code`, its number from 0 as it is written. */
  rows: number[];
  /** Where an offset of the code as it is written lies in `code`. */
  offsetOf(written: number): number;
  /** The stretches of the code as it is written that marks take up beside code. */
  spans: number[][];
}

const MARK = String
  .raw`\[!code (?:(\+\+|--|highlight|hl|focus|error|warning|info)|word:((?:\\.|[^:\]\\])+))(?::(\d+))?\]`;

/** A row of marks, with the start and end of its comment where it touches them. */
const MARKS = new RegExp(
  String.raw`(?<open>(?:${OPENER})\s*)?(?<marks>${MARK}(?:\s*${MARK})*)` +
    String.raw`(?<close>\s*(?:\*/\}?|-->))?`,
  "g",
);

/** The character that keeps `[!!code` or `[\!code` from being a mark. */
const ESCAPE = /(?<=\[)[!\\](?=!code )/g;

/** Code in which nothing is a mark. */
export function verbatim(code: string): Notation {
  const rows = code.split("\n").map((_, row) => row);
  return { code, marks: [], rows, offsetOf: (written) => written, spans: [] };
}

/** Takes the marks out of `written`. One on a line of its own is about the next. */
export function readNotation(written: string, syntax?: Syntax): Notation {
  if (!written.includes("!code ")) return verbatim(written);
  const lines = written.replace(/\n$/, "").split("\n");
  const commentAt = commentFinder(written, syntax);
  const marks: Mark[] = [];
  const rows: number[] = [];
  const removed: [start: number, end: number][] = [];
  const spans: number[][] = [];
  let offset = 0;
  lines.forEach((line, row) => {
    const start = offset;
    offset += line.length + 1;
    const found = [...line.matchAll(MARKS)].filter(({ index, groups }) =>
      commentAt(start + index + (groups!.open?.length ?? 0)) !== undefined
    );
    const marked = found.map((match) => rangeToRemove(line, match));
    const ranges = [
      ...marked,
      ...[...line.matchAll(ESCAPE)].map(({ index }) => [index, index + 1]),
    ];
    const isAlone = found.length > 0 &&
      line.split("").every((char, i) =>
        /\s/.test(char) || ranges.some(([from, to]) => from <= i && i < to)
      );
    if (isAlone) removed.push([start, offset]);
    else {
      rows.push(row);
      spans.push(...marked.map(([from, to]) => [start + from, start + to]));
      for (const [from, to] of ranges) removed.push([start + from, start + to]);
    }
    for (const [text] of found) {
      marks.push(...marksIn(text, isAlone ? row + 1 : row));
    }
  });

  let [code, at] = ["", 0];
  const gaps = removed.sort(([a], [b]) => a - b).map(([start, end]) => {
    const gap = [Math.max(start, at), end];
    code += written.slice(at, gap[0]);
    at = end;
    return gap;
  });
  const offsetOf = (place: number) =>
    gaps.reduce(
      (shown, [start, end]) =>
        shown - Math.max(0, Math.min(place, end) - start),
      place,
    );
  return { code: code + written.slice(at), marks, rows, offsetOf, spans };
}

/** The text of a comment that the reader never sees, so that it parts nothing. */
export const UNSEEN = new RegExp(String.raw`^(?:\s*${MARK})+\s*$|^! *$`);

/** The marks at the start of a text. */
export const LEADING_MARKS = new RegExp(String.raw`^(?:${MARK}[ \t]*)*`);

/** The marks at the end of a line, with the comment that holds only them. */
export const TRAILING_MARKS = new RegExp(
  String.raw`(?:[ \t]*(?://[ \t]*)?${MARK})+(?=\s*$)`,
);

/**
 * The code that runs: marks, and the lines that they show as removed, are
 * blanked out. Every offset holds.
 */
export function withoutNotation(written: string, syntax: Syntax): string {
  if (!written.includes("[!code ")) return written;
  const { marks, spans } = readNotation(written, syntax);
  const removed = marks.filter(({ kind }) => kind === "--");
  const blanked = spans.reduce(
    (code, [from, to]) =>
      code.slice(0, from) + " ".repeat(to - from) + code.slice(to),
    written,
  );
  return blanked.split("\n").map((line, row) =>
    removed.some(({ from, to }) => from <= row && row <= to)
      ? (/^\s*\/\/./.test(line) ? "//!" : "").padEnd(line.length)
      : line
  ).join("\n");
}

/** The marks, and their comment too if it holds nothing else. */
function rangeToRemove(line: string, match: RegExpExecArray): number[] {
  const { open = "", marks, close } = match.groups!;
  const end = match.index + match[0].length;
  const rest = line.slice(end);
  const spaceBefore = (at: number) => line.slice(0, at).trimEnd().length;
  const spaceAfter = (at: number) =>
    line.length - line.slice(at).trimStart().length;
  if (open && rest.trim() === "") {
    return [spaceBefore(match.index), line.length];
  }
  if (open && (close || /^\s*\/\//.test(rest))) {
    return [match.index, spaceAfter(end)];
  }
  const from = match.index + open.length;
  return [spaceBefore(from), from + marks.length];
}

function marksIn(text: string, from: number): Mark[] {
  return [...text.matchAll(new RegExp(MARK, "g"))]
    .map(([, kind = "word", word, count]) => ({
      kind,
      word: word?.replace(/\\(.)/g, "$1"),
      from,
      to: count ? from + Number(count) - 1 : word ? Infinity : from,
    }));
}
