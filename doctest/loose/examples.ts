/** Makes the examples of a page fit to be checked as their readers take them. */

import type { Example, Scope, Syntax } from "../parse/example.ts";
import { parseModule, type Tree } from "../parse/syntax.ts";
import { whyBrowser, whyFragment, whyUsage } from "./fragment.ts";
import { findLooseMarks } from "./marks.ts";
import { namesOf } from "./names.ts";
import { excusedLines, OVERLOOKED } from "./overlooked.ts";
import { declareAssigned, nestRepeats } from "./repair.ts";
import { type Library, PageScope } from "./scope.ts";

/** The grammars to try when a block does not parse in its own. */
const WIDER: Record<Syntax, Syntax[]> = {
  js: ["jsx", "ts", "tsx"],
  jsx: ["tsx"],
  ts: ["tsx"],
  tsx: ["ts"],
};

/** Gives each example its scope and its grammar, or the reason to skip it. */
export function loosen(
  examples: Example[],
  library: Library,
  preamble: Scope,
): void {
  const page = new PageScope(library, preamble);
  for (const example of examples) {
    const { flags, code } = example;
    const expectsErrors = !!flags.compileFail || /\/\/ *@errors:/.test(code);
    example.loose = true;
    if (!expectsErrors) example.overlooked = OVERLOOKED;
    const tree = parseWidely(example);
    const hasClaims = () =>
      !!example.output ||
      findLooseMarks(code, example.syntax, tree).claims.length > 0;
    const isFree = !expectsErrors && !flags.ignore && !flags.exercise &&
      example.problems.length === 0;
    if (isFree) example.skipReason = whyFragment(code, tree, hasClaims);
    if (!tree.file) continue;
    if (!expectsErrors) example.excused = excusedLines(example, tree.file);
    const names = namesOf(tree.file);
    const unresolved = page.resolve(example, names);
    if (isFree && !example.skipReason) {
      const usage = whyUsage(tree.file, names, unresolved);
      const isAlone = !example.previous && !flags.noRun;
      example.skipReason = (usage && !hasClaims() ? usage : undefined) ??
        (isAlone ? whyBrowser(code, names, example.scope) : undefined) ??
        (tree.error && nestRepeats(example, tree.file));
    }
    const isRunnable = isFree && !example.skipReason;
    const { unknown } = unresolved;
    const assigned = isRunnable && !example.included
      ? declareAssigned(example, names, unknown)
      : [];
    names.declared.push(...assigned);
    const runs = isRunnable && !flags.noRun && !example.included &&
      unknown.length === assigned.length && !tree.error;
    page.add(example, names, runs);
  }
}

/** JSX and types turn up in fences marked `js`. */
function parseWidely(example: Example): Tree {
  const own = parseModule(example.code, example.syntax);
  for (const syntax of own.file ? [] : WIDER[example.syntax]) {
    const tree = parseModule(example.code, syntax);
    if (!tree.file) continue;
    example.syntax = syntax;
    return tree;
  }
  return own;
}
