/** Takes tests through the stages: rewrite, check, run. */

import { findReach } from "./check/graph.ts";
import { headStart } from "./check/head_start.ts";
import { checkJobs } from "./check/mod.ts";
import { foresee } from "./check/plan.ts";
import { localFiles, type Reach } from "./check/reach.ts";
import { judgeExercise } from "./exercise.ts";
import { type Job, jobOf } from "./job.ts";
import type { Result, Test } from "./test.ts";
import type { Options } from "./settings/options.ts";
import { type Failure, isRun } from "./parse/example.ts";
import { type Outcome, runJobs } from "./run/mod.ts";
import { Session } from "./session.ts";

/** Checks and runs `tests`, and yields their results in the same order. */
export async function* runTests(
  tests: Test[],
  options: Options,
  signal?: AbortSignal,
): AsyncGenerator<Result> {
  await using session = new Session(options, signal);
  const { check = true, denoFlags = [] } = options;
  const chosen = tests.filter((test) => !isSkipped(test, options));
  const parsed: Job[] = [];
  const jobAt = (id: number) => parsed[id] ??= jobOf(chosen[id], id, options);
  const early = check && session.jobs > 1
    ? headStart(
      chosen.flatMap((test, id) => foresee(test, id, () => jobAt(id))),
      session,
    )
    : undefined;
  const jobs = new Map(chosen.map((test, id) => [test, jobAt(id)]));
  const sound = [...jobs.values()].filter((job) => flawsOf(job).length === 0);
  const reaches = await findReach(sound, session);
  const checks = check ? checkJobs(sound, reaches, session, early) : undefined;

  async function runIfTyped(page: Job[]): Promise<Map<Job, Promise<Outcome>>> {
    const errors = await Promise.all(page.map((job) => checks?.get(job)));
    return runJobs(page.filter((_, i) => !errors[i]?.length), reaches, session);
  }
  const runnable = sound.filter(({ example }) => isRun(example.flags));
  // With no permissions an ill-typed example can do no harm, so the examples
  // need not wait for the check, and pages can share a process.
  const harmless = denoFlags.every((flag) => /^--(deny|unstable)/.test(flag));
  const together = harmless ? runJobs(runnable, reaches, session) : undefined;
  const runs = new Map(
    [...Map.groupBy(runnable, ({ page }) => page)].map(([page, jobs]) => [
      page,
      Promise.resolve(together ?? runIfTyped(jobs)),
    ]),
  );
  for (const run of runs.values()) run.catch(() => {});

  for (const test of tests) {
    const job = jobs.get(test);
    if (!job) {
      yield resultOf(test, test.example.problems, "skipped");
      continue;
    }
    const errors = [...flawsOf(job), ...await checks?.get(job) ?? []];
    const outcome = errors.length > 0
      ? undefined
      : await (await runs.get(job.page))?.get(job);
    const failures = judgeExercise(job, outcome?.failures ?? errors, options);
    const claims = job.program.claims.length + (test.example.output ? 1 : 0);
    yield {
      ...resultOf(test, failures, "passed", reaches.get(job), outcome),
      claims,
    };
  }
}

/** Whether nothing at all would be done with a test's example. */
export function isSkipped(
  { example: { flags, skipReason } }: Test,
  options: Options,
): boolean {
  if (skipReason) return true;
  return flags.ignore ?? (options.check === false && !isRun(flags));
}

/** What is wrong with a job before any tool has seen it. */
function flawsOf({ example, program }: Job): Failure[] {
  const { syntaxError, problems } = program;
  const unparsed = syntaxError?.fatal && !example.flags.compileFail;
  return [...example.problems, ...unparsed ? [syntaxError] : problems];
}

function resultOf(
  test: Test,
  failures: Failure[],
  otherwise: Result["status"],
  reach?: Reach,
  outcome?: Outcome,
): Result {
  const failed = failures.length > 0;
  return {
    ...test,
    status: failed ? "failed" : otherwise,
    failures,
    claims: 0,
    dependencies: reach ? localFiles(reach) : [],
    printed: failed ? outcome?.printed : undefined,
    duration: outcome?.duration ?? 0,
  };
}
