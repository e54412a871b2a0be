/** Tells a block whose names stand for nothing by design from one with a typo. */

import type { File } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";
import { closest, walk } from "../parse/syntax.ts";
import { SIGNATURE } from "./fragment.ts";
import { isUse, type Names } from "./names.ts";
import type { Unresolved } from "./scope.ts";
import { mayNotRun } from "./subject.ts";

const BROWSER = ["document", "window", "location", "history", "alert"];

/** A block that parses, once its scope is known. */
export interface Resolved extends Names, Unresolved {
  example: Example;
  file: File;
  hasClaims(): boolean;
  isPrivateType(name: string): boolean;
}

/** Why a block cannot be run for want of a name, if that is by design. */
export function whyLacking(block: Resolved): string | undefined {
  const { example, unknown, hasClaims } = block;
  if (isUsage(block) && !hasClaims()) return SIGNATURE;
  if (example.flags.noRun) return;
  const global = BROWSER.find((name) => needsGlobal(name, block));
  if (global) return `it needs a browser, for ${global}`;
  if (/\bfetch\(\s*["'`]\/(?!\/)/.test(example.code) && !hasClaims()) {
    return "it needs a browser, for a relative URL";
  }
  if (unknown.length > 0 && unknown.every(block.isPrivateType)) {
    return "it uses a type that its module does not export";
  }
  const isExcused = unknown.length > 0 &&
    /^\/\/ ?@noErrors/m.test(example.code);
  if (isExcused && !hasClaims() || usesAmbient(block.file)) {
    return "it uses a name that it leaves without a value";
  }
}

/** As in `take(items, count)`: no data, and arguments that stand for nothing. */
function isUsage({ file, used, unknown, guessed }: Resolved): boolean {
  const statements = file.program.body
    .filter(({ type }) => type !== "ImportDeclaration");
  const keysOf = (name: string) => used.get(name)!.map(({ key }) => key!);
  const isArgument = (name: string) =>
    keysOf(name).some((key) => !/^(callee|object|left|typeName)$/.test(key));
  return !unknown.some((name) => keysOf(name).includes("callee")) &&
    [...unknown, ...guessed].some(isArgument) &&
    statements.every(({ type }) => /^(Expression|Variable)/.test(type)) &&
    statements.flatMap(walk)
      .every(({ node }) => !/Literal$|Function/.test(node.type));
}

function needsGlobal(
  name: string,
  { example, used, bound }: Resolved,
): boolean {
  const { code, scope = {}, previous } = example;
  return !!used.get(name)?.some((use) => !mayNotRun(use)) &&
    !bound.has(name) && !Object.hasOwn(scope, name) &&
    !code.includes(`typeof ${name}`) && !previous?.code.includes(name);
}

/** Whether its top-level code reads a name that only a `declare` gives it. */
function usesAmbient({ program }: File): boolean {
  const names = program.body
    .filter((node) => "declare" in node && node.declare)
    .flatMap(declaredNames).filter((name) => !(name in globalThis));
  return names.length > 0 &&
    walk(program).some((path) =>
      isUse(path) && names.includes(Object(path.node).name) &&
      !mayNotRun(path) &&
      !closest(
        path,
        ({ node }) => /^TS(?!As|Satisfies|NonNull)/.test(node.type),
      )
    );
}
