/** Twoslash's cut marks, which say what part of the code a reader is shown. */

import type { Syntax } from "../../../doctest/core/parse/mod.ts";
import { commentFinder } from "../../../doctest/core/parse/comment_finder.ts";

/** Some lines of code between cut marks. */
export interface Stretch {
  start: number;
  end: number;
  isFolded: boolean;
}

const CUT =
  /[ \t]*(\/\/[ \t]*---cut(?:-(before|after|start|end))?---)[ \t]*$/dgm;

/** All of the code but its cut marks, in order. */
export function stretchesOf(code: string, syntax?: Syntax): Stretch[] {
  const commentAt = code.includes("---cut") && commentFinder(code, syntax);
  if (!commentAt) return [{ start: 0, end: code.length, isFolded: false }];
  const cuts = [...code.matchAll(CUT)].filter(({ indices }) => {
    const [start] = indices![1]!;
    return commentAt(start) === start;
  });
  const kinds = cuts.map(([, , kind = "before"]) => kind);
  const first = kinds.lastIndexOf("before") + 1;
  const last = [...kinds, "after"].indexOf("after", first);
  let [start, depth] = [0, 0];
  return [...cuts, undefined].map((cut, i) => {
    const end = cut?.index ?? code.length;
    const stretch = {
      start,
      end,
      isFolded: i < first || i > last || depth > 0,
    };
    if (kinds[i] === "start") depth++;
    if (kinds[i] === "end" && depth > 0) depth--;
    start = end + (cut?.[0].length ?? 0) + 1;
    return stretch;
  }).filter(({ start, end }) => start < end);
}

/** The code without its cut marks. */
export function withoutCuts(code: string, syntax?: Syntax): string {
  const parts = stretchesOf(code, syntax)
    .map(({ start, end }) => code.slice(start, end));
  return parts.map((part, i) =>
    i < parts.length - 1 ? part.replace(/(?<!\n)$/, "\n") : part
  ).join("");
}
