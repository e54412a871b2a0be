/** Makes a block run that declares a name twice, or not at all. */

import type { File } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { isUniversal, runtimeWith } from "../parse/globals.ts";
import { declaredNames } from "../parse/names.ts";
import type { Path } from "../parse/syntax.ts";
import type { Names } from "./names.ts";

/**
 * Opens a `{` before each statement that declares a name again, and closes
 * them all at the end. Says why not, if imports stand in the way.
 */
export function nestRepeats(
  example: Example,
  { program }: File,
): string | undefined {
  const { code, margins } = example;
  const starts: number[] = [];
  let seen = new Set<string>();
  for (const node of program.body) {
    const kind = /^TS(TypeAlias)/.test(node.type) ? "type " : "";
    const merges = /^TS(?!TypeAlias)/.test(node.type) ||
      node.type === "VariableDeclaration" && node.kind === "var";
    const names = merges ? [] : declaredNames(node).map((name) => kind + name);
    if (names.some((name) => seen.has(name))) {
      starts.push(node.start!);
      seen = new Set();
    }
    if (starts.length > 0 && /^(Import|Export)/.test(node.type)) {
      return "it shows alternatives that declare the same name";
    }
    for (const name of names) seen.add(name);
  }
  for (const start of starts.toReversed()) {
    example.code = `${example.code.slice(0, start)}{${
      example.code.slice(start)
    }`;
    margins[code.slice(0, start).split("\n").length - 1]--;
  }
  if (starts.length > 0) example.code += `${"}".repeat(starts.length)}\n`;
}

/** Declares the `unknown` names that a block assigns to, and returns them. */
export function declareAssigned(
  example: Example,
  { used }: Names,
  unknown: Map<string, unknown>,
): string[] {
  const assigned = [...unknown.keys()].filter((name) =>
    !isUniversal(name) && !runtimeWith(name) &&
    isFirstAssigned(used.get(name) ?? [])
  );
  // A `var` is in scope from the start, so no line need move.
  if (assigned.length > 0) example.code += `var ${assigned.join(", ")};\n`;
  return assigned;
}

/** In `list = list.sort()`, the name must have had a value before. */
function isFirstAssigned(uses: Path[]): boolean {
  const { node } =
    uses.find(({ key, parent }) =>
      key === "left" && Object(parent!.node).operator === "="
    )?.parent ?? {};
  return !!node &&
    uses.filter((use) =>
        use.node.start! >= node.start! && use.node.end! <= node.end!
      ).length === 1;
}
