/** Gets a test ready to be run, or finds why it cannot be. */

import { dirname } from "node:path";
import type { Failure } from "../../core/parse/example.ts";
import {
  instrument,
  type Instrumented,
} from "../../core/program/instrument.ts";
import type { Transpiler } from "../../project/checker.ts";
import {
  faultIn,
  missingImports,
  whyMissing,
} from "../../project/imports/fault.ts";
import type { BrowserLinks } from "../../project/imports/for_browser.ts";
import type {
  Closure,
  Edge,
  ImportGraph,
  LinkedFile,
} from "../../project/imports/graph.ts";
import { isInstalled } from "../../project/imports/link.ts";
import type { Linker } from "../../project/imports/linker.ts";
import type { Setup } from "../../project/imports/setup.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { HOST } from "../../runtimes/host/work.ts";
import { exampleModules } from "./example_modules.ts";
import { fileModule } from "./file_module.ts";
import type { Served } from "./served.ts";

/** A test that is ready to be run. */
export interface Runnable {
  test: LinkedTest;
  instrumented: Instrumented;
  /** Its own module, then those of its `@filename` files. */
  own: Served[];
  /** The local files that it needs. */
  imported: Served[];
  /** Why it cannot even be loaded. */
  failures: Failure[];
}

/** Makes the modules of one engine, and each file's only once. */
export class Modules {
  readonly #transpile: Transpiler;
  readonly #files = new WeakMap<LinkedFile, Promise<Served>>();
  /** For a closure, by the files that are imported first, what is reached. */
  readonly #reached = new WeakMap<Closure, Map<string, Promise<Served[]>>>();
  readonly #browserLinks = new WeakMap<ImportGraph, BrowserLinks>();

  constructor(transpile: Transpiler) {
    this.#transpile = transpile;
  }

  /** Rewrites a test's claims, and transpiles it with all that it imports. The code `first` runs before its own. */
  async prepare(
    test: LinkedTest,
    linker: Linker,
    first = "",
  ): Promise<Runnable> {
    if (test.rules.setup.runtime !== "browser") {
      return await this.#prepare(test, linker, first);
    }
    const { BrowserLinks } = await import(
      "../../project/imports/for_browser.ts"
    );
    const graph = linker.graphOf(test.rules);
    if (!this.#browserLinks.has(graph)) {
      const { conditions } = test.rules.setup;
      this.#browserLinks.set(graph, new BrowserLinks(conditions));
    }
    const links = this.#browserLinks.get(graph)!;
    const edges = test.edges.map((edge) => links.edge(edge));
    const whole = { ...test, edges, closure: links.closure(test.closure) };
    return { ...await this.#prepare(whole, linker, first), test };
  }

  async #prepare(
    test: LinkedTest,
    linker: Linker,
    first: string,
  ): Promise<Runnable> {
    const { program, closure, example: { line, column, needs = [] } } = test;
    this.#start(closure, linker, test.rules.setup);
    const prelude = first +
      (needs.length > 0 ? `${HOST}.needs(${JSON.stringify(needs)});` : "");
    const instrumented = instrument(program, {
      prelude,
      track: `${HOST}.track`,
    });
    const own = await exampleModules(test, instrumented, this.#transpile);
    const edges = own.flatMap(({ edges }) => edges);
    const imported = await this.#reach(edges, closure);
    const error = own.find(({ error }) => error)?.error;
    const unparsed: Failure | undefined = error && (program.syntaxError ??
      { line, column, message: error.message, cause: "syntax" });
    const failures = [
      ...unparsed ? [unparsed] : [],
      ...missingImports(test, edges),
      ...imported.some(isBroken) ? faultsOf(test, edges, imported) : [],
    ];
    return { test, instrumented, own, imported, failures };
  }

  /** The modules of all the files of `closure`, whether or not they would load. */
  allOf(closure: Closure, linker: Linker): Promise<Served[]> {
    this.#start(closure, linker);
    return Promise.all(
      [...closure.files.values()].map((file) => this.#files.get(file)!),
    );
  }

  /** Starts on all its files, so that they reach the compiler as one request. */
  #start(closure: Closure, linker: Linker, ofPackages?: Setup): void {
    if (this.#reached.has(closure)) return;
    this.#reached.set(closure, new Map());
    for (const file of closure.files.values()) {
      if (this.#files.has(file)) continue;
      const setup = ofPackages && isInstalled(file.path)
        ? ofPackages
        : linker.setupOf(dirname(file.path));
      const served = Promise.resolve(setup)
        .then((setup) =>
          fileModule(file, closure.files, setup, this.#transpile)
        );
      served.catch(() => {});
      this.#files.set(file, served);
    }
  }

  /** The modules that `edges` lead to at run time. */
  #reach(edges: Edge[], closure: Closure): Promise<Served[]> {
    const pathsOf = (edges: Edge[]) =>
      edges.flatMap(({ link }) => link.is === "local" ? link.path : []);
    const paths = new Set(pathsOf(edges));
    const follow = async () => {
      const reached: Served[] = [];
      for (const path of paths) {
        reached.push(await this.#files.get(closure.files.get(path)!)!);
        for (const next of pathsOf(reached.at(-1)!.edges)) paths.add(next);
      }
      return reached;
    };
    const [known, key] = [this.#reached.get(closure)!, [...paths].join("\n")];
    if (!known.has(key)) known.set(key, follow());
    return known.get(key)!;
  }
}

function isBroken({ error, file, edges }: Served): boolean {
  return !!(error ?? file!.problem) ||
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
  for (const { file, error: own, edges } of reached) {
    // The compiler may parse what our own parser cannot.
    const isPlain = /\.([cm]?js|json)$/.test(file!.path) || file!.text === "";
    const error = own ?? (isPlain ? file!.problem : undefined);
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
