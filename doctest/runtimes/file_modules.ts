/** Makes the modules of the local files that examples import. */

import { dirname } from "node:path";
import type { Closure, Edge, ImportGraph } from "../project/imports/graph.ts";
import type { Linker } from "../project/imports/linker.ts";
import { DECLARATIONS, type SourceFile } from "../project/imports/source.ts";
import type { Compiler } from "../typescript/client.ts";
import { Barrel } from "./barrels.ts";
import { exportNames } from "./export_names.ts";
import type { Module } from "./host/work.ts";
import { keptEdges, keyOf, linksOf, type Served } from "./served.ts";
import { transpile } from "../typescript/transpile.ts";
import { markTypeExports } from "./type_exports.ts";

/** Transpiles each file of one graph once. */
export class FileModules {
  readonly #graph: ImportGraph;
  readonly #compiler: Compiler;
  readonly #linker: Linker;
  readonly #started = new Set<Closure>();
  readonly #served = new Map<SourceFile, Promise<Served>>();
  readonly #reached = new Map<string, Promise<Served[]>>();
  readonly #barrels = new Map<SourceFile, Barrel>();

  constructor(graph: ImportGraph, compiler: Compiler, linker: Linker) {
    this.#graph = graph;
    this.#compiler = compiler;
    this.#linker = linker;
  }

  /** Starts on all its files, so that they reach the compiler as one request. */
  start(closure: Closure): void {
    if (this.#started.has(closure)) return;
    this.#started.add(closure);
    for (const file of closure.files.keys()) this.#serve(file).catch(() => {});
  }

  /** The modules that `edges` lead to at run time. */
  reach(edges: Edge[]): Promise<Served[]> {
    const filesOf = (edges: Edge[]) =>
      edges.flatMap(({ link }) =>
        link.is === "local" ? this.#graph.file(link.path) : []
      );
    const files = new Set(filesOf(edges));
    const follow = async () => {
      const reached: Served[] = [];
      for (const file of files) {
        reached.push(await this.#serve(file));
        for (const next of filesOf(reached.at(-1)!.edges)) files.add(next);
      }
      return reached;
    };
    const key = [...files].map(({ path }) => path).join("\n");
    if (!this.#reached.has(key)) this.#reached.set(key, follow());
    return this.#reached.get(key)!;
  }

  /**
   * Gives an example's links their shortcuts. `imported` is all that it reaches.
   * Returns about how many of those a page must then load.
   */
  addShortcuts({ module, edges }: Served, imported: Served[]): number {
    let size = imported.length;
    const bySpecifier = Map.groupBy(edges, ({ specifier }) => specifier);
    for (const [specifier, same] of bySpecifier) {
      const link = module.links[specifier];
      const [{ link: target }] = same;
      if (!link || "error" in link || link.suffix || target.is !== "local") {
        continue;
      }
      const file = this.#graph.file(target.path);
      const { passed = [], stars = [] } = file.exports ?? {};
      const isBarrel = passed.length + stars.length > 0;
      if (!isBarrel || same.some(({ names }) => !names)) continue;
      if (!this.#barrels.has(file)) {
        this.#barrels.set(file, new Barrel(file, this.#graph, imported));
      }
      const shortcut = this.#barrels.get(file)!.shortcut(
        same.flatMap(({ names }) => names!),
      );
      if (!shortcut) continue;
      link.shortcut = shortcut.code;
      size = Math.min(size, shortcut.size);
    }
    return size;
  }

  #serve(file: SourceFile): Promise<Served> {
    if (!this.#served.has(file)) this.#served.set(file, this.#transpile(file));
    return this.#served.get(file)!;
  }

  async #transpile(file: SourceFile): Promise<Served> {
    const graph = this.#graph;
    const { path, text, format } = file;
    const setup = await this.#linker.setupOf(dirname(path));
    const transpiled = await transpile({
      path: format === "json" || DECLARATIONS.test(path)
        ? "unchanged.js"
        : path,
      text: format === "json" ? text : markTypeExports(file, graph),
      isCommonJs: format === "commonjs",
      setup,
      keepsImports: true,
    }, this.#compiler);
    const edges = keptEdges(graph.edgesOf(file), transpiled.code);
    const module: Module = {
      format,
      code: transpiled.code,
      url: file.url,
      links: linksOf(edges, graph),
      names: await exportNames(file, transpiled.code, graph),
      variables: file.commonJsVariables,
    };
    return { key: keyOf(file), module, transpiled, edges, file };
  }
}
