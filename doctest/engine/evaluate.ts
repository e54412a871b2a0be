/** Has units checked and then run, and makes results of what is found. */

import { LOAD_GRACE } from "../core/limits.ts";
import type { Example, Failure } from "../core/parse/example.ts";
import { isEarlierTypeError } from "../core/excuses/borrowed.ts";
import { policyOf } from "../core/parse/policy.ts";
import type { Trace } from "../core/trace.ts";
import { mistakesOf } from "../core/verdict.ts";
import type { Checker } from "../project/checker.ts";
import { missingTypes } from "../project/imports/fault.ts";
import { mapWithPauses } from "../project/pause.ts";
import type { RunOptions } from "../project/settings/options.ts";
import type { Result } from "../project/test.ts";
import type { LinkedTest, Unit } from "../project/unit.ts";
import type { Job, Runtime } from "../runtimes/runtime.ts";
import { checkUnits } from "./check.ts";
import { explain } from "./explain.ts";
import type { Runnable } from "./modules/mod.ts";
import { samplesOf, suspectsOf, TRIALS } from "./samples.ts";
import { resultOf } from "./result.ts";

/** What `evaluate` works with. */
export interface Means {
  checker: Checker;
  runtime: Runtime;
  /** The code `first` runs before the example's own. */
  prepare(test: LinkedTest, first?: string): Promise<Runnable>;
  /** Whether the project has accepted these type errors as known failures. */
  areKnown(test: LinkedTest, failures: Failure[]): boolean;
  options: RunOptions;
  signal?: AbortSignal;
}

/** An ill-typed example that fails in any case runs only for the sake of those after it. */
const ILL_TYPED_TIMEOUT_MS = 1000;

type Planned = Runnable & { limit: number };

/** What became of a unit. */
export interface Evaluated {
  /** An example that needs the type check has none if that is turned off. */
  results: Map<Example, Result>;
  /** The URLs of the files that it imported by a computed specifier. */
  requested: string[];
}

/** Starts all the work. Gives for each unit a function that waits for its results. */
export async function evaluate(
  units: Unit[],
  means: Means,
): Promise<(() => Promise<Evaluated>)[]> {
  const { checker, runtime, options, signal } = means;
  const sound = units.map((unit) => ({
    ...unit,
    tests: unit.tests.filter((test) => mistakesOf(test).length === 0),
  }));
  const checks = options.check ? checkUnits(sound, checker) : undefined;

  // The modules are made while the checker is at work.
  const prepared = new Map<LinkedTest, Promise<Runnable>>();
  await mapWithPauses(sound.flatMap(({ tests }) => tests), (test) => {
    if (!test.program.runs) return;
    prepared.set(test, means.prepare(test));
    prepared.get(test)!.catch(() => {});
  }, signal);

  const runnables = new Map<LinkedTest, Runnable>();
  const groups: Planned[][] = [];
  for (const { tests } of sound) {
    const page: Planned[] = [];
    for (const test of tests.filter((test) => prepared.has(test))) {
      const limit = limitFor(test, await checks?.get(test) ?? [], means);
      if (limit === undefined) continue;
      const runnable = await prepared.get(test)!;
      runnables.set(test, runnable);
      if (runnable.failures.length === 0) page.push({ ...runnable, limit });
    }
    if (options.isolate) groups.push(...page.map((one) => [one]));
    else if (page.length > 0) groups.push(page);
  }
  const started = runtime.run(groups.map((group) => jobOf(group, options)));
  const traces = new Map<LinkedTest, () => Promise<Trace>>();
  const samples = new Map<LinkedTest, Promise<number[]>>();
  groups.forEach((group, i) =>
    group.forEach(({ test }, j) =>
      traces.set(test, async () => (await started[i])[j])
    )
  );

  for (const planned of groups.flat()) {
    const { test } = planned;
    if (!policyOf(test.example).excusesVarying) continue;
    samples.set(
      test,
      traces.get(test)!().then((trace) => findSamples(planned, trace, means)),
    );
    samples.get(test)!.catch(() => {});
  }

  return units.map(({ tests }) => async () => {
    const failedLines: number[] = [];
    const evaluated: Evaluated = { results: new Map(), requested: [] };
    for (const test of tests) {
      if (!options.check && !test.program.runs) continue;
      const runnable = runnables.get(test);
      const trace = await traces.get(test)?.();
      const ran = runnable &&
        await explain(runnable, trace, options, await samples.get(test));
      const typeErrors = await checks?.get(test);
      const result = resultOf(test, typeErrors, ran, options, failedLines);
      evaluated.results.set(test.example, result);
      for (
        const { line, cause } of [...result.failures, ...result.masked ?? []]
      ) {
        if (cause !== "claim") failedLines.push(line, test.example.line);
      }
      evaluated.requested.push(...trace?.requested ?? []);
    }
    return evaluated;
  });
}

/** The time limit of a test with these type errors, unless it is not to be run. */
function limitFor(
  test: LinkedTest,
  errors: Failure[],
  { runtime, areKnown, options }: Means,
): number | undefined {
  const { page, example, program } = test;
  const typeErrors = errors.filter((error) => !isEarlierTypeError(error, test));
  const limit = example.flags.timeout ?? page.policy?.timeout ??
    options.timeout;
  if (typeErrors.length === 0 || areKnown(test, typeErrors)) return limit;
  if (!runtime.sandboxed) return;
  const statesResults = program.claims.length > 0 || !!example.output ||
    program.code.includes("console.assert");
  const { valuesFirst, excusesMissingTypes } = policyOf(example);
  const isJudged = valuesFirst && statesResults ||
    excusesMissingTypes && !!missingTypes(test);
  return isJudged ? limit : Math.min(limit, ILL_TYPED_TIMEOUT_MS);
}

/** The claims that `trace` refutes only because their values vary. */
async function findSamples(
  { test, limit }: Planned,
  trace: Trace,
  { runtime, prepare, options }: Means,
): Promise<number[]> {
  if (suspectsOf(trace).length === 0 || !runtime.rehearse) return [];
  const trials = await Promise.all(TRIALS.map((first) => prepare(test, first)));
  // Each has a run of its own, since both have the example's key.
  const traces = trials.flatMap((trial) =>
    runtime.rehearse!([jobOf([{ ...trial, limit }], options)])
  );
  return samplesOf(trace, (await Promise.all(traces)).flat());
}

function jobOf(group: Planned[], { timeout, isolate }: RunOptions): Job {
  const [{ test: { rules, stem, page } }] = group;
  const lists = new Set(group.flatMap(({ own, imported }) => [own, imported]));
  const served = [...new Set([...lists].flat())];
  const limitOf = ({ flags }: Example) =>
    flags.timeout ?? page.policy?.timeout ?? timeout;
  return {
    steps: group.map(({ own, limit, test: { example } }) => {
      let loadLimit = LOAD_GRACE;
      for (let at: Example | undefined = example; at; at = at.previous) {
        loadLimit += limitOf(at);
      }
      return { key: own[0].module.key, limit, loadLimit };
    }),
    modules: served.map(({ module }) => module),
    externals: served.flatMap(({ externals }) => externals),
    env: page.policy?.env,
    project: rules.setup.project,
    conditions: rules.setup.conditions,
    group: isolate ? stem : rules.id,
  };
}
