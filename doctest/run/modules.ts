/** Makes the modules that the host serves: examples, and the files that they import. */

import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Failure } from "../parse/example.ts";
import { faultIn, missingImports, whyMissing } from "../resolve/fault.ts";
import type { Closure, Edge, ImportGraph } from "../resolve/graph.ts";
import type { LinkedTest, Linker } from "../resolve/linker.ts";
import { DECLARATIONS, type SourceFile } from "../resolve/source.ts";
import { splitAt } from "../rewrite/directives.ts";
import { instrument, type Instrumented } from "../rewrite/instrument.ts";
import { commonJsVariables } from "../rewrite/scan.ts";
import type { Compiler } from "../tools/compiler.ts";
import { Barrel, type Shortcut } from "./barrels.ts";
import { exportNames } from "./export_names.ts";
import { HOST, type Module } from "./host/work.ts";
import { intoMain } from "./top_level_await.ts";
import { transpile, type Transpiled } from "./transpile.ts";
import { markTypeExports } from "./type_exports.ts";

/** A module for the host, with what the runner needs to explain its errors. */
export interface Served {
  key: string;
  module: Module;
  transpiled: Transpiled;
  /** The imports that are still there once the types are gone. */
  edges: Edge[];
  /** Absent for an example. */
  file?: SourceFile;
}

/** A test that is ready to be run. */
export interface Runnable {
  test: LinkedTest;
  instrumented: Instrumented;
  /** Its own module, then those of its `@filename` files. */
  own: Served[];
  /** The local files that it needs. */
  imported: Served[];
  /** About how many of those a page loads for it. */
  size: number;
  /** Why it cannot even be loaded. */
  obstacles: Failure[];
}

/** Transpiles each file once, for as long as its graph lasts. */
export class Modules {
  readonly #compiler: Compiler;
  readonly #linker: Linker;
  readonly #served = new WeakMap<
    ImportGraph,
    Map<SourceFile, Promise<Served>>
  >();
  readonly #reached = new WeakMap<
    ImportGraph,
    Map<string, Promise<Served[]>>
  >();

  readonly #asked = new WeakSet<Closure>();
  readonly #barrels = new WeakMap<ImportGraph, Map<SourceFile, Barrel>>();

  constructor(compiler: Compiler, linker: Linker) {
    this.#compiler = compiler;
    this.#linker = linker;
  }

  /** Rewrites a test's claims, and transpiles it with all that it imports. */
  async prepare(test: LinkedTest): Promise<Runnable> {
    const { program, graph, closure } = test;
    // Asked for together, so that they reach the compiler as one request.
    if (!this.#asked.has(closure)) {
      this.#asked.add(closure);
      for (const file of closure.files.keys()) {
        this.#serve(file, graph).catch(() => {});
      }
    }
    const instrumented = instrument(program, { track: `${HOST}.track` });
    const own = await this.#serveExample(test, instrumented);
    const edges = own.flatMap(({ edges }) => edges);
    const imported = await this.#reach(edges, graph);
    const size = this.#addShortcuts(own[0], imported, graph);
    const { error } =
      own.find(({ transpiled }) => transpiled.error)?.transpiled ?? {};
    const { line, column } = test.example;
    const obstacles: Failure[] = [
      ...error
        ? [
          program.syntaxError ??
            { line, column, ...error, cause: "syntax" as const },
        ]
        : [],
      ...missingImports(test, edges),
    ];
    if (imported.some(isBroken)) {
      obstacles.push(...faultsOf(test, edges, imported));
    }
    return { test, instrumented, own, imported, size, obstacles };
  }

