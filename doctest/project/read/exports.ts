/** Lists what a module exports, so that examples can use it with no import. */

import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import type { Scope, Syntax } from "../../core/parse/example.ts";
import { type Exports, findExports } from "../../core/parse/exports.ts";
import {
  parseModule,
  type Problem,
  type Tree,
} from "../../core/parse/syntax.ts";
import { type Scan, scan } from "../../core/program/scan.ts";
import { isFile } from "./files.ts";
import { candidatesOf } from "./project.ts";

/** What is kept of a source file's tree. */
export interface Summary extends Scan {
  exports?: Exports;
  /** Why it could not be parsed. */
  problem?: Problem;
}

/** A page with JSDoc is parsed for its examples, and then imported by them. */
const summaries = new Map<string, { text: string; summary: Summary }>();

/** Parses a source file in the grammar that its name implies. */
export function parseSource(path: string, text: string): Tree {
  const syntax: Syntax = /ts$/i.test(path)
    ? "ts"
    : /tsx$/i.test(path)
    ? "tsx"
    : "jsx";
  const tree = parseModule(text, syntax, /\.d\.[cm]?ts$/.test(path));
  const { file, error } = tree;
  const found = scan(text, file);
  const summary = {
    ...found,
    exports: file && findExports(file),
    problem: file ? undefined : error,
  };
  summaries.set(path, { text, summary });
  return tree;
}

/** The summary of the file at `path`, which holds `text`. */
export function summaryOf(path: string, text: string): Summary {
  if (summaries.get(path)?.text !== text) parseSource(path, text);
  return summaries.get(path)!.summary;
}

/**
 * The exports of the module at `path`, with those that it passes on by
 * `export *` of a relative path or a built-in, as names imported `from` that specifier.
 */
export function scopeOf(path: string, from: string, text?: string): Scope {
  return Object.fromEntries(
    [...exportsOf(path, text, new Set())].map((
      [name, found],
    ) => [name, { from, ...found }]),
  );
}

/** It has a `from` if it is not to be taken from the module itself. */
type Export = Omit<Scope[string], "from"> & { from?: string };

function exportsOf(
  path: string,
  text: string | undefined,
  seen: Set<string>,
): Map<string, Export> {
  seen.add(path);
  const { exports } = summaryOf(path, text ?? readFileSync(path, "utf8"));
  if (!exports) return new Map();
  const inherited = exports.stars.flatMap((specifier): [string, Export][] => {
    if (specifier.startsWith("node:") && isBuiltin(specifier)) {
      // Node's types for some of these cannot be passed on by a star.
      return Object.keys(createRequire(path)(specifier)).map((
        name,
      ) => [name, { from: specifier, imported: name }]);
    }
    const base = resolve(dirname(path), specifier);
    const target = [...candidatesOf(base), base.replace(/(\.js)?$/, ".d.ts")]
      .find(isFile);
    if (!specifier.startsWith(".") || !target || seen.has(target)) return [];
    return [...exportsOf(target, undefined, seen)]
      .filter(([, { imported }]) => imported !== "default");
  });
  return new Map<string, Export>([...inherited, ...exports.names]);
}
