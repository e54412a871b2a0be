/** Compares what an example printed with its `output` fence. */

import { type Output, splitLines } from "../parse/example.ts";
import { tidy } from "./print.ts";

/** Output without what does not count: colours, stack frames, trailing space. */
export function plainOutput(text: string): string {
  return tidy(splitLines(text).map((line) => line.trimEnd()).join("\n"))
    .replace(/[^\S\n]+$/gm, "")
    .trimEnd();
}

/** Whether `actual` is what `claimed` says, in the fence's manner. */
export function isOutput(
  claimed: string,
  actual: string,
  { unordered, ellipsis }: Pick<Output, "unordered" | "ellipsis">,
): boolean {
  if (claimed === actual) return true;
  // A fence may show that there is a stack trace, and leave it out.
  const text = claimed.replace(/\n[ \t]+at (\.\.\.|…)$/gm, "");
  if (ellipsis && /^(\s|\.\.\.)*$/.test(text)) return false;
  if (!unordered) return ellipsis ? fitsDots(text, actual) : text === actual;
  const [wanted, lines] = [text.split("\n"), actual.split("\n")];
  if (!ellipsis) return wanted.sort().join("\n") === lines.sort().join("\n");
  const patterns = wanted.filter((line) => line !== "...");
  return (patterns.length < wanted.length ||
    patterns.length === lines.length) && eachHasItsOwn(patterns, lines);
}

/** Each `...` stands for any text. On a line of its own, for any lines or none. */
function fitsDots(pattern: string, text: string): boolean {
  const [first, ...rest] = `\n${pattern}\n`.split("...");
  const padded = `\n${text}\n`;
  if (!padded.startsWith(first)) return false;
  let at = first.length;
  return rest.length === 0 ? padded === first : rest.every((piece, i) => {
    const isLine = piece.startsWith("\n") &&
      (rest[i - 1] ?? first).endsWith("\n");
    const from = isLine ? at - 1 : at;
    const found = i === rest.length - 1
      ? padded.endsWith(piece) ? padded.length - piece.length : -1
      : padded.indexOf(piece, from);
    at = found + piece.length;
    return found >= from;
  });
}

/** Whether each pattern can have a line to itself: a bipartite matching. */
function eachHasItsOwn(patterns: string[], lines: string[]): boolean {
  const owners = new Map<number, string>();
  const place = (pattern: string, tried: Set<number>): boolean =>
    lines.some((line, i) => {
      if (tried.has(i) || !fitsDots(pattern, line)) return false;
      tried.add(i);
      if (owners.has(i) && !place(owners.get(i)!, tried)) return false;
      owners.set(i, pattern);
      return true;
    });
  return patterns.every((pattern) => place(pattern, new Set()));
}
