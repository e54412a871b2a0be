/** Makes the examples of a page fit to be checked as their readers take them. */

import type { Example, Syntax } from "../parse/example.ts";
import { withoutNotation } from "../parse/notation.ts";
import type { Preamble } from "../parse/preamble.ts";
import { parseModule, type Tree } from "../parse/syntax.ts";
import { sortUnknown } from "./assumptions.ts";
import { Lender } from "./borrow.ts";
import { othersBlocks } from "./comparisons.ts";
import { hasElision } from "./elision.ts";
import { fragmentOf } from "./fragment.ts";
import { findLooseMarks } from "./marks.ts";
import { type Names, namesOf } from "./names.ts";
import { excusedLines, OVERLOOKED } from "./overlooked.ts";
import { declareAssigned, nestRepeats } from "./repair.ts";
import { type Library, PageScope } from "./scope.ts";
import { SIGNATURE } from "./signature.ts";

/** Twoslash's way to say that a block does not compile. */
export const EXPECTS_ERRORS = /^\/\/ ?@errors:/m;

/** The grammars to try when a block does not parse in its own. */
const WIDER: Record<Syntax, Syntax[]> = {
  js: ["jsx", "ts", "tsx"],
  jsx: ["tsx"],
  ts: ["tsx"],
  tsx: ["ts"],
};

/** A block, once it has been made to parse if it can be. */
interface Reading {
  example: Example;
  code: string;
  tree: Tree;
  names?: Names;
  /** Whether it may be mended. One that was written for a checker may not. */
  isFree: boolean;
  statesResult(): boolean;
}

/** Gives each example its grammar, its scope, and what it takes for granted. */
export function loosen(
  examples: Example[],
  library: Library,
  preamble: Preamble,
  isJsdoc = false,
): void {
  const page = new PageScope(library, preamble);
  const readings = examples.map(read);
  const elsewhere = new Set(
    readings.flatMap(({ names, code }) => [
      ...names?.bound ?? [],
      ...code.match(/(?<=[\w)]\.)[\w$]+(?=\()|(?<=^\s+)[\w$]+(?=: )/gm) ?? [],
    ]),
  );
  const subjectOf = (i: number) => examples[i]?.heading.split(" > ")[0];
  const others = othersBlocks(examples, library.isNamed);
  let switches: string[] = [];
  readings.forEach((reading, i) => {
    if (others.has(reading.example) && reading.isFree && reading.names) {
      // It takes no names from the project or the page, and gives none.
      Object.assign(reading.example, {
        fragment: "it shows another tool",
        mistakes: {},
        scope: {},
      });
      return;
    }
    // A reader sees one documentation comment at a time.
    if (isJsdoc && subjectOf(i) !== subjectOf(i - 1)) page.startAfresh();
    place(reading, page, elsewhere);
    if (isJsdoc) return;
    if (switches.length > 0) reading.example.switches = switches;
    switches = [...new Set([...switches, ...switchesIn(reading.tree)])];
  });
}

function read(example: Example): Reading {
  const { flags } = example;
  let code = withoutNotation(example.code, example.syntax);
  let tree = parseWidely(example, code);
  const expectsErrors = !!flags.compileFail || EXPECTS_ERRORS.test(code);
  const isFree = !expectsErrors && !flags.ignore && !flags.exercise &&
    !/^\/\/ ?@filename:/m.test(code) && example.problems.length === 0;
  const statesResult = () =>
    !!example.output ||
    findLooseMarks(code, example.syntax, tree).claims.length > 0;
  const fragment = isFree && fragmentOf(code, example, tree, statesResult);
  if (fragment && fragment.whole) {
    example.fragment = fragment.reason;
    example.whole = code = fragment.whole;
    tree = parseWidely(example, code);
  } else if (fragment) example.skipReason = fragment.reason;
  const { file } = tree;
  example.loose = true;
  if (!expectsErrors) {
    example.overlooked = OVERLOOKED;
    example.excused = file && excusedLines({ ...example, code }, file);
  }
  if (isFree && file && hasElision(file)) example.hasElision = true;
  const names = file && namesOf(file);
  return { example, code, tree, isFree, names, statesResult };
}

function place(
  reading: Reading,
  page: PageScope,
  elsewhere: Set<string>,
): void {
  const { example, code, tree: { file, error }, names, isFree } = reading;
  if (!file || !names) return;
  const block = new Lender(example, code, file);
  const unknown = page.resolve(block, names, reading.statesResult);
  if (isFree && !example.fragment) {
    if (error) example.fragment = nestRepeats(example, file);
    for (const name of declareAssigned(example, names, unknown)) {
      unknown.delete(name);
    }
  }
  if (isFree) {
    sortUnknown({ ...reading, file, names, unknown, elsewhere }, page);
  }
  const lends = isFree && !example.included && example.fragment !== SIGNATURE;
  // An outline of what the library exports describes it, and does not replace it.
  const isOutline = !!example.fragment || !!example.hasElision;
  const lent = names.declared.filter((name) =>
    !isOutline || !page.library.find(name, false)
  );
  page.add(block, names.imported, lends ? [...lent, ...names.added] : []);
  const isWhole = !isOutline && !example.assumed?.length &&
    !example.needs?.length && !error;
  if (lends && isWhole && example.borrows && !reading.statesResult()) {
    page.addChanges(block);
  }
}

/** The names in statements such as `enablePlugins();`. */
function switchesIn({ file }: Tree): string[] {
  return (file?.program.body ?? []).flatMap((node) => {
    const call = node.type === "ExpressionStatement" && node.expression;
    return call && call.type === "CallExpression" &&
        call.arguments.length === 0 && call.callee.type === "Identifier"
      ? call.callee.name
      : [];
  });
}

/** JSX and types turn up in fences marked `js`. */
function parseWidely(example: Example, code: string): Tree {
  let best = parseModule(code, example.syntax);
  for (const syntax of WIDER[example.syntax]) {
    if (best.file) break;
    const tree = parseModule(code, syntax);
    // If none fits, the real mistake is the one that lies furthest on.
    if (!tree.file && tree.error.at <= best.error.at) continue;
    [example.syntax, best] = [syntax, tree];
  }
  return best;
}
