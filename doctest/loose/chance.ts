/** Notices a result that is only a sample, since chance or the clock decides it. */

import type { Comments } from "../parse/comments.ts";
import { declaredNames } from "../parse/names.ts";
import { outsideLiterals } from "../parse/printed.ts";
import type { Path } from "../parse/syntax.ts";

const UNSTEADY =
  /(?:\b(?:random|shuffle|sample)(?:[A-Z]\w*)?|Random\w*|\b(?:uuid\w*|uid|nanoid|now))\(|new Date\(\)/;

/** A comment that sets the scene, as in "If today is 6 October 2014". */
const SUPPOSES =
  /\b(?:if|assum\w+|suppos\w+)(?: that)? (?:today|now|the current (?:date|time))\b/i;

/** Whether the result of the statement at `path` differs from run to run. */
export function isUnsteady(path: Path, comments: Comments): boolean {
  const { code, list, paths } = comments;
  const textOf = ({ node }: Path) =>
    outsideLiterals(code.slice(node.start!, node.end!));
  const own = textOf(path);
  const words = new Set(own.match(/[\w$]+/g));
  const sources = paths.filter(({ node }) =>
    node.type === "VariableDeclarator" &&
    declaredNames(node).some((name) => words.has(name))
  );
  // A length or a type is the same whatever is drawn.
  if (/\.(length|size)\b|\btypeof\b|\binstanceof\b| [<>]=? /.test(own)) {
    return false;
  }
  return [path, ...sources].some((one) => UNSTEADY.test(textOf(one))) ||
    list.some(({ value, start }) =>
      start! < path.node.end! && SUPPOSES.test(value)
    );
}
