/** Makes the examples of a page fit to be checked as their readers take them. */

import type { Example, Scope, Syntax } from "../parse/example.ts";
import { withoutNotation } from "../parse/notation.ts";
import { parseModule, type Tree } from "../parse/syntax.ts";
import { whyFragment } from "./fragment.ts";
import { whyLacking } from "./lacking.ts";
import { findLooseMarks } from "./marks.ts";
import { namesOf } from "./names.ts";
import { excusedLines, OVERLOOKED } from "./overlooked.ts";
import { declareAssigned, nestRepeats } from "./repair.ts";
import { type Library, PageScope } from "./scope.ts";

/** Twoslash's way to say that a block does not compile. */
export const EXPECTS_ERRORS = /^\/\/ ?@errors:/m;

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
  for (const example of examples) loosenOne(example, page);
}

function loosenOne(example: Example, page: PageScope): void {
  const { flags, included } = example;
  const code = withoutNotation(example.code, example.syntax);
  const tree = parseWidely(example, code);
  const { file } = tree;
  const hasClaims = () =>
    !!example.output ||
    findLooseMarks(code, example.syntax, tree).claims.length > 0;
  const expectsErrors = !!flags.compileFail || EXPECTS_ERRORS.test(code);
  // A block that was written for a checker is neither skipped nor mended.
  const isFree = !expectsErrors && !flags.ignore && !flags.exercise &&
    !/^\/\/ ?@filename:/m.test(code) && example.problems.length === 0;
  example.loose = true;
  if (!expectsErrors) {
    example.overlooked = OVERLOOKED;
    example.excused = file && excusedLines(example, file);
  }
  if (isFree) example.skipReason = whyFragment(code, tree, hasClaims);
  if (!file) return;

  const names = namesOf(file);
  const { isPrivateType } = page.library;
  const unresolved = page.resolve(example, names);
  if (isFree) {
    example.skipReason ??= whyLacking({
      example,
      file,
      hasClaims,
      isPrivateType,
      ...names,
      ...unresolved,
    }) ??
      (tree.error && nestRepeats(example, file));
  }
  const { unknown } = unresolved;
  const isRun = isFree && !example.skipReason && !flags.noRun && !included;
  const assigned = isRun ? declareAssigned(example, names, unknown) : [];
  const isSound = isRun && !tree.error && unknown.length === assigned.length;
  page.add(
    example,
    names.imported,
    isSound ? [...names.declared, ...assigned] : [],
  );
}

/** JSX and types turn up in fences marked `js`. */
function parseWidely(example: Example, code: string): Tree {
  const own = parseModule(code, example.syntax);
  for (const syntax of own.file ? [] : WIDER[example.syntax]) {
    const tree = parseModule(code, syntax);
    if (!tree.file) continue;
    example.syntax = syntax;
    return tree;
  }
  return own;
}
