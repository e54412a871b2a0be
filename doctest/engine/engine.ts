/** The one way from paths to results. */

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Failure, isRun, isTyped } from "../core/parse/example.ts";
import { analyse, type Program } from "../core/program/program.ts";
import type { Analysed } from "../project/imports/linker.ts";
import type { Setup } from "../project/imports/setup.ts";
import { mapWithPauses } from "../project/pause.ts";
import { discover } from "../project/read/discover.ts";
import { isFolder } from "../project/read/files.ts";
import { readOptions } from "../project/read/options.ts";
import { type Page, type ReadOptions, readPage } from "../project/read/page.ts";
import { type Options, withDefaults } from "../project/settings/options.ts";
import { type Result, type Test, testsOf } from "../project/test.ts";
import type { Unit } from "../project/unit.ts";
import type { TypeScriptChecker } from "../typescript/check/checker.ts";
import type { Ask } from "../typescript/snapshot.ts";
import { Baseline } from "./baseline.ts";
import { evaluate } from "./evaluate.ts";
import { Inputs } from "./inputs.ts";
import { Modules } from "./modules/mod.ts";
import { skippedResult } from "./result.ts";
import { type Projects, realTools, type Tools } from "./tools.ts";

/** How to run some pages. */
export interface Choice {
  /** Picks the tests to run. The others leave nothing for those to find. */
  only?(test: Test): boolean;
  /** Stands in for the baseline that the options name. */
  baseline?: Baseline;
}

/**
 * Finds, checks and runs examples. It keeps its compiler, and what it knows of
 * the project, from one run to the next, and notices changed files by itself.
 * Dispose of it to end its processes.
 */
export class Engine implements AsyncDisposable {
  readonly options: Options;
  readonly #signal?: AbortSignal;
  readonly #tools: Tools;
  readonly #modules: Modules;
  readonly #tests = new WeakMap<Page, Test[]>();
  /** By page, the files that its last run imported by a computed specifier. */
  readonly #requested = new Map<string, string[]>();
  #reading?: ReadOptions;
  #projects?: Projects;

  constructor(
    options: Options,
    signal?: AbortSignal,
    tools: Tools = realTools(withDefaults(options), signal),
  ) {
    this.options = options;
    this.#signal = signal;
    this.#tools = tools;
    this.#modules = new Modules(tools.transpile);
  }

  /**
   * The files that `paths` stand for, which are files, folders or globs.
   * `searched` is told of each folder that is looked in.
   */
  list(paths: readonly string[], searched?: Set<string>): string[] {
    // What was found on disk for the last pages may have changed since.
    this.#reading = undefined;
    return discover(paths, this.options, searched);
  }

