/** The one way through: a test is parsed, linked, checked and run. */

import { dirname } from "node:path";
import { Checker } from "./check/checker.ts";
import type { Ask } from "./check/snapshot.ts";
import { judgeExercise } from "./exercise.ts";
import { type Failure, isRun, isTyped, type Scope } from "./parse/example.ts";
import { mapWithPauses } from "./pause.ts";
import { placeIncluded } from "./read/include.ts";
import type { Page } from "./read/page.ts";
import { dependenciesOf, type LinkedTest, Linker } from "./resolve/linker.ts";
import { analyse, type Program } from "./rewrite/program.ts";
import { type Outcome, Runtime } from "./run/mod.ts";
import { type Options, withDefaults } from "./settings/options.ts";
import type { Result, Test } from "./test.ts";
import { type Tools, toolsFor } from "./tools/mod.ts";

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
    const checks = options.check
      ? withoutRepeats(checker.check(sound))
      : undefined;
    const isWellTyped = async (test: LinkedTest) =>
      !(await checks?.get(test))?.length;
    // A type error must not hide a wrong value in docs that were never checked.
    const counts = async (test: LinkedTest) =>
      !!test.example.loose || await isWellTyped(test);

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
        const { problems: failures } = test.example;
        const status = failures.length > 0 ? "failed" : "skipped";
        yield {
          ...test,
          status,
          failures,
          claims: 0,
          dependencies: [],
          duration: 0,
        };
        continue;
      }
      const { example, program } = own;
      const errors = [...flawsOf(own), ...await checks?.get(own) ?? []];
      const outcome = errors.length === 0 || example.loose
        ? await outcomes.get(own)
        : undefined;
      const failures = judgeExercise(own, failuresOf(errors, outcome), options);
      const failed = failures.length > 0;
      yield {
        ...test,
        status: failed ? "failed" : "passed",
        failures: placeIncluded(example, failures),
        unchecked: outcome?.unchecked,
        claims: (outcome?.checked ?? 0) +
          (checks?.has(own) ? typeClaims(program) : 0),
        dependencies: example.included
          ? [example.included.path, ...dependenciesOf(own)]
          : dependenciesOf(own),
        printed: failed ? outcome?.printed : undefined,
        duration: outcome?.duration ?? 0,
      };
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

/** What is wrong with a test before any tool has seen it. */
function flawsOf({ example, program }: LinkedTest): Failure[] {
  const { syntaxError, problems, expectedErrors } = program;
  const unparsed = syntaxError?.fatal && !expectedErrors;
  return [...example.problems, ...unparsed ? [syntaxError] : problems];
}

/** Drops the errors that an earlier block of a `continue` has answered for. */
function withoutRepeats(
  checks: Map<LinkedTest, Promise<Failure[]>>,
): Map<LinkedTest, Promise<Failure[]>> {
  const byPlace = new Map(
    [...checks].map((
      [{ page, example }, errors],
    ) => [`${example.line} ${page.path}`, errors]),
  );
  const codeOf = ({ message }: Failure) => message.split(":", 1)[0];
  return new Map([...checks].map(([test, errors]) => {
    const { page, example: { line, previous } } = test;
    const earlier = byPlace.get(`${previous?.line} ${page.path}`) ?? [];
    const own = Promise.all([errors, earlier]).then(([errors, earlier]) =>
      errors.filter((error) =>
        error.line >= line || error.fault || test.program.expectedErrors ||
        !earlier.some((old) =>
          old.line === error.line && codeOf(old) === codeOf(error)
        )
      )
    );
    // Whoever awaits a test hears of it; an interrupted run awaits none.
    own.catch(() => {});
    return [test, own];
  }));
}

/** Beside the compiler's errors, only a wrong value is news. */
function failuresOf(errors: Failure[], outcome?: Outcome): Failure[] {
  const failures = outcome?.failures ?? [];
  return errors.length === 0
    ? failures
    : [...failures.filter(({ cause }) => cause === "claim"), ...errors];
}

function typeClaims({ claims, ownStart, expectedErrors }: Program): number {
  return (expectedErrors ? 1 : 0) +
    claims.filter((claim) =>
      claim.kind === "type" && claim.text && claim.start >= ownStart
    ).length;
}
