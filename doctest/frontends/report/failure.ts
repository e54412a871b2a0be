/** Writes a failure out for a person: where, which line, and what happened. */

import type { Result } from "../../project/test.ts";
import { type Failure, splitLines } from "../../core/parse/example.ts";
import { diffLines, valueLines } from "./diff.ts";
import { type Paint, plain } from "./paint.ts";
import { placeOf, shorten, visible } from "./reporter.ts";

/** Values up to this length are easier to compare in a sentence. */
const SHORT = 60;

/** All the failures of a result, and the end of what it printed. */
export function describeFailures(result: Result, paint: Paint = plain): string {
  const { page, failures, printed = "" } = result;
  const source = splitLines(page.source.text);
  const parts = failures.map((failure) => {
    const [first, ...rest] = explanation(failure, paint);
    return [
      `${paint("bold", visible(placeOf(result, failure)))}: ${first}`,
      ...rest.map((line) => `  ${line}`),
      ...failure.fault
        ? []
        : excerpt(source[failure.line - 1] ?? "", failure, paint),
    ].join("\n");
  });
  const isShown = failures.some(({ fix }) => fix?.kind === "output");
  if (printed.trim() !== "" && !isShown) {
    const lines = splitLines(printed.trimEnd());
    const title = lines.length > 10 ? "The end of its output:" : "Its output:";
    const end = lines.slice(-10).map((line) =>
      `  ${visible(shorten(line, 200))}`
    );
    parts.push([paint("dim", title), ...end].join("\n"));
  }
  return parts.join("\n\n");
}

function explanation({ message, sides, fix }: Failure, paint: Paint): string[] {
  const sentence = visible(shorten(message)).split("\n");
  if (!sides) return sentence;
  const { claimed, actual } = sides;
  const isOutput = fix?.kind === "output";
  const isLong = claimed.length > SHORT && actual.length > SHORT;
  if (!(isOutput ? claimed && actual : isLong)) return sentence;
  const split = isOutput ? splitLines : valueLines;
  const diff = diffLines(split(claimed), split(actual), paint);
  if (!diff) return sentence;
  const hint = message.slice(message.lastIndexOf(actual) + actual.length);
  return [
    `The ${isOutput ? "output" : "value"} is not what was claimed`,
    ...diff,
    ...visible(hint).split("\n").filter(Boolean),
  ];
}

function excerpt(text: string, at: Failure, paint: Paint): string[] {
  if (text.trim() === "") return [];
  const start = Math.max(0, at.column - 100);
  const shown = visible(text.slice(start, start + 200));
  const lead = visible(text.slice(start, at.column - 1)).replace(/[^\t]/g, " ");
  const gutter = (label: string) => paint("dim", `${label.padStart(6)} |`);
  return [
    `${gutter(`${at.line}`)} ${shown}`,
    `${gutter("")} ${lead}${paint("red", "^")}`,
  ];
}
