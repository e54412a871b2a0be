/** The one way from paths to results. */

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type Example,
  type Failure,
  isRun,
  isTyped,
} from "../core/parse/example.ts";
import { analyse } from "../core/program/program.ts";
import type { Annotations } from "../project/checker.ts";
import type { Analysed } from "../project/imports/linker.ts";
import type { Setup } from "../project/imports/setup.ts";
import type { Input } from "../project/input.ts";
import { mapWithPauses } from "../project/pause.ts";
import { flattened } from "../project/read/consulted.ts";
import { discover, SOURCE } from "../project/read/discover.ts";
import { isFolder } from "../project/read/files.ts";
import { readOptions } from "../project/read/options.ts";
import { type Page, type ReadOptions, readPage } from "../project/read/page.ts";
import {
  everyRuntime,
  type Options,
  withDefaults,
} from "../project/settings/options.ts";
import { type Result, type Test, testsOf } from "../project/test.ts";
import type { Unit } from "../project/unit.ts";
import { Baseline } from "./baseline.ts";
import { Cache } from "./cache/mod.ts";
import type { Coverage } from "./coverage/mod.ts";
import { evaluate, type Evaluated } from "./evaluate.ts";
import { Inputs } from "./inputs.ts";
import { Modules } from "./modules/mod.ts";
import { skippedResult } from "./result.ts";
import { type Linked, type Projects, realTools, type Tools } from "./tools.ts";
import {
  type RuntimeName,
  runtimesFor,
  whyNotOn,
} from "../core/parse/runtimes.ts";
import type { Runtime } from "../runtimes/runtime.ts";
import { merged, type Part } from "./merge.ts";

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
  /** Those that the examples must hold on. */
  readonly runtimes: readonly RuntimeName[];
  readonly #signal?: AbortSignal;
  readonly #tools: Tools;
  readonly #modules: Modules;
  readonly #tests = new WeakMap<Page, Test[]>();
  /** By page, the files that its last run imported by a computed specifier. */
  readonly #requested = new Map<string, string[]>();
  readonly #notes = new Set<string>();
  #reading?: ReadOptions;
  readonly #projects = new Map<RuntimeName, Projects>();
  readonly #opened = new Map<RuntimeName, Promise<Runtime>>();

  constructor(
    options: Options,
    signal?: AbortSignal,
    tools: Tools = realTools({
      ...withDefaults(options),
      runtimes: everyRuntime(options),
    }, signal),
  ) {
    this.options = options;
    this.runtimes = withDefaults(options).runtimes;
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

  /** Reads the page at `path`. With `text`, it is one that is not saved so. */
  read(path: string, text?: string): Page {
    this.#reading ??= readOptions(this.options);
    return readPage(path, this.#reading, undefined, text);
  }

  /** Reads the pages under `paths`. */
  find(paths: readonly string[]): Promise<Page[]> {
    return this.readAll(this.list(paths));
  }

  /** Reads some files. With `willRun`, the compiler starts meanwhile. */
  async readAll(files: string[], willRun = false): Promise<Page[]> {
    for (const name of willRun && files.length > 0 ? this.runtimes : []) {
      // With a cache, it may never be needed.
      if (!this.options.cache) this.#warmUp(files[0], this.#known(name));
      this.#runtime(name);
    }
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
  skips(test: Test): boolean {
    return this.#leavesOut(test) ||
      !!whyNotOn(this.#runtimesOf(test.page), test.example);
  }

  /** Checks and runs `pages`, and yields a result for each test, in order. */
  async *run(pages: Page[], choice: Choice = {}): AsyncGenerator<Result> {
    const { only = () => true, baseline = Baseline.of(this.options) } = choice;
    const cache = this.options.cache ? await this.#openCache(pages) : undefined;
    const isWhole = (page: Page) => this.testsOf(page).every(only);
    const kept = new Map(pages.map((page) => [
      page,
      isWhole(page) ? cache?.resultsOf(page, this.testsOf(page)) : undefined,
    ]));
    const fresh = pages.filter((page) =>
      !kept.get(page) && this.testsOf(page).some(only)
    );
    const { waits, linked } = await this.#start(fresh, only, baseline);
    const found = new Map<Page, Result[]>();
    for (const page of pages) {
      const own = kept.get(page) ?? await waits.get(page)?.() ?? [];
      if (cache && waits.has(page) && isWhole(page)) found.set(page, own);
      const all = cache ? own.map((one) => ({ cached: false, ...one })) : own;
      const others = this.testsOf(page).filter((test) => !only(test));
      yield* baseline?.excuse(all, others) ?? all;
    }
    if (!cache) return;
    const inputs = await this.#inputsOf(fresh, linked);
    fresh.forEach((page, i) => {
      if (found.has(page)) cache.add(page, inputs[i], found.get(page));
    });
    for (const note of cache.save()) this.#notes.add(note);
  }

  /** What the runtimes of a run could not refuse its examples, and what the cache could not keep. */
  async caveats(): Promise<string[]> {
    const opened = await Promise.all(this.#opened.values());
    return [...opened.flatMap(({ caveat }) => caveat ?? []), ...this.#notes];
  }

  /** For each page, all on disk that its verdicts depend on, there or not. */
  async inputsOf(pages: Page[]): Promise<Input[][]> {
    const inputs = await this.#inputsOf(pages, await this.#linkAll(pages));
    return pages.map(({ path, consulted = new Set() }, i) => [
      ...new Set([path, ...flattened(consulted), ...inputs[i]]),
    ]);
  }

  /**
   * For each page, a digest of what its examples import and are compiled with.
   * It stays the same when only the page's own text changes.
   */
  async digestsOf(pages: Page[]): Promise<string[]> {
    const cache = await this.#openCache(pages);
    const entries = new Map(pages.map((page) => [page, cache.find(page)]));
    const rest = pages.filter((page) => !entries.get(page));
    const inputs = await this.#inputsOf(rest, await this.#linkAll(rest));
    rest.forEach((page, i) => entries.set(page, cache.add(page, inputs[i])));
    cache.save();
    return pages.map((page) => cache.digestOf(entries.get(page)!));
  }

  /** What the examples of a run with `measure` have reached. One that was skipped uses nothing. */
  async coverage(results: Result[]): Promise<Coverage> {
    const checked = results.filter(({ status }) => status !== "skipped");
    const byPage = Map.groupBy(checked, ({ page }) => page);
    const linked = await this.#linkAll([...byPage.keys()], [
      ...byPage.values(),
    ]);
    const none = { projects: this.#known(this.runtimes[0]), units: [] };
    const opened = await Promise.all(this.#opened.values());
    const counted = opened.flatMap((runtime) => runtime.takeCounts?.() ?? []);
    const { measure } = await import("./coverage/mod.ts");
    return await measure(
      [...linked, none],
      counted,
      this.#modules,
      this.options,
    );
  }

  /** The folders in which a change could give any page a new input. */
  searchedFolders(): string[] {
    return [...this.#projects.values()].flatMap(({ linker }) => linker.searched)
      .map((path) => isFolder(path) ? path : dirname(path));
  }

  /** How the files in `folder` are compiled, for the first runtime. */
  setupOf(folder: string): Promise<Setup> {
    return this.#known(this.runtimes[0]).linker.setupOf(folder);
  }

  /** By path, the files that declare Deno's globals. */
  denoDeclarations(): Promise<Record<string, string>> {
    return this.#known("deno").checker.denoDeclarations();
  }

  /** What an editor would show of each of these examples, unless it is skipped. */
  async hovers(tests: Test[]): Promise<Map<Example, Annotations>> {
    const firstOf = ({ page, example }: Test) =>
      runtimesFor(example, this.#runtimesOf(page))[0] ??
        runtimesFor(example)[0] ??
        this.runtimes[0];
    const all = new Map<Example, Annotations>();
    for (const [name, own] of Map.groupBy(tests, firstOf)) {
      const projects = this.#open(name);
      const byPage = Map.groupBy(own, ({ page }) => page);
      const units = await this.#link(
        [...byPage.keys()],
        [...byPage.values()],
        projects,
      );
      for (const [{ example }, found] of await projects.checker.hovers(units)) {
        all.set(example, found);
      }
    }
    return all;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#tools[Symbol.asyncDispose]();
  }

  /** Starts the chosen tests of `pages`. Gives for each page a function that waits for its results. */
  async #start(
    pages: Page[],
    only: (test: Test) => boolean,
    baseline?: Baseline,
  ): Promise<{ waits: Map<Page, () => Promise<Result[]>>; linked: Linked[] }> {
    const chosen = pages.map((page) => this.testsOf(page).filter(only));
    const names = this.#runtimesOfAll(pages);
    const opened = await Promise.all(
      names.map((name) => this.#runtime(name)),
    );
    const started: (() => Promise<Evaluated>)[][] = [];
    const linked: Linked[] = [];
    for (const [i, name] of names.entries()) {
      // In turns, or an example would compete with itself for a port or a file.
      if (i > 0) {
        const done = await Promise.all(started[i - 1].map((wait) => wait()));
        started[i - 1] = done.map((one) => () => Promise.resolve(one));
      }
      const projects = this.#open(name);
      const units = await this.#link(
        pages,
        this.#narrowed(chosen, name),
        projects,
      );
      linked.push({ projects, units });
      started[i] = await evaluate(units, {
        checker: projects.checker,
        runtime: opened[i],
        prepare: (test, first) =>
          this.#modules.prepare(test, projects.linker, first),
        areKnown: (test: Test, failures: Failure[]) =>
          !!baseline?.knows(test, failures),
        options: withDefaults(this.options),
        signal: this.#signal,
      });
    }
    const resultsOf = async (page: Page, i: number) => {
      const evaluated = await Promise.all(started.map((each) => each[i]()));
      const requested = evaluated.flatMap(({ requested }) => requested);
      this.#requested.set(
        page.path,
        requested.map((url) => fileURLToPath(url)),
      );
      return chosen[i].map((test) => {
        const parts = names.flatMap((name, j): Part[] => {
          const result = evaluated[j].results.get(test.example);
          return result ? [[name, result]] : [];
        });
        return parts.length > 0
          ? merged(parts, this.#runtimesOf(page).length > 1)
          : skippedResult(test, whyNotOn(this.#runtimesOf(page), test.example));
      });
    };
    const waits = new Map(
      pages.map((page, i) => [page, () => resultsOf(page, i)]),
    );
    return { waits, linked };
  }

  async #openCache(pages: Page[]): Promise<Cache> {
    const ids = new Map<RuntimeName, string>();
    for (const name of this.#runtimesOfAll(pages)) {
      // A run says that a runtime is missing. The types of examples need none.
      ids.set(name, await this.#runtime(name).then(({ id }) => id, () => name));
    }
    return new Cache(
      this.options,
      (page) => this.#runtimesOf(page).map((name) => ids.get(name)!),
    );
  }

  #linkAll(
    pages: Page[],
    tests = pages.map((page) => this.testsOf(page)),
  ): Promise<Linked[]> {
    return Promise.all(
      this.#runtimesOfAll(pages).map(async (name) => {
        const projects = this.#open(name);
        const own = this.#narrowed(tests, name);
        return { projects, units: await this.#link(pages, own, projects) };
      }),
    );
  }

  /** Without what reading a page consults, which the cache sees in the page that results. */
  async #inputsOf(pages: Page[], linked: Linked[]): Promise<Input[][]> {
    const each = await Promise.all(linked.map(({ projects, units }) => {
      const inputs = new Inputs(projects, this.options.check !== false);
      return Promise.all(units.map((unit) => {
        const { page } = unit;
        const requested = this.#requested.get(page.path) ?? [];
        const own = hasStars(page) && SOURCE.test(page.path) ? [page.path] : [];
        return inputs.of(unit, [...requested, ...own]);
      }));
    }));
    return pages.map((_, i) => [...new Set(each.flatMap((lists) => lists[i]))]);
  }

  /** What is known of the projects, less what a change has outdated. */
  #open(name: RuntimeName): Projects {
    if (this.#projects.get(name)?.linker.isStale) this.#projects.delete(name);
    this.#projects.get(name)?.linker.refresh();
    return this.#known(name);
  }

  #known(name: RuntimeName): Projects {
    if (!this.#projects.has(name)) {
      this.#projects.set(name, this.#tools.openProjects(name));
    }
    return this.#projects.get(name)!;
  }

  #runtime(name: RuntimeName): Promise<Runtime> {
    if (!this.#opened.has(name)) {
      this.#opened.set(name, this.#tools.openRuntime(name));
      // Whoever waits for it is told.
      this.#opened.get(name)!.catch(() => {});
    }
    return this.#opened.get(name)!;
  }

  /** Whether a test is skipped on any runtime. */
  #leavesOut({ example: { flags, skipReason } }: Test): boolean {
    if (skipReason) return true;
    return flags.ignore ?? (this.options.check === false && !isRun(flags));
  }

  /** An override may give a page others than the project's. */
  #runtimesOf({ policy }: Page): readonly RuntimeName[] {
    return policy?.runtimes ?? this.runtimes;
  }

  #runtimesOfAll(pages: Page[]): RuntimeName[] {
    return [...new Set(pages.flatMap((page) => this.#runtimesOf(page)))];
  }

  /** For each page, those of its tests that are for the runtime. */
  #narrowed(tests: Test[][], name: RuntimeName): Test[][] {
    return tests.map((own) =>
      own.filter(({ page, example }) =>
        runtimesFor(example, this.#runtimesOf(page)).includes(name)
      )
    );
  }

  #warmUp(path: string, { checker }: Projects): void {
    if (this.options.check !== false) checker.warmUp(dirname(path));
  }

  /** Makes a unit of each page, with those of its `tests` that are not skipped. */
  async #link(
    pages: Page[],
    tests: Test[][],
    projects: Projects,
  ): Promise<Unit[]> {
    const { linker, checker } = projects;
    const first = tests.flat().find(({ example }) => isTyped(example.syntax));
    if (first) this.#warmUp(first.page.path, projects);
    const analysed = new Map<Page, Analysed["tests"]>(
      pages.map((page) => [page, []]),
    );
    const scopes = new Map<Page, object | undefined>();
    const wanted = tests.flat().filter((test) => !this.#leavesOut(test));
    await mapWithPauses(wanted, async (test) => {
      const { page, example } = test;
      if (!scopes.has(page)) {
        const rules = hasStars(page) && await linker.rulesOf(page);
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

function hasStars({ source }: Page): boolean {
  return /^export\s+(type\s+)?\*\s*from/m.test(source.text);
}
