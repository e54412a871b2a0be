/** Notices a result that is for another time, or that comes later. */

import type { Node } from "@babel/types";
import type { Comments } from "../parse/comments.ts";
import { outsideLiterals } from "../parse/printed.ts";
import { isFunction, type Path, walk } from "../parse/syntax.ts";

/** A comment that sets the scene, as in "If today is 6 October 2014". */
const SUPPOSES =
  /\b(?:if|assum\w+|suppos\w+)(?: that)? (?:today|now|the current (?:date|time)|(?:the|your) (?:\w+ )?time ?zone)\b/i;

/** A comment that stands for a wait which the code does not make. */
const TIME_PASSES =
  /^\W*(?:after \d+ ?(?:ms|(?:milli)?seconds?)|\d+ ?(?:ms|(?:milli)?seconds?) later)\W*$/i;

/** Code that leaves some of its work for later. */
const DEFERS =
  /\b(set(Timeout|Interval|Immediate)|nextTick|queueMicrotask|then|on|addEventListener|subscribe)\(/;

/** Whether the code between two offsets may print after it has ended. */
export function printsLater(
  { code }: Comments,
  start: number,
  end: number,
): boolean {
  const text = outsideLiterals(code.slice(start, end));
  return DEFERS.test(text) && !/\bawait\b/.test(text);
}

/** Whether a statement hands on a function, which may be called at any time. */
export function passesFunction({ node }: Path): boolean {
  return walk(node).some((path) =>
    path.key === "arguments" &&
    (isFunction(path) || Object(path.node).object?.name === "console")
  );
}

/** Whether a statement is a chain of promises that nothing waits for. */
export function endsInThen(node: Node): boolean {
  if (node.type !== "ExpressionStatement") return false;
  const { callee } = Object(node.expression);
  return /^(then|catch|finally)$/.test(callee?.property?.name);
}

/** Whether a comment above the end of the statement at `path` supposes a time that is not now. */
export function isSupposed({ node }: Path, { code, list }: Comments): boolean {
  return list.some(({ value, start }) =>
    start! < node.end! && (SUPPOSES.test(value) ||
      TIME_PASSES.test(value) && !/\bawait\b|\bsetTimeout\b/.test(code))
  );
}
