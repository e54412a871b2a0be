/**
 * Each page gets its own instances of the modules that it imports. Through a
 * file that only passes names on, that would be a whole library for each page.
 * So once the host has seen that file load, it serves a shortcut in its place,
 * which loads the modules that define the names and those that have effects.
 */

import type { ImportGraph } from "../resolve/graph.ts";
import type { SourceFile } from "../resolve/source.ts";

/** What stands in for a file, for an importer of certain names. */
export interface Shortcut {
  /** In the order in which the file would load them. */
  loads: SourceFile[];
  exports: { name: string; imported: string; file: SourceFile }[];
}

/** The files that each file loads before it runs, once its types are gone. */
type Needs = (file: SourceFile) => { files: SourceFile[]; hasOthers: boolean };

/** The shortcuts through one file. */
export class Barrel {
  readonly #file: SourceFile;
  readonly #graph: ImportGraph;
  readonly #order: SourceFile[] = [];
  readonly #withEffects = new Set<SourceFile>();

  readonly #known = new Map<string, { file: SourceFile; imported: string }[]>();

  constructor(file: SourceFile, graph: ImportGraph, needs: Needs) {
    this.#file = file;
    this.#graph = graph;
    const seen = new Set<SourceFile>();
    const visit = (file: SourceFile) => {
      if (seen.has(file)) return;
      seen.add(file);
      const { files, hasOthers } = needs(file);
      files.forEach(visit);
      this.#order.push(file);
      if (hasOthers || file.hasEffects) this.#withEffects.add(file);
    };
    visit(file);
  }

  /** Nothing, unless each name is defined in one other module of the project. */
  shortcut(names: string[]): Shortcut | undefined {
    if (this.#withEffects.has(this.#file)) return;
    const exports: Shortcut["exports"] = [];
    for (const name of names) {
      const found = this.#known.get(name) ??
        this.#definers(this.#file, name, new Set());
      this.#known.set(name, found);
      const isOne = found.every(({ file, imported }) =>
        file === found[0].file && imported === found[0].imported
      );
      if (found.length === 0 || !isOne || found[0].file === this.#file) return;
      exports.push({ name, ...found[0] });
    }
    const loads = this.#order.filter((file) =>
      this.#withEffects.has(file) || exports.some((each) => each.file === file)
    );
    const isLoaded = exports.every(({ file }) => loads.includes(file));
    return isLoaded ? { loads, exports } : undefined;
  }

  #definers(
    file: SourceFile,
    name: string,
    seen: Set<SourceFile>,
  ): { file: SourceFile; imported: string }[] {
    const own = [{ file, imported: name }];
    if (file.format !== "module" || !file.exports) return own;
    if (seen.has(file)) return [];
    const inModule = (specifier: string, name: string) => {
      const link = this.#graph.edgesOf(file).find((edge) =>
        edge.specifier === specifier
      )?.link;
      // What leaves the project's files is for this file to fetch.
      if (link?.is !== "local" || link.suffix) return own;
      return this.#definers(
        this.#graph.file(link.path),
        name,
        new Set(seen).add(file),
      );
    };
    const { names, passed, stars } = file.exports;
    const source = passed.find((each) => each.name === name);
    if (source) return inModule(source.from, source.imported);
    if (name === "default" || names.get(name)?.imported === name) return own;
    return stars.flatMap((star) => inModule(star, name));
  }
}
