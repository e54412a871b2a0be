/**
 * Each page gets its own instances of the modules that it imports. Through a
 * file that only passes names on, that would be a whole library for each page.
 * So once the host has seen that file load, it serves a shortcut in its place,
 * which loads the modules that define the names and those that have effects.
 */

import type { ImportGraph } from "../project/imports/graph.ts";
import type { SourceFile } from "../project/imports/source.ts";
import { keyOf, type Served } from "./served.ts";

/** Where a name is defined, and by which name it is exported there. */
interface Definition {
  file: SourceFile;
  imported: string;
}

/** A module takes about this many others with it. */
const TYPICAL_IMPORTS = 3;

/** The shortcuts through one file. */
export class Barrel {
  readonly #file: SourceFile;
  readonly #graph: ImportGraph;
  /** All that the file loads, in the order in which it would. */
  readonly #order: SourceFile[] = [];
  readonly #withEffects = new Set<SourceFile>();
  readonly #known = new Map<string, Definition[]>();

  /** `modules` has those of the file and of all that it imports. */
  constructor(file: SourceFile, graph: ImportGraph, modules: Served[]) {
    this.#file = file;
    this.#graph = graph;
    const unseen = new Map(modules.map(({ file, edges }) => [file, edges]));
    const visit = (file: SourceFile) => {
      const edges = unseen.get(file);
      if (!edges) return;
      unseen.delete(file);
      for (const { kind, link, attribute } of edges) {
        if (kind !== "static") continue;
        if (link.is === "local" && !link.suffix && !attribute) {
          visit(graph.file(link.path));
        } else this.#withEffects.add(file);
      }
      this.#order.push(file);
      if (file.hasEffects) this.#withEffects.add(file);
    };
    visit(file);
  }

  /**
   * The code that stands in for the file, and about how many modules it loads.
   * There is none unless each name is defined in one other module of the project.
   */
  shortcut(names: string[]): { code: string; size: number } | undefined {
    if (this.#withEffects.has(this.#file)) return;
    const from = (file: SourceFile) => JSON.stringify(keyOf(file));
    const needed = new Set(this.#withEffects);
    let exports = "";
    for (const name of new Set(names)) {
      if (!this.#known.has(name)) {
        this.#known.set(name, this.#definers(this.#file, name, new Set()));
      }
      const [first, ...others] = this.#known.get(name)!;
      // A type has no definition at run time.
      if (!first) continue;
      const { file, imported } = first;
      const isOne = others.every((other) =>
        other.file === file && other.imported === imported
      );
      if (!isOne || file === this.#file || !this.#order.includes(file)) return;
      needed.add(file);
      exports += `export { ${imported} as ${name} } from ${from(file)};`;
    }
    const imports = this.#order.filter((file) => needed.has(file)).map((file) =>
      `import ${from(file)};`
    );
    return {
      code: imports.join("") + exports,
      size: TYPICAL_IMPORTS * needed.size,
    };
  }

  #definers(
    file: SourceFile,
    name: string,
    seen: Set<SourceFile>,
  ): Definition[] {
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
    if (names.get(name)?.isType) return [];
    if (name === "default" || names.get(name)?.imported === name) return own;
    return stars.flatMap((star) => inModule(star, name));
  }
}