  /** Reads the page at `path`. */
  read(path: string): Page {
    return readPage(path, this.#reading ??= readOptions(this.options));
  }

  /** Reads the pages under `paths`. With `willRun`, the compiler starts meanwhile. */
  async find(paths: readonly string[], willRun = false): Promise<Page[]> {
    const files = this.list(paths);
    if (willRun && files.length > 0) this.#warmUp(files[0]);
    return await mapWithPauses(files, (file) => this.read(file), this.#signal);
  }

  /** A page's examples as tests, the same ones each time. */
  testsOf(page: Page): Test[] {
    if (!this.#tests.has(page)) {
      this.#tests.set(page, testsOf(page, this.options));
    }
    return this.#tests.get(page)!;
  }

  /** Whether nothing at all would be done with a test's example. */
  skips({ example: { flags, skipReason } }: Test): boolean {
    if (skipReason) return true;
    return flags.ignore ?? (this.options.check === false && !isRun(flags));
  }

  /** Checks and runs `pages`, and yields a result for each test, in order. */
  async *run(pages: Page[], choice: Choice = {}): AsyncGenerator<Result> {
    const { only = () => true, baseline = Baseline.of(this.options) } = choice;
    const chosen = pages.map((page) => this.testsOf(page).filter(only));
    const projects = this.#open();
    const units = await this.#link(pages, chosen, projects);
    const evaluated = await evaluate(units, {
      checker: projects.checker,
      runtime: this.#tools.runtime,
      prepare: (test) => this.#modules.prepare(test, projects.linker),
      areKnown: (test: Test, failures: Failure[]) =>
        !!baseline?.knows(test, failures),
      options: withDefaults(this.options),
      signal: this.#signal,
    });
    for (const [i, page] of pages.entries()) {
      const { results, requested } = await evaluated[i]();
      this.#requested.set(
        page.path,
        requested.map((url) => fileURLToPath(url)),
      );
      const all = chosen[i].map((test) =>
        results.get(test.example) ?? skippedResult(test)
      );
      const others = this.testsOf(page).filter((test) => !only(test));
      yield* baseline?.excuse(all, others) ?? all;
    }
  }

  /** For each page, the files and folders, there or not, that its verdicts depend on. */
  async inputsOf(pages: Page[]): Promise<string[][]> {
    const projects = this.#open();
    const tests = pages.map((page) => this.testsOf(page));
    const inputs = new Inputs(projects);
    return await Promise.all(
      (await this.#link(pages, tests, projects)).map((unit) =>
        inputs.of(unit, this.#requested.get(unit.page.path) ?? [])
      ),
    );
  }

  /** The folders in which a change could give any page a new input. */
  searchedFolders(): string[] {
    const searched = this.#projects?.linker.searched ?? [];
    return searched.map((path) => isFolder(path) ? path : dirname(path));
  }

  /** How the files in `folder` are compiled. */
  setupOf(folder: string): Promise<Setup> {
    return (this.#projects ?? this.#open()).linker.setupOf(folder);
  }

  /** By path, the files that declare Deno's globals. */
  denoDeclarations(): Promise<Record<string, string>> {
    return (this.#projects ?? this.#open()).checker.denoDeclarations();
  }

  /** Links `tests`, which may be of many pages, for a closer look at them. */
  async inspect<T>(
    tests: Test[],
    visit: (
      test: Test,
      loaded: { program: Program; file: string; ask: Ask },
    ) => Promise<T>,
  ): Promise<Map<Test, T>> {
    const projects = this.#open();
    const byPage = Map.groupBy(tests, ({ page }) => page);
    const units = await this.#link(
      [...byPage.keys()],
      [...byPage.values()],
      projects,
    );
    const testOf = new Map(tests.map((test) => [test.example, test]));
    const found = await (projects.checker as TypeScriptChecker).inspect(
      units,
      (own: Unit["tests"][number], file: string, ask: Ask) =>
        visit(testOf.get(own.example)!, { program: own.program, file, ask }),
    );
    return new Map(
      [...found].map(([own, value]) => [testOf.get(own.example)!, value]),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#tools[Symbol.asyncDispose]();
  }

  /** What is known of the projects, less what a change has outdated. */
  #open(): Projects {
    if (this.#projects?.linker.isStale !== false) {
      return this.#projects = this.#tools.openProjects();
    }
    this.#projects.linker.refresh();
    return this.#projects;
  }

  #warmUp(path: string): void {
    if (this.options.check === false) return;
    (this.#projects ?? this.#open()).checker.warmUp(dirname(path));
  }

  /** Makes a unit of each page, with those of its `tests` that are not skipped. */
  async #link(
    pages: Page[],
    tests: Test[][],
    { linker, checker }: Projects,
  ): Promise<Unit[]> {
    const first = tests.flat().find(({ example }) => isTyped(example.syntax));
    if (first) this.#warmUp(first.page.path);
    const analysed = new Map<Page, Analysed["tests"]>(
      pages.map((page) => [page, []]),
    );
    const scopes = new Map<Page, object | undefined>();
    const wanted = tests.flat().filter((test) => !this.skips(test));
    await mapWithPauses(wanted, async (test) => {
      const { page, example } = test;
      if (!scopes.has(page)) {
        const hasStars = /^export\s+(type\s+)?\*\s*from/m.test(
          page.source.text,
        );
        const rules = hasStars && await linker.rulesOf(page);
        scopes.set(
          page,
          rules ? await checker.exportsOf(page.path, rules) : undefined,
        );
      }
      const scope = scopes.get(page)
        ? { ...scopes.get(page), ...example.scope }
        : example.scope;
      const program = analyse({ ...example, scope }, this.options.claims);
      analysed.get(page)!.push({ ...test, program });
    }, this.#signal);
    return await linker.link(
      [...analysed].map(([page, tests]) => ({ page, tests })),
    );
  }
}
