/** Takes tests through the stages: each is parsed, linked, checked and run. */

import { dirname } from "node:path";
import { Checker } from "../typescript/check/checker.ts";
import type { Ask } from "../typescript/snapshot.ts";
import { isRun, isTyped, type Scope } from "../core/parse/example.ts";
import { mapWithPauses } from "../project/pause.ts";
import type { Page } from "../project/read/page.ts";
import { missingTypes } from "../project/imports/fault.ts";
import { type LinkedTest, Linker } from "../project/imports/linker.ts";
import { flawsOf, resultOf, skippedResult } from "./result.ts";
import { analyse, type Program } from "../core/program/program.ts";
import { Runtime } from "../runtimes/mod.ts";
import { type Options, withDefaults } from "../project/settings/options.ts";
import type { Result, Test } from "../project/test.ts";
import { type Tools, toolsFor } from "./tools.ts";

/** Checks and runs `tests`, and yields their results in the same order. */
export async function* runTests(
  tests: Test[],
  options: Options,
  signal?: AbortSignal,
): AsyncGenerator<Result> {
  await using runner = new Runner(options, signal);
  yield* runner.run(tests);
}

/** Whether nothing at all would be done with a test's example. */
export function isSkipped(
  { example: { flags, skipReason } }: Test,
  options: Options,
): boolean {
  if (skipReason) return true;
  return flags.ignore ?? (options.check === false && !isRun(flags));
}

function statesResults({ example, program }: LinkedTest): boolean {
  return program.claims.length > 0 || !!example.output ||
    program.code.includes("console.assert");
}

interface Stages {
  linker: Linker;
  checker: Checker;
  runtime: Runtime;
}

/**
 * Keeps the compiler, and what it knows of the project, from one run to the
 * next. It notices changed files by itself. Dispose of it to end its processes.
 */
export class Runner implements AsyncDisposable {
  readonly #tools: Tools;
  #stages?: Stages;
  #isWarm = false;

  constructor(options: Options, signal?: AbortSignal) {
    this.#tools = toolsFor(withDefaults(options), signal);
  }

  /** Has the compiler load the globals of `folder`, while the caller is busy parsing. */
  warmUp(folder: string): void {
    if (this.#isWarm || !this.#tools.options.check) return;
    this.#isWarm = true;
    // If it fails, the check will too, and say why.
    (this.#stages ?? this.#currentStages()).checker.warmUp(folder).catch(
      () => {},
    );
  }

  /** Checks and runs `tests`, and yields their results in the same order. */
  async *run(tests: Test[]): AsyncGenerator<Result> {
    const { options } = this.#tools;
    const chosen = tests.filter((test) => !isSkipped(test, options));
    const { checker, runtime, linked } = await this.#link(chosen);
    const sound = [...linked.values()].filter((test) =>
      flawsOf(test).length === 0
    );
    const checks = options.check ? checker.check(sound) : undefined;
    const isWellTyped = async (test: LinkedTest) =>
      !(await checks?.get(test))?.length;
    // A type error must not hide a wrong value in docs that were never checked.
    const counts = async (test: LinkedTest) =>
      !!test.example.loose && (statesResults(test) || !!missingTypes(test)) ||
      await isWellTyped(test);

    // With no permissions an ill-typed example can do no harm, so none waits.
    const isHarmless = options.denoFlags.every((flag) =>
      /^--(deny|unstable)/.test(flag)
    );
    const runnable: LinkedTest[] = [];
    for (const test of sound.filter(({ program }) => program.runs)) {
      if (isHarmless || await isWellTyped(test)) runnable.push(test);
    }
    const outcomes = await runtime.run(runnable, counts);

    for (const test of tests) {
      const own = linked.get(test);
      if (!own || !options.check && !own.program.runs) {
        yield skippedResult(test);
        continue;
      }
      const outcome = await counts(own) ? await outcomes.get(own) : undefined;
      yield resultOf(own, await checks?.get(own), outcome, options);
    }
  }

  /**
   * Loads `tests` into the compiler as a check does, and lets `visit` ask about
   * each. The offsets of `file` are those of the program's code.
   */
  async inspect<T>(
    tests: Test[],
    visit: (
      test: Test,
      loaded: { program: Program; file: string; ask: Ask },
    ) => Promise<T>,
  ): Promise<Map<Test, T>> {
    const { checker, linked } = await this.#link(tests);
    const testOf = new Map([...linked].map(([test, own]) => [own, test]));
    const found = await checker.inspect(
      [...linked.values()],
      (own, file, ask) =>
        visit(testOf.get(own)!, { program: own.program, file, ask }),
    );
    return new Map([...found].map(([own, value]) => [testOf.get(own)!, value]));
  }

  #currentStages(): Stages {
    if (this.#stages?.linker.isStale === false) {
      this.#stages.linker.refresh();
      return this.#stages;
    }
    const linker = new Linker(this.#tools);
    const checker = new Checker(this.#tools, linker);
    return this.#stages = {
      linker,
      checker,
      runtime: new Runtime(this.#tools, linker),
    };
  }

  async #link(
    tests: Test[],
  ): Promise<Stages & { linked: Map<Test, LinkedTest> }> {
    const stages = this.#currentStages();
    const first = tests.find(({ example }) => isTyped(example.syntax));
    if (first) this.warmUp(dirname(first.page.path));
    const stars = new Map<Page, Scope | undefined>();
    const parsed = await mapWithPauses(tests, async (test) => {
      const { page, example } = test;
      if (!stars.has(page)) {
        stars.set(page, await stages.checker.starExports(page));
      }
      const scope = stars.get(page)
        ? { ...stars.get(page), ...example.scope }
        : example.scope;
      return {
        ...test,
        program: analyse({ ...example, scope }, this.#tools.options.claims),
      };
    });
    const linked = await stages.linker.link(parsed);
    return {
      ...stages,
      linked: new Map(tests.map((test, i) => [test, linked[i]])),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#tools.processes[Symbol.asyncDispose]();
  }
}
