/** The check stage: types, `compile_fail` and `// ^?`. */

import { type Diagnostic, judgeDiagnostics } from "../../core/claims/types.ts";
import { type Failure, isTyped, type Scope } from "../../core/parse/example.ts";
import type { Page } from "../../project/read/page.ts";
import { missingImports } from "../../project/imports/fault.ts";
import type { LinkedTest, Linker } from "../../project/imports/linker.ts";
import { CompilerError } from "../client.ts";
import type { Tools } from "../../engine/tools.ts";
import {
  batchesOf,
  contentsOf,
  type Copy,
  copyOf,
  filesOf,
  withCopies,
} from "./batches.ts";
import { withoutRepeats } from "./continued.ts";
import { Faults } from "./faults.ts";
import { globalFiles } from "../globals.ts";
import { type Ask, type Snapshot, Snapshots } from "../snapshot.ts";
import { starExports } from "../star_exports.ts";
import { checkTypeClaims } from "./type_claims.ts";

/**
 * The compiler remembers these errors with the type that had them, and is
 * silent when another file meets that type: it cannot be iterated, or is too
 * deep or too large.
 */
const REPORTED_ONCE = [
  2321,
  2488,
  2489,
  2490,
  2504,
  2519,
  2547,
  2589,
  2590,
  2615,
  2767,
  2768,
  2799,
  2800,
  2859,
  5114,
  5115,
];

const SUPPRESSION = /@ts-(?=ignore|expect-error)/g;

type Verdicts = Map<LinkedTest, Failure[]>;

/** Checks the examples of one runner. */
export class Checker {
  readonly #tools: Tools;
  readonly #linker: Linker;
  readonly #snapshots: Snapshots;
  readonly #faults: Faults;
  /** Batches take turns: the compiler has threads of its own. */
  #last: Promise<unknown> = Promise.resolve();

  constructor(tools: Tools, linker: Linker) {
    this.#tools = tools;
    this.#linker = linker;
    this.#snapshots = new Snapshots(tools);
    this.#faults = new Faults(linker, this.#snapshots);
  }

