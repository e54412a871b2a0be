/** Gives each example its place beside its page, and resolves its imports. */

import { basename, dirname, join, resolve } from "node:path";
import { policyOf } from "../../core/parse/policy.ts";
import type { Program } from "../../core/program/program.ts";
import type { Page } from "../read/page.ts";
import {
  candidatesOf,
  type Project,
  projectFiles,
  projectOf,
  stampOf,
} from "../read/project.ts";
import type { Test } from "../test.ts";
import type { LinkedTest, Unit } from "../unit.ts";
import { ImportGraph, type Site, typeSite } from "./graph.ts";
import { isPath, type Resolver } from "./link.ts";
import type { ImportRules, Setup } from "./setup.ts";
import { Sources } from "./source.ts";

/** The project's own tools, which know its options and where its imports lead. */
export interface ProjectTools {
  /** The setup of a file in `folder`. Equal ones are the same object. */
  setupOf(project: Project, folder: string): Promise<Setup>;
  resolverOf(rules: ImportRules): Resolver;
}

/** A page's tests, with their programs. */
export interface Analysed {
  page: Page;
  tests: (Test & { program: Program })[];
}

/** Knows the projects of one engine, for as long as their settings stay. */
export class Linker {
  readonly #tools: ProjectTools;
  readonly #sources = new Sources();
  readonly #projects = new Map<string, Project>();
  readonly #folders = new Map<string, Promise<Setup>>();
  readonly #setups: Setup[] = [];
  readonly #rules = new Map<string, ImportRules>();
  readonly #graphs = new Map<ImportRules, ImportGraph>();
  readonly #stamps = new Map<string, string>();
  #hasFailed = false;

  constructor(tools: ProjectTools) {
    this.#tools = tools;
  }

  /** Whether something has changed that a setup was made from. */
  get isStale(): boolean {
    return this.#hasFailed ||
      [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  /** The files and folders that were searched for global declarations. */
  get searched(): string[] {
    return this.#setups.flatMap(({ searched }) => searched);
  }

  /** Forgets what a change to a source file may have outdated. */
  refresh(): void {
    if (this.#sources.refresh()) this.#graphs.clear();
    for (const [rules, graph] of this.#graphs) {
      if (graph.mayBeOutdated) this.#graphs.delete(rules);
    }
  }

  /** How a file in `folder` is compiled. */
  setupOf(folder: string): Promise<Setup> {
    if (!this.#folders.has(folder)) {
      this.#folders.set(folder, this.#findSetup(folder));
      // Settings that were half saved have left no stamp to go stale.
      this.#folders.get(folder)!.catch(() => this.#hasFailed = true);
    }
    return this.#folders.get(folder)!;
  }

  /** The rules for the examples of `page`. */
  async rulesOf(page: Page): Promise<ImportRules> {
    const setup = await this.setupOf(dirname(page.path));
    const { guessesEndings } = policyOf(page.examples[0] ?? {});
    return this.rulesFor(setup, page.aliases, guessesEndings);
  }

  /** Equal rules are the same object. */
  rulesFor(setup: Setup, aliases = {}, guessesEndings = false): ImportRules {
    const id = JSON.stringify([
      this.#setups.indexOf(setup),
      aliases,
      guessesEndings,
    ]);
    if (!this.#rules.has(id)) {
      this.#rules.set(id, { id, setup, aliases, guessesEndings });
    }
    return this.#rules.get(id)!;
  }

  /** What has been reached so far under `rules`. */
  graphOf(rules: ImportRules): ImportGraph {
    if (!this.#graphs.has(rules)) {
      const resolver = this.#tools.resolverOf(rules);
      this.#graphs.set(rules, new ImportGraph(rules, resolver, this.#sources));
    }
    return this.#graphs.get(rules)!;
  }

  /** Makes a unit of each page. */
  async link(pages: Analysed[]): Promise<Unit[]> {
    const placed = await Promise.all(pages.map(async ({ page, tests }) => {
      const graph = this.graphOf(await this.rulesOf(page));
      const own = tests.map((test) => ({ test, ...sitesOf(test, graph) }));
      return { page, graph, own };
    }));
    await Promise.all(
      [...Map.groupBy(placed, ({ graph }) => graph)].map(([graph, group]) =>
        graph.explore(
          group.flatMap(({ own }) => own).flatMap(({ sites }) => sites),
        )
      ),
    );
    return placed.map(({ page, graph, own }) => {
      const { rules } = graph;
      const tests = own.map(({ test, sites, innerEdges }) => {
        const edges = sites.map((site) => graph.edge(site));
        const closure = graph.closure(edges);
        return {
          ...test,
          rules,
          stem: stemOf(test),
          edges,
          innerEdges,
          closure,
        };
      });
      return { page, rules, tests };
    });
  }

  async #findSetup(folder: string): Promise<Setup> {
    this.#stamp(projectFiles([folder]));
    const found = projectOf(folder);
    const key = [found.kind, found.root, found.tsconfig].join("\0");
    if (!this.#projects.has(key)) this.#projects.set(key, found);
    const setup = await this.#tools.setupOf(this.#projects.get(key)!, folder);
    if (!this.#setups.includes(setup)) {
      this.#setups.push(setup);
      this.#stamp([...setup.configFiles, ...setup.searched]);
    }
    return setup;
  }

  #stamp(paths: string[]): void {
    for (const path of paths) {
      if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    }
  }
}

/** With `.d.` in its name, the compiler would take it for a file of declarations. */
function stemOf({ page: { path }, example: { line } }: Test): string {
  const name = basename(path).replaceAll(".d.", "_d.");
  return join(dirname(path), `${name}.${line}`);
}

function sitesOf(
  { page, program }: Test & { program: Program },
  graph: ImportGraph,
): { sites: Site[]; innerEdges: LinkedTest["innerEdges"] } {
  const { code, syntax, importSites, directives: { files } } = program;
  const home = dirname(page.path);
  const paths = files.map(({ name }) => resolve(home, name));
  const { types, project } = graph.rules.setup;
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
