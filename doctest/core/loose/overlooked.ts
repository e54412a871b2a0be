/** Says which of the compiler's errors do not count against an example. */

import type { File } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { isStatement, walk } from "../parse/syntax.ts";

/** What a strict project forbids, but what is not wrong with an example. */
export const OVERLOOKED: number[] = [
  // A name that is declared and not used, or code that is not reached.
  [6133, 6138, 6192, 6196, 6198, 6199, 6205, 7027, 7028, 7029, 7030, 2695],
  // A type that is left out.
  [
    2347,
    2683,
    7005,
    7006,
    7008,
    7009,
    7010,
    7011,
    7015,
    7016,
    7017,
    7018,
    7019,
  ],
  [7022, 7023, 7024, 7031, 7034, 7052, 7053],
  // A check for null, undefined or unknown that is left out.
  [2454, 2531, 2532, 2533, 2564, 2571, 2722, 18046, 18047, 18048, 18049],
  // A test whose answer the compiler knows, which is the example's point.
  [2367, 2774, 2839, 2845, 2869, 2871, 2872, 2873],
  // A body or an abstract member that is left out, and JSX that the project is not set up for.
  [2355, 2515, 2654, 2874, 2875, 2686, 6142, 7026, 17004],
  // A name that is declared twice, in what are several files or alternatives.
  [1184, 2303, 2395, 2440, 2528, 2687],
  // What depends on the version of JavaScript that the project compiles to.
  [1501, 1503, 2729, 2737, 2802, 18028],
  // A project's house style for imports, overrides and optional properties.
  [
    1205,
    1294,
    1484,
    1485,
    2375,
    2379,
    2412,
    2834,
    2835,
    4111,
    4114,
    5097,
    6059,
  ],
].flat();

/** A comment which says that its code is wrong on purpose. */
const ON_PURPOSE = new RegExp(
  [
    /^\W*[❌✗✘🚫]/u,
    /^\W*(?:(?:type|compile|compile-time|compiler|ts|typescript|will|should)[ -])?(?:\w*error|throws?|fails?)\b(?! (?:handling|case|message|object))/u,
    /\b(?:(?:will|would) (?:\w+ )?(?:fail|error)|(?<!no )(?:type|compiler?|compilation) error)\b/u,
    /\\@ts-expect-error\b/u,
    /(?:\bnot|n't) (?:compile|type-?check)\b/u,
    // The compiler's own underline, or its words.
    /^\s*[~^]{2,}\s*$|\b(?:is not assignable to|does not exist on type|is missing in type)\b/u,
  ].map(({ source }) => source).join("|"),
  "iu",
);

/** The lines of the page on which an example shows an error, and says so. */
export function excusedLines(
  { line, code }: Example,
  { comments, program }: File,
): number[] {
  const announcing = (comments ?? []).filter(({ value }) =>
    ON_PURPOSE.test(value)
  );
  const spans = (announcing.length > 0 ? walk(program) : [])
    .filter((path) => isStatement(path) || path.key === "properties")
    .map(({ node: { loc } }) => [loc!.start.line, loc!.end.line]);
  /** The lines of the innermost statement that starts or ends on `row`. */
  const around = (row: number) => {
    const [first, last] = spans.findLast((ends) => ends.includes(row)) ??
      [row, row];
    // The compiler may blame the declaration that a wrong member is in.
    const [outer = row] =
      spans.find(([start, end]) => start < row && row < end) ?? [];
    return [
      outer,
      ...Array.from({ length: last - first + 1 }, (_, i) => first + i),
    ];
  };
  const rows = announcing.flatMap(({ loc, start }) => {
    const own = loc!.start.line;
    if (!/(^|\n)[ \t]*$/.test(code.slice(0, start))) return [own];
    const [run] = /^.*(\n[ \t]*\/\/.*)*/.exec(code.slice(start))!;
    return [own - 1, own + run.split("\n").length];
  }).flatMap(around);
  return [...new Set(rows)].map((row) => line + row);
}
