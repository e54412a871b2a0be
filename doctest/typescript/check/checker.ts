/** The check stage: types, `compile_fail` and `// ^?`. */

import { resolve } from "node:path";
import { type Diagnostic, judgeDiagnostics } from "../../core/claims/types.ts";
import type { Failure, Scope } from "../../core/parse/example.ts";
import { policyOf } from "../../core/parse/policy.ts";
import type { Annotations, Checker } from "../../project/checker.ts";
import type { Linker } from "../../project/imports/linker.ts";
import type { ImportRules, Setup } from "../../project/imports/setup.ts";
import { isWithin } from "../../project/settings/glob.ts";
import { ownTypeFolders } from "../../project/system/own_packages.ts";
import { isFile } from "../../project/read/files.ts";
import type { LinkedTest, Unit } from "../../project/unit.ts";
import { CompilerError } from "../client.ts";
import { globalFiles, MEMORY } from "../globals.ts";
import { optionsOf, type Setups } from "../options.ts";
import type { Snapshot, Snapshots } from "../snapshot.ts";
import { starExports } from "../star_exports.ts";
import {
  batchesOf,
  contentsOf,
  type Copy,
  copyOf,
  filesOf,
  withCopies,
} from "./batches.ts";
import { missingDefaults } from "./interop.ts";
import { Faults } from "./faults.ts";
import { markLacks } from "./lacks.ts";
import { markMisfits } from "./misfits.ts";
import { checkTypeClaims } from "./type_claims.ts";

const COMPILERS_LIB =
  /@typescript[\\/]typescript-[^\\/]+[\\/](.+[\\/])?lib\.[^\\/]*$/;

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

/** Checks many examples in one program, where they would see the same globals alone. */
export class TypeScriptChecker implements Checker {
  readonly #linker: Linker;
  readonly #setups: Setups;
  readonly #snapshots: Snapshots;
  readonly #faults: Faults;
  /** Batches take turns: the compiler has threads of its own. */
  #last: Promise<unknown> = Promise.resolve();
  #isWarm = false;

  constructor(linker: Linker, setups: Setups, snapshots: Snapshots) {
    this.#linker = linker;
    this.#setups = setups;
    this.#snapshots = snapshots;
    this.#faults = new Faults(linker, snapshots);
  }

  warmUp(folder: string): void {
    if (this.#isWarm) return;
    this.#isWarm = true;
    Promise.all([this.#linker.setupOf(folder), this.#snapshots.base()])
      .then(async ([setup]) => {
        const loading = this.#loadGlobals(setup);
        this.#last = loading.catch(() => {});
        (await loading)[Symbol.dispose]();
      })
      // If it fails, the check will too, and say why.
      .catch(() => {});
  }

  check(units: Unit[]): Map<LinkedTest, Promise<Failure[]>> {
    const verdicts = new Map<LinkedTest, Promise<Failure[]>>();
    for (const batch of batchesOf(units.flatMap(({ tests }) => tests))) {
      const all = this.#last.then(() => this.#checkBatch(batch));
      this.#last = all.catch(() => {});
      for (const test of batch) {
        verdicts.set(test, all.then((failures) => failures.get(test)!));
      }
    }
    return verdicts;
  }

  exportsOf(path: string, rules: ImportRules): Promise<Scope | undefined> {
    return starExports(path, this.#linker.graphOf(rules), this.#snapshots);
  }

  async globalsOf(setup: Setup): Promise<string[]> {
    using snapshot = await this.#loadGlobals(setup);
    const names = await snapshot.ask("getSourceFileNames", {});
    const own = [MEMORY, ...ownTypeFolders()];
    return names.map((name) => resolve(name)).filter((path) =>
      !own.some((folder) => isWithin(path, folder)) &&
      !COMPILERS_LIB.test(path) && isFile(path)
    );
  }

  denoDeclarations(): Promise<Record<string, string>> {
    return this.#snapshots.denoDeclarations();
  }

  #loadGlobals(setup: Setup): Promise<Snapshot> {
    return this.#snapshots.load({
      rules: this.#linker.rulesFor(setup),
      options: optionsOf(setup),
      roots: globalFiles(setup),
      files: {},
      edges: [],
      imported: new Map(),
    });
  }

  async hovers(units: Unit[]): Promise<Map<LinkedTest, Annotations>> {
    // Only the site asks, so a run need not load these.
    const { annotate } = await import("../hovers/annotate.ts");
    const { Declarations } = await import("../hovers/declarations.ts");
    const declarations = new Declarations();
    const found = new Map<LinkedTest, Annotations>();
    for (const batch of batchesOf(units.flatMap(({ tests }) => tests))) {
      const contents = await contentsOf(batch, this.#setups);
      using snapshot = await this.#snapshots.load(contents);
      await Promise.all(batch.map(async (test) => {
        const [{ program }, { ask }] = [test, snapshot];
        const file = filesOf(test)[0].path;
        found.set(test, await annotate({ program, file, ask, declarations }));
      }));
    }
    return found;
  }

  /** An example that crashes the compiler costs one failure. */
  async #checkBatch(batch: LinkedTest[]): Promise<Verdicts> {
    try {
      return await this.#judge(batch);
    } catch (error) {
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
    const contents = await contentsOf(batch, this.#setups);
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
    await addMissingDefaults(batch, errors, snapshot);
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

    await Promise.all(
      batch.filter(({ example }) => policyOf(example).checksJavaScript).flatMap(
        (test) =>
          filesOf(test).flatMap(({ path }) =>
            [markLacks, markMisfits].map((mark) =>
              mark(test, path, errors.get(path)!, snapshot.ask)
            )
          ),
      ),
    );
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

/** An example that was written with no `tsconfig.json` in mind is not held to this. */
async function addMissingDefaults(
  batch: LinkedTest[],
  errors: Map<string, Diagnostic[]>,
  { ask }: Snapshot,
): Promise<void> {
  const [{ rules, example }] = batch;
  if (rules.setup.interop !== "none" || policyOf(example).hasEveryLibrary) {
    return;
  }
  await Promise.all(batch.map(async (test) => {
    const [{ path }] = filesOf(test);
    const own = errors.get(path)!;
    const more = await missingDefaults(test.program, path, ask);
    own.unshift(
      ...more.filter(({ start }) => !own.some((old) => old.start === start)),
    );
  }));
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
