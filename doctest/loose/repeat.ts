/** Lets a block show several cases that each declare the same name. */

import type { File } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";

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