  async #serveExample(
    test: LinkedTest,
    { code, starts }: Instrumented,
  ): Promise<Served[]> {
    const { program, page, stem, graph, edges, innerEdges } = test;
    const { syntax, format, directives: { files }, declared } = program;
    const paths = [
      `${stem}.${syntax}`,
      ...files.map(({ name }) => resolve(dirname(page.path), name)),
    ];
    const runs = paths.filter((path) => !DECLARATIONS.test(path));
    const inner = (path: string) =>
      `${pathToFileURL(stem)}.${paths.indexOf(path)}.mjs`;
    const served = splitAt(code, starts).map(
      async (piece, i): Promise<Served> => {
        const rest = i > 0
          ? []
          : runs.slice(1).map((path) => `\nimport "${inner(path)}";`);
        const isLast = i === starts.length;
        const transpiled = await transpile({
          path: DECLARATIONS.test(paths[i]) ? "declarations.ts" : paths[i],
          text: piece + (isLast ? "" : `\n${program.scopeImports}`) +
            rest.join(""),
          isCommonJs: format === "commonjs",
          setup: graph.setup,
          keepsImports: false,
        }, this.#compiler);
        const kept = keptEdges(edges, transpiled.code);
        const module: Module = {
          format: format === "commonjs" ? "commonjs" : "module",
          code: i === 0 && program.awaits
            ? intoMain(transpiled.code)
            : transpiled.code,
          url: pathToFileURL(i === 0 ? page.path : paths[i]).href,
          links: linksOf(kept, graph),
          isMain: true,
        };
        if (format !== "commonjs" && program.usesCommonJs) {
          module.variables = commonJsVariables(declared);
        }
        for (const { specifier, path } of innerEdges) {
          module.links[specifier] = { key: inner(path) };
        }
        return { key: inner(paths[i]), module, transpiled, edges: kept };
      },
    );
    return await Promise.all(served);
  }

  /** Returns about how many modules are left to load. */
  #addShortcuts(
    { module, edges }: Served,
    imported: Served[],
    graph: ImportGraph,
  ): number {
    let size = imported.length;
    for (
      const [specifier, same] of Map.groupBy(edges, (edge) => edge.specifier)
    ) {
      const link = module.links[specifier];
      const [{ link: target }] = same;
      if (!link || "error" in link || link.suffix || target.is !== "local") {
        continue;
      }
      const file = graph.file(target.path);
      const { passed = [], stars = [] } = file.exports ?? {};
      if (
        passed.length + stars.length === 0 || !same.every(({ names }) => names)
      ) continue;
      const barrel = cached(
        this.#barrels,
        graph,
        file,
        () => barrelOf(file, imported, graph),
      );
      // The transpiler has dropped the names of types.
      const words = new Set(module.code.match(/[\p{ID_Continue}$]+/gu));
      const names = same.flatMap(({ names }) => names!)
        .filter((name) => name === "default" || words.has(name));
      const shortcut = barrel.shortcut([...new Set(names)]);
      if (!shortcut) continue;
      link.shortcut = codeOf(shortcut);
      size = Math.min(size, 3 * shortcut.loads.length);
    }
    return size;
  }

  /** The modules that `edges` lead to at run time. */
  #reach(edges: Edge[], graph: ImportGraph): Promise<Served[]> {
    const filesOf = (edges: Edge[]) =>
      edges.flatMap(({ link }) =>
        link.is === "local" ? graph.file(link.path) : []
      );
    const files = new Set(filesOf(edges));
    const key = [...files].map(({ path }) => path).join("\n");
    return cached(this.#reached, graph, key, async () => {
      const reached: Served[] = [];
      for (const file of files) {
        reached.push(await this.#serve(file, graph));
        for (const next of filesOf(reached.at(-1)!.edges)) files.add(next);
      }
      return reached;
    });
  }

  #serve(file: SourceFile, graph: ImportGraph): Promise<Served> {
    return cached(this.#served, graph, file, async () => {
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
    });
  }
}

function cached<K, V>(
  store: WeakMap<ImportGraph, Map<K, V>>,
  graph: ImportGraph,
  key: K,
  make: () => V,
): V {
  if (!store.has(graph)) store.set(graph, new Map());
  const known = store.get(graph)!;
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

function barrelOf(
  file: SourceFile,
  imported: Served[],
  graph: ImportGraph,
): Barrel {
  const edgesOf = new Map(imported.map(({ file, edges }) => [file, edges]));
  return new Barrel(file, graph, (each) => {
    const edges = edgesOf.get(each)!.filter(({ kind }) => kind === "static");
    const files = edges.flatMap(({ link, attribute }) =>
      link.is === "local" && !link.suffix && !attribute
        ? graph.file(link.path)
        : []
    );
    return { files, hasOthers: files.length < edges.length };
  });
}

function codeOf({ loads, exports }: Shortcut): string {
  const from = (file: SourceFile) => JSON.stringify(keyOf(file));
  return [
    ...loads.map((file) => `import ${from(file)};`),
    ...exports.map(({ name, imported, file }) =>
      `export { ${imported} as ${name} } from ${from(file)};`
    ),
  ].join("");
}

/** Deno calls no hook for a URL that it takes to be CommonJS. */
function keyOf({ url, looksCommonJs }: SourceFile): string {
  return url + (looksCommonJs ? ".mjs" : "");
}

function keptEdges(edges: Edge[], code: string): Edge[] {
  return edges.filter(({ kind, specifier }) =>
    kind !== "type" && (/[^\w./@:#-]/.test(specifier) ||
      [...`"'\``].some((quote) => code.includes(quote + specifier + quote)))
  );
}

function linksOf(edges: Edge[], graph: ImportGraph): Module["links"] {
  const links: Module["links"] = {};
  for (const edge of edges) {
    const { specifier, link, attribute = "json", kind } = edge;
    if (link.is === "missing") links[specifier] = { error: whyMissing(edge)! };
    else if (link.is === "local" && attribute === "json") {
      const key = keyOf(graph.file(link.path));
      links[specifier] = {
        key,
        suffix: link.suffix,
        isRequired: kind === "require",
      };
    }
  }
  return links;
}

function isBroken({ transpiled, file, edges }: Served): boolean {
  return !!(transpiled.error ?? file!.problem) ||
    edges.some(({ link, kind }) => link.is === "missing" && kind === "static");
}

/** What is wrong with the files that must load before the example can. */
function faultsOf(
  test: LinkedTest,
  edges: Edge[],
  imported: Served[],
): Failure[] {
  const byPath = new Map(imported.map((served) => [served.file!.path, served]));
  const needed = (edges: Edge[]) =>
    edges.flatMap(({ kind, link }) =>
      kind !== "dynamic" && link.is === "local" ? byPath.get(link.path)! : []
    );
  const reached = new Set(needed(edges));
  const faults: Failure[] = [];
  for (const { file, transpiled, edges } of reached) {
    // The compiler may parse what our own parser cannot.
    const isPlain = /\.([cm]?js|json)$/.test(file!.path) || file!.text === "";
    const error = transpiled.error ?? (isPlain ? file!.problem : undefined);
    if (error) {
      faults.push(faultIn(test, file!, error.at, error.message, "syntax"));
    }
    for (const edge of edges) {
      const why = edge.kind === "static" && whyMissing(edge);
      if (why) faults.push(faultIn(test, file!, edge.at, why, "import"));
    }
    for (const next of needed(edges)) reached.add(next);
  }
  return faults;
}
