/** Gives each example its place beside its page, and resolves its imports. */

import { dirname, resolve } from "node:path";
import {
  candidatesOf,
  type Project,
  projectFiles,
  projectOf,
  stampOf,
} from "../read/project.ts";
import type { Program } from "../../core/program/program.ts";
import type { Test } from "../test.ts";
import type { Tools } from "../../engine/tools.ts";
import { type Setup, Setups } from "../../typescript/options.ts";
import { denoResolver } from "./deno_resolver.ts";
import {
  type Closure,
  type Edge,
  ImportGraph,
  type Site,
  typeSite,
} from "./graph.ts";
import { isPath, type Resolver } from "./link.ts";
import { packageResolver } from "../../typescript/package_resolver.ts";
import { Sources } from "./source.ts";

/** A test whose program has been parsed, and whose imports have been resolved. */
export interface LinkedTest extends Test {
  program: Program;
  /** Its file, which exists only in memory, without the ending. */
  stem: string;
  graph: ImportGraph;
  /** Its own imports, but for those among its `@filename` files. */
  edges: Edge[];
  /** Those, each with the path of the file that it names. */
  innerEdges: (Site & { path: string })[];
  closure: Closure;
}

/** Knows the projects of one runner, for as long as their settings stay. */
export class Linker {
  readonly setups: Setups;
  readonly #tools: Tools;
  readonly #sources = new Sources();
  readonly #projects = new Map<string, Project>();
  readonly #folders = new Map<string, Promise<Setup>>();
  readonly #resolvers = new Map<unknown, Resolver>();
  readonly #stamps = new Map<string, string>();
  #graphs = new Map<Setup, Map<string, ImportGraph>>();

  constructor(tools: Tools) {
    this.#tools = tools;
    this.setups = new Setups(tools.compiler);
  }

  /** Whether a `deno.json`, `package.json` or `tsconfig.json` has changed. */
  get isStale(): boolean {
    return [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  /** Forgets what a change to a source file may have outdated. */
  refresh(): void {
    if (this.#sources.refresh()) this.#graphs = new Map();
    for (const graphs of this.#graphs.values()) {
      graphs.forEach((graph, key) => graph.hasMissing && graphs.delete(key));
    }
  }

  /** How a file in `folder` is compiled. */
  setupOf(folder: string): Promise<Setup> {
    if (!this.#folders.has(folder)) {
      for (const path of projectFiles([folder])) {
        if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
      }
      const found = projectOf(folder);
      const key = [found.kind, found.root, found.tsconfig].join("\0");
      if (!this.#projects.has(key)) this.#projects.set(key, found);
      this.#folders.set(
        folder,
        this.setups.of(this.#projects.get(key)!, folder),
      );
    }
    return this.#folders.get(folder)!;
  }

  /** The graph of the examples that have this setup and these aliases. */
  graphOf(setup: Setup, aliases: Record<string, string> = {}): ImportGraph {
    const graphs = this.#graphs.get(setup) ?? new Map<string, ImportGraph>();
    const key = JSON.stringify(aliases);
    if (!graphs.has(key)) {
      const resolver = this.#resolverOf(setup);
      graphs.set(key, new ImportGraph(setup, aliases, resolver, this.#sources));
      this.#graphs.set(setup, graphs);
    }
    return graphs.get(key)!;
  }

  /** Links tests whose programs have been parsed. */
  async link(tests: (Test & { program: Program })[]): Promise<LinkedTest[]> {
    const pages = [...new Set(tests.map(({ page }) => page))];
    const graphs = new Map(
      await Promise.all(pages.map(async (page) => {
        const setup = await this.setupOf(dirname(page.path));
        return [page, this.graphOf(setup, page.aliases)] as const;
      })),
    );
    const placed = tests.map((test) => {
      const graph = graphs.get(test.page)!;
      return { test, graph, ...sitesOf(test, graph) };
    });
    await Promise.all(
      [...Map.groupBy(placed, ({ graph }) => graph)].map(([graph, group]) =>
        graph.explore(group.flatMap(({ sites }) => sites))
      ),
    );
    return placed.map(({ test, graph, sites, innerEdges }) => {
      const edges = sites.map((site) => graph.edge(site));
      const stem = `${test.page.path}.${test.example.line}`;
      const closure = graph.closure(edges);
      return { ...test, stem, graph, edges, innerEdges, closure };
    });
  }

  /** The members of a workspace share one resolver. */
  #resolverOf(setup: Setup): Resolver {
    const { project, options } = setup;
    const key = project.kind === "deno" ? project.configs.at(-1)?.path : setup;
    if (!this.#resolvers.has(key)) {
      this.#resolvers.set(
        key,
        project.kind === "deno"
          ? denoResolver(project, this.#tools)
          : packageResolver(options, this.#tools.compiler),
      );
    }
    return this.#resolvers.get(key)!;
  }
}

function sitesOf(
  { page, program }: Test & { program: Program },
  graph: ImportGraph,
): { sites: Site[]; innerEdges: LinkedTest["innerEdges"] } {
  const { code, syntax, importSites, directives: { files } } = program;
  const home = dirname(page.path);
  const paths = files.map(({ name }) => resolve(home, name));
  const { types, project } = graph.setup;
  const references = project.kind === "deno"
    ? [...code.matchAll(/^\/\/\/\s*<reference\s+types="([^"]+)/gm)]
    : [];
  const sites = [
    ...syntax.endsWith("x") ? graph.jsxSites(code, home) : [],
    ...references.map(([, specifier]) => typeSite(specifier, home)),
    ...types.map((specifier) => typeSite(specifier, project.root)),
  ];
  const innerEdges: LinkedTest["innerEdges"] = [];
  for (const site of importSites) {
    const owner = site.at < code.length
      ? paths[files.findLastIndex(({ start }) => start <= site.at)]
      : undefined;
    const folder = owner ? dirname(owner) : home;
    const path = paths.length > 0 && isPath(site.specifier) &&
      candidatesOf(resolve(folder, site.specifier))
        .find((path) => paths.includes(path));
    if (path) innerEdges.push({ ...site, folder, path });
    else sites.push({ ...site, folder });
  }
  return { sites, innerEdges };
}

/** The files, there or not, whose change can change a test's verdict. */
export function dependenciesOf({ closure }: LinkedTest): string[] {
  return closure.paths ??= [
    ...[...closure.files.keys()].map(({ path }) => path),
    ...closure.edges.flatMap(({ link }) =>
      link.is === "missing" ? link.paths : []
    ),
  ];
}
