/** Sorts the names that a block takes from nowhere: assumed, global, or mistaken. */

import type { File } from "@babel/types";
import { type Example, isTyped } from "../parse/example.ts";
import {
  isAccidental,
  isUniversal,
  runtimeWith,
  universalNames,
} from "../parse/globals.ts";
import { declaredNames } from "../parse/names.ts";
import { isInType, outerUses } from "../parse/references.ts";
import type { Path } from "../parse/syntax.ts";
import { meantName, subjectName } from "./mistakes.ts";
import type { Names } from "./names.ts";
import type { PageScope } from "./scope.ts";
import { mayNotRun } from "./subject.ts";

/** A short global is near too many words, as `Math` is near `Match`. */
const GLOBALS = universalNames().filter(({ length }) => length > 5);

/** A block that parses, once its scope is known. */
export interface Resolved {
  example: Example;
  file: File;
  names: Names;
  /** By name, the uses of what nothing accounts for, in it and in what it borrows. */
  unknown: Map<string, Path[]>;
  /** What any block of its page declares or imports, at any depth, or uses as a member. */
  elsewhere: Set<string>;
  statesResult(): boolean;
}

/** Sets the example's `mistakes`, `assumed` and `needs`. */
export function sortUnknown(block: Resolved, page: PageScope): void {
  const { example } = block;
  const unknown = [...block.unknown].filter(([name]) => !isUniversal(name));
  const values = unknown.filter(([, uses]) => !uses.every(isInType));
  const mistakes = findMistakes(block, page);
  const assumed = values.map(([name]) => name)
    .filter((name) => !runtimeWith(name) && !Object.hasOwn(mistakes, name));
  const globals = values.filter(([name, uses]) =>
    runtimeWith(name) && !uses.every(mayNotRun) &&
    !example.code.includes(`typeof ${name}`)
  );
  example.mistakes = mistakes;
  example.assumed = assumed;
  example.likelyTypes = Object.fromEntries(assumed.flatMap((name) => {
    const found = /^[a-z]/.test(name) &&
      page.library.find(name[0].toUpperCase() + name.slice(1), false);
    return found ? [[name, found]] : [];
  }));
  example.needs = [
    ...globals.map(([name]) => name),
    ...ambientNames(block.file),
  ];
  // The compiler would take these for the window's.
  const hidden = isTyped(example.syntax) ? assumed.filter(isAccidental) : [];
  example.declarations = hidden.map((name) => `declare let ${name}: any;`).join(
    "",
  );
}

function findMistakes(
  { example, names, unknown, elsewhere, statesResult }: Resolved,
  page: PageScope,
): NonNullable<Example["mistakes"]> {
  const suspects = new Map(
    [...names.used].filter(([name]) =>
      unknown.has(name) && !isUniversal(name) && !runtimeWith(name) &&
      !isAccidental(name) && !elsewhere.has(name) &&
      !page.library.isElsewhere(name)
    ),
  );
  if (suspects.size === 0 || /^\/\/ ?@noErrors/m.test(example.code)) return {};
  const scope = Object.keys(example.scope ?? {});
  const known = new Set([
    ...names.bound,
    ...scope,
    ...page.names,
    ...GLOBALS,
  ]);
  const mistakes = [...suspects].flatMap(([name, uses]) => {
    const meant = meantName(name, uses, known);
    return meant ? [[name, meant]] : [];
  });
  const standsAlone = !example.previous && !example.fragment &&
    Object.keys(names.imported).length === 0 &&
    !scope.some((name) => names.used.has(name));
  const subject = standsAlone &&
    subjectName(suspects, example.heading, {
      statesResult: statesResult(),
      lacksMore: [...unknown.keys()].filter((name) =>
        !isUniversal(name)
      ).length > 1,
    });
  return Object.fromEntries([...subject ? [[subject, ""]] : [], ...mistakes]);
}

/** The names that only a `declare` gives it, and that it needs the values of. */
function ambientNames({ program }: File): string[] {
  const names = program.body
    .filter((node) => "declare" in node && node.declare)
    .flatMap(declaredNames);
  const uses = names.length > 0 ? outerUses(program) : undefined;
  return names.filter((name) =>
    uses!.get(name)?.some((use) => !mayNotRun(use) && !isInType(use))
  );
}
