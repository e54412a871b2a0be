import { isBreak } from "../boundary/is_break.ts";
import { begin } from "./_begin.ts";
import { cancellation } from "./_cancellation.ts";
import { Job } from "./_job.ts";
import { assertBody, type Body, enter, jobOf } from "./_scope.ts";
import { assertDuration, resolveAfter } from "./_timer.ts";
import type { Scope } from "./scope.ts";

/**
 * Runs `body` in a group that is cancelled after `ms`. If that ends it, the
 * result is what `onTimeout` makes of the failures in its clean-up, if any.
 */
export function timeLimit<T, U>(
  scope: Scope,
  ms: number,
  body: Body<T>,
  onTimeout: (failures: unknown[]) => U,
): Promise<T | U> {
  let expired: Job | undefined;
  return begin<T>(jobOf(scope), "set a time limit", (job) => {
    assertDuration(ms, "set a time limit");
    // As a child of the job, the timer is cleared when the job ends.
    const timer = new Job(job);
    resolveAfter(timer, ms);
    timer.listen(() => {
      if (job.reason || job.outcome) return;
      expired = job;
      job.stop(cancellation(job, `the time limit of ${ms} ms has passed`));
    });
    assertBody(body);
    enter(job, body);
  }).catch((error) => {
    if (!expired || isBreak(error)) throw error;
    return onTimeout(expired.outcome === "failure" ? [error] : []);
  });
}
