/** Finds what an example takes from the library. */

import { resolve } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { chainOf } from "../../../doctest/core/program/files.ts";

/** One name that an example has from the library. */
export interface Import {
  /** The export's name, or `default`. */
  imported: string;
  /** As the example writes it: `name`, or `module.name`. */
  local: string;
  /** The entry point's file. */
  file: string;
}

const IMPORT = /^import\s+(?:type\s+)?([^"';]*?)\s*from\s*["'](.+?)["']/gm;

/**
 * The library's names that a block uses, whether it imports them, continues a
 * block that does, or has them in its scope. Its paths start from `folder`.
 */
export function importsOf(
  example: Example,
  folder: string,
  modules: Record<string, string>,
): Import[] {
  const { code, scope = {} } = example;
  const body = code.replace(IMPORT, "");
  const words = new Set(body.match(/[\w$]+/g));
  const bindings = new Map(
    [...words].filter((local) => Object.hasOwn(scope, local))
      .map((local) => [local, [scope[local].imported, scope[local].from]]),
  );
  for (const block of chainOf(example)) {
    for (const [, clause, from] of block.code.matchAll(IMPORT)) {
      for (const [imported, local] of bindingsOf(clause)) {
        if (words.has(local)) bindings.set(local, [imported, from]);
      }
    }
  }
  return [...bindings].flatMap(([local, [imported, from]]) => {
    const file = Object.hasOwn(modules, from)
      ? modules[from]
      : /^(\.|\/|\w:)/.test(from) && resolve(folder, from);
    if (!file) return [];
    if (imported !== "*") return { imported, local, file };
    return [...body.matchAll(/([\w$]+)\.([\w$]+)/g)]
      .filter(([, object]) => object === local)
      .map(([local, , imported]) => ({ imported, local, file }));
  });
}

/** What examples take from the library's modules, with each name's first line. */
export function importedNames(
  examples: Example[],
  folder: string,
  modules: Record<string, string>,
): Map<string, number> {
  const files = new Set(examples.length > 0 ? Object.values(modules) : []);
  const names = new Map<string, number>();
  for (const example of examples) {
    for (const one of importsOf(example, folder, modules)) {
      const name = one.imported === "default" ? one.local : one.imported;
      if (files.has(one.file) && !names.has(name)) {
        names.set(name, example.line);
      }
    }
  }
  return names;
}

/** Pairs of an imported name, `default` or `*`, and its local name. */
function bindingsOf(clause: string): string[][] {
  const [outside, inside = ""] = clause.split(/[{}]/);
  const items = (list: string) =>
    list.split(",").map((item) => item.trim().replace(/^type\s+/, ""))
      .filter(Boolean).map((item) => item.split(/\s+as\s+/));
  return [
    ...items(outside).map(([a, b]) => b ? [a, b] : ["default", a]),
    ...items(inside).map(([a, b = a]) => [a, b]),
  ];
}
