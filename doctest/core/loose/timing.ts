/** Notices a result that chance or the clock decides, or that comes later. */

import type { Node } from "@babel/types";
import type { Comments } from "../parse/comments.ts";
import { declaredNames } from "../parse/names.ts";
import { outsideLiterals } from "../parse/printed.ts";
import { isFunction, type Path, walk } from "../parse/syntax.ts";

const UNSTEADY =
  /(?:\b(?:random|shuffle|sample)(?:[A-Z]\w*)?|Random\w*|\b(?:uuid\w*|uid|nanoid|draw|now))\(|new Date\(\)|Math\.random/;

/** A comment that sets the scene, as in "If today is 6 October 2014". */
const SUPPOSES =
  /\b(?:if|assum\w+|suppos\w+)(?: that)? (?:today|now|the current (?:date|time)|(?:the|your) (?:\w+ )?time ?zone)\b/i;

/** A comment that stands for a wait which the code does not make. */
const TIME_PASSES =
  /^\W*(?:after \d+ ?(?:ms|(?:milli)?seconds?)|\d+ ?(?:ms|(?:milli)?seconds?) later)\W*$/i;

/** Code that leaves some of its work for later. */
const DEFERS =
  /\b(set(Timeout|Interval|Immediate)|nextTick|queueMicrotask|then|on|addEventListener|subscribe)\(/;

/** Whether the statement at `path` may print after it has ended. */
export function printsLater({ node }: Path, { code }: Comments): boolean {
  const text = outsideLiterals(code.slice(node.start!, node.end!));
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

/** Whether the `stated` result of the statement at `path` is only a sample. */
export function isUnsteady(
  path: Path,
  comments: Comments,
  stated: string,
): boolean {
  const { code, list, paths } = comments;
  const textOf = ({ node }: Path) =>
    outsideLiterals(code.slice(node.start!, node.end!));
  const own = textOf(path);
  const words = new Set(own.match(/[\w$]+/g));
  const sources = paths.filter(({ node }) =>
    node.type === "VariableDeclarator" &&
    declaredNames(node).some((name) => words.has(name))
  );
  const isSupposed = list.some(({ value, start }) =>
    start! < path.node.end! && (SUPPOSES.test(value) ||
      TIME_PASSES.test(value) && !/\bawait\b|\bsetTimeout\b/.test(code))
  );
  // A length, a type or the answer to a test is the same whatever is drawn.
  const isSteady = /\.(length|size)\b|\btypeof\b/.test(own) ||
    /^(true|false|null|undefined|string|number|Date|\[\]|)$/.test(stated);
  return isSupposed ||
    !isSteady && [path, ...sources].some((one) => UNSTEADY.test(textOf(one)));
}
