/** Tells an unknown name that is a mistake from one that the reader is to supply. */

import { isWithin } from "../nearest.ts";
import { identifiersIn } from "../parse/names.ts";
import { isInType } from "../parse/references.ts";
import { closest, isFunction, type Path } from "../parse/syntax.ts";

/** A name that is made up to stand for the reader's own. */
const PLACEHOLDER =
  /^(?:[Mm]y|[Yy]our|[Ss]ome|do)\p{Lu}|^(?:foo|bar|baz|fn|callback)$/u;

/** The one of `known` that `name` is a slip for, if any. */
export function meantName(
  name: string,
  uses: Path[],
  known: Iterable<string>,
): string | undefined {
  const isCalled = uses.some(isApplied);
  return [...known].find((other) => isSlip(name, other, isCalled));
}

/**
 * Data goes by short plain words, which are often near each other by chance:
 * `data` and `date`, `user` and `users`. What is called seldom does.
 */
function isSlip(name: string, other: string, isCalled: boolean): boolean {
  const shorter = Math.min(name.length, other.length);
  // `getX` and `setX`, `Shop` and `shop`, `rowA` and `row2`, `sortRows` and
  // `sortedRows` are meant to differ.
  const stem = (word: string) =>
    word.replace(/(?<=[a-z])[A-Z\d]$|^[_$]|[_$]$/g, "");
  const isParticiple = (word: string, of: string) =>
    ["", "e"].some((end) => word.replace(/ed(?=[A-Z])/, end) === of);
  if (
    name.slice(1) === other.slice(1) || stem(name) === stem(other) ||
    isParticiple(name, other) || isParticiple(other, name)
  ) {
    return false;
  }
  if (isCalled) {
    if (name[0] === other[0] && name.toLowerCase() === other.toLowerCase()) {
      return true;
    }
    const edits = shorter >= 10 && name[0] === other[0] ? 2 : 1;
    return Math.max(name.length, other.length) >= 4 &&
      isWithin(name, other, edits);
  }
  const singular = (word: string) => word.replace(/s(?=[A-Z]|$)/g, "");
  const isPlural = singular(name) === singular(other);
  const isReordered = [...name].sort().join() === [...other].sort().join();
  return shorter >= 4 && !isPlural && isWithin(name, other, 1) &&
    (shorter >= 8 || isReordered ||
      name.length !== other.length && name[0] === other[0]);
}

/** Whether a name is called, constructed, or given type arguments. */
export function isApplied({ key, parent }: Path): boolean {
  return key === "callee" || key === "tag" ||
    key === "typeName" && !!Object(parent!.node).typeParameters;
}

/**
 * The unknown name that a block is there to show: the one that its heading
 * names, or else the only one that it applies at once, to plain data. If it
 * states no result, that call must be all that it lacks.
 */
export function subjectName(
  unknown: Map<string, Path[]>,
  heading: string,
  { statesResult, lacksMore }: { statesResult: boolean; lacksMore: boolean },
): string | undefined {
  const applied = [...unknown].filter(([name, uses]) =>
    uses.some(isApplied) && !PLACEHOLDER.test(name)
  );
  const words = identifiersIn(heading);
  const named = applied.find(([name]) => words.includes(name));
  if (named || applied.length !== 1) return named?.[0];
  const [[name, uses]] = applied;
  const onlyAnnotates = uses.every((use) =>
    isInType(use) && use.parent?.parent?.node.type !== "TSTypeAliasDeclaration"
  );
  if (!statesResult && (lacksMore || onlyAnnotates)) return;
  // What takes a function is as likely a test runner's, or a framework's.
  const isPlain = (use: Path) =>
    isApplied(use) && !closest(use, isFunction) &&
    // `load().map(…)` stands for whatever gives the reader a value.
    (use.parent!.key !== "object" ||
      Object(use.parent!.node).arguments?.length > 0) &&
    !Object(use.parent!.node).arguments?.some((node: Path["node"]) =>
      isFunction({ node }) || node.type.startsWith("JSX")
    );
  return uses.every(isPlain) ? name : undefined;
}
