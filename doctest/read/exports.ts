/** Lists what a module exports, so that examples can use it with no import. */

import type { File } from "@babel/types";
import { dirname, join, resolve } from "node:path";
import type { Scope, Syntax } from "../parse/example.ts";
import { findExports } from "../parse/exports.ts";
import { parseModule, type Tree } from "../parse/syntax.ts";
import { exists } from "./project.ts";

/** Parses a source file in the grammar that its name implies. */
export function parseSource(path: string, text: string): Tree {
  const syntax: Syntax = /ts$/i.test(path)
    ? "ts"
    : /tsx$/i.test(path)
    ? "tsx"
    : "jsx";
  return parseModule(text, syntax, /\.d\.[cm]?ts$/.test(path));
}

/**
 * The exports of the module at `path`, with those that it passes on by
 * `export *`, as names imported `from` that specifier.
 */
export function scopeOf(path: string, from: string, file?: File): Scope {
  return Object.fromEntries(
    [...exportsOf(path, file, new Set())]
      .map(([name, found]) => [name, { from, ...found }]),
  );
}

type Exports = ReturnType<typeof findExports>["names"];

function exportsOf(
  path: string,
  file: File | undefined,
  seen: Set<string>,
): Exports {
  seen.add(path);
  file ??= parseSource(path, Deno.readTextFileSync(path)).file;
  if (!file) return new Map();
  const { names, stars } = findExports(file);
  const inherited = stars.flatMap((specifier) => {
    const base = resolve(dirname(path), specifier);
    const target = [
      base,
      `${base.replace(/\.js$/, "")}.ts`,
      join(base, "index.ts"),
    ]
      .find((path) => exists(path) && Deno.statSync(path).isFile);
    if (!target || seen.has(target)) return [];
    return [...exportsOf(target, undefined, seen)]
      .filter(([, { imported }]) => imported !== "default");
  });
  return new Map([...inherited, ...names]);
}