  /** Has the globals of `folder` parsed while the runner is busy with the pages. */
  async warmUp(folder: string): Promise<void> {
    const [setup] = await Promise.all([
      this.#linker.setupOf(folder),
      this.#snapshots.base(),
    ]);
    const { options } = setup;
    const graph = this.#linker.graphOf(setup);
    const roots = globalFiles(setup);
    const loading = this.#snapshots.load({
      graph,
      options,
      roots,
      files: {},
      edges: [],
    });
    this.#last = loading.catch(() => {});
    (await loading)[Symbol.dispose]();
  }

  /** The names that a source page passes on, where only the compiler can list them. */
  starExports(page: Page): Promise<Scope | undefined> {
    return starExports(page, this.#linker, this.#snapshots);
  }

  /** Starts the checks, and gives for each test a promise of its failures. */
  check(tests: LinkedTest[]): Map<LinkedTest, Promise<Failure[]>> {
    const { typed = [], others = [] } = Object.groupBy(
      tests,
      ({ program }) =>
        isTyped(program.syntax) || program.expectedErrors ? "typed" : "others",
    );
    const verdicts = new Map(
      others.map((test) => [test, Promise.resolve(checkJavaScript(test))]),
    );
    for (const batch of batchesOf(typed)) {
      const all = this.#last.then(() => this.#checkBatch(batch));
      this.#last = all.catch(() => {});
      for (const test of batch) {
        verdicts.set(test, all.then((failures) => failures.get(test)!));
      }
    }
    return withoutRepeats(verdicts);
  }

  /** Loads `tests` as a check does, and lets `visit` ask about each. */
  async inspect<T>(
    tests: LinkedTest[],
    visit: (test: LinkedTest, file: string, ask: Ask) => Promise<T>,
  ): Promise<Map<LinkedTest, T>> {
    const found = new Map<LinkedTest, T>();
    for (const batch of batchesOf(tests)) {
      const contents = await contentsOf(batch, this.#linker.setups);
      using snapshot = await this.#snapshots.load(contents);
      await Promise.all(batch.map(async (test) => {
        found.set(test, await visit(test, filesOf(test)[0].path, snapshot.ask));
      }));
    }
    return found;
  }

  /** An example that crashes the compiler costs one failure. */
  async #checkBatch(batch: LinkedTest[]): Promise<Verdicts> {
    try {
      return await this.#judge(batch);
    } catch (error) {
      this.#tools.processes.throwIfOver();
      if (!(error instanceof CompilerError)) throw error;
      const half = Math.ceil(batch.length / 2);
      if (batch.length > 1) {
        return await this.#checkEach([batch.slice(0, half), batch.slice(half)]);
      }
      const { line, column } = batch[0].example;
      return new Map([[batch[0], [{
        line,
        column,
        message: error.message,
        cause: "type",
      }]]]);
    }
  }

  async #checkEach(batches: LinkedTest[][]): Promise<Verdicts> {
    const verdicts: Verdicts = new Map();
    for (const batch of batches.filter(({ length }) => length > 0)) {
      (await this.#checkBatch(batch)).forEach((found, test) =>
        verdicts.set(test, found)
      );
    }
    return verdicts;
  }

  async #judge(batch: LinkedTest[]): Promise<Verdicts> {
    const contents = await contentsOf(batch, this.#linker.setups);
    // A comment could swallow an error that is reported once. A copy shows it.
    const copies = batch.length === 1 ? [] : batch.flatMap((test) => {
      const [{ path, text }] = filesOf(test);
      const bare = text.replace(SUPPRESSION, "@no-");
      return bare === text ? [] : [{ test, path: copyOf(path, 0), text: bare }];
    });
    const paths = [
      ...copies.map(({ path }) => path),
      ...Object.keys(contents.files),
    ];
    using snapshot = await this.#snapshots.load(withCopies(contents, copies));
    const errors = await snapshot.errors(paths);
    const errorsOf = (test: LinkedTest) =>
      filesOf(test).flatMap(({ path }) => errors.get(path)!);

    const hides = (found: Diagnostic[]) =>
      found.some(({ code }) => REPORTED_ONCE.includes(code));
    const hiding = new Set([
      ...batch.filter((test) => hides(errorsOf(test))),
      ...copies.filter(({ path }) => hides(errors.get(path)!)).map(({ test }) =>
        test
      ),
    ]);
    if (hiding.size > 0 && batch.length > 1) {
      const rest = batch.filter((test) => !hiding.has(test));
      return await this.#checkEach([
        rest,
        ...[...hiding].map((test) => [test]),
      ]);
    }

    await this.#faults.check(batch, snapshot);
    const verdicts: Verdicts = new Map(batch.map((test) => {
      const found = errorsOf(test).map((error) =>
        withReason(error, test, snapshot)
      );
      const faults = this.#faults.of(test);
      // The example's own errors may only follow from those.
      if (faults.length > 0) return [test, faults];
      return [test, judgeDiagnostics(test.example, test.program, found)];
    }));
    // An error in an earlier block of a `continue` is that block's failure.
    const sound = batch.filter((test) =>
      verdicts.get(test)!.every(({ line, fault }) =>
        line < test.example.line && !fault
      )
    );
    const load = (copies: Copy[]) =>
      this.#snapshots.load(withCopies(contents, copies));
    for (const [test, wrong] of await checkTypeClaims(sound, snapshot, load)) {
      verdicts.get(test)!.push(...wrong);
    }
    return verdicts;
  }
}

/** JavaScript has no types to check. If it never runs, it must parse and link. */
function checkJavaScript(test: LinkedTest): Failure[] {
  const { runs, syntaxError } = test.program;
  if (runs) return [];
  return syntaxError ? [syntaxError] : missingImports(test, test.edges);
}

/** Adds to "Cannot find module" what the resolver knows. */
function withReason(
  error: Diagnostic,
  { edges }: LinkedTest,
  snapshot: Snapshot,
): Diagnostic {
  const link = edges.find(({ at }) => at === error.start)?.link;
  const why = link?.is === "missing"
    ? link.why
    : link?.is === "external" && link.url && snapshot.whyNot(link.url);
  if (!why) return error;
  return {
    ...error,
    message: `${error.message}\n${why[0].toUpperCase()}${why.slice(1)}`,
  };
}
