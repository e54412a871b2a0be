/** Mends an `output ellipsis` fence, and keeps the dots that stand for what varies. */

import { diffArrays } from "diff";
import { isOutput, plainOutput } from "../../core/claims/output.ts";
import type { Output } from "../../core/parse/example.ts";

const DOTS = "...";

/** The text for `fence` that `actual` meets, unless its dots cannot be kept. */
export function withDots(fence: Output, actual: string): string | undefined {
  const claimed = plainOutput(fence.text);
  if (!fence.ellipsis || !claimed.includes(DOTS)) return actual;
  // Dots alone claim nothing, so they wait to be filled in.
  if (claimed.replaceAll(DOTS, "").trim() === "") return actual;
  const [patterns, lines] = [claimed.split("\n"), actual.split("\n")];
  const mended = (fence.unordered ? inAnyOrder : inOrder)(patterns, lines)
    .join("\n");
  return isOutput(mended, actual, fence) ? mended : undefined;
}

function fitsLine(pattern: string, line: string): boolean {
  return pattern !== DOTS && isOutput(pattern, line, { ellipsis: true });
}

/** Keeps each of `claimed` that fits, and lets `mend` replace the runs between. */
function align(
  claimed: string[],
  actual: string[],
  comparator: (claimed: string, actual: string) => boolean,
  mend: (claimed: string[], actual: string[]) => string[],
): string[] {
  const result: string[] = [];
  let [from, to, wrong, extra] = [0, 0, 0, 0];
  const flush = () => {
    result.push(
      ...mend(
        claimed.slice(from, from += wrong),
        actual.slice(to, to += extra),
      ),
    );
    wrong = extra = 0;
  };
  for (const change of diffArrays(claimed, actual, { comparator })) {
    if (change.removed) wrong += change.count;
    else if (change.added) extra += change.count;
    else {
      flush();
      result.push(...claimed.slice(from, from += change.count));
      to += change.count;
    }
  }
  flush();
  return result;
}

/** What stands before the first dots and after the last keeps its place. */
function aroundDots(
  claimed: string[],
  actual: string[],
  mend: (claimed: string | undefined, actual: string) => string,
): string[] {
  const first = claimed.indexOf(DOTS);
  if (first < 0) return actual.map((one, i) => mend(claimed[i], one));
  const after = claimed.length - 1 - claimed.lastIndexOf(DOTS);
  const tail = actual.slice(Math.max(first, actual.length - after));
  return [
    ...actual.slice(0, first).map((one, i) => mend(claimed[i], one)),
    DOTS,
    ...tail.map((one, i) => mend(claimed.at(i - tail.length), one)),
  ];
}

function inOrder(patterns: string[], lines: string[]): string[] {
  return align(patterns, lines, fitsLine, (wrong, actual) => {
    const hasGap = wrong.includes(DOTS);
    return hasGap || wrong.length === actual.length
      ? aroundDots(wrong, actual, mendLine)
      : actual.map((line) => mendLine(likest(wrong, line), line));
  });
}

function inAnyOrder(patterns: string[], lines: string[]): string[] {
  const left = new Set(lines.keys());
  const take = (at?: number) => at !== undefined && left.delete(at);
  const kept = new Set(
    [...patterns.keys()]
      // A line goes to the pattern that says the most about it.
      .sort((a, b) => patterns[b].length - patterns[a].length)
      .filter((i) =>
        take([...left].find((at) => fitsLine(patterns[i], lines[at])))
      ),
  );
  const mended = patterns.flatMap((pattern, i) => {
    if (kept.has(i) || pattern === DOTS) return pattern;
    const line = likest([...left].map((at) => lines[at]), pattern);
    take([...left].find((at) => lines[at] === line));
    return line === undefined ? [] : mendLine(pattern, line);
  });
  return patterns.includes(DOTS)
    ? mended
    : [...mended, ...[...left].map((at) => lines[at])];
}

function wordsOf(line: string): string[] {
  return line.match(/\.\.\.|\p{L}+|\p{N}+|./gu) ?? [];
}

/** The one of `lines` that shares the most words with `line`. */
function likest(lines: string[], line: string): string | undefined {
  const words = new Set(wordsOf(line).filter((word) => word.trim()));
  const shares = lines.map((one) =>
    wordsOf(one).filter((word) => words.has(word)).length
  );
  return lines[shares.indexOf(Math.max(...shares))];
}

function mendLine(pattern: string | undefined, line: string): string {
  if (!pattern?.includes(DOTS)) return line;
  const mended = align(
    wordsOf(pattern),
    wordsOf(line),
    // A space is found anywhere, so it tells nothing of where the dots end.
    (claimed, actual) => claimed === actual && claimed !== " ",
    (wrong, actual) => aroundDots(wrong, actual, (_, word) => word),
  ).join("");
  return fitsLine(mended, line) ? mended : line;
}
