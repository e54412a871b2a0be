/** Shares jobs out among processes. */

import type { Trace } from "../core/trace.ts";
import type { Processes } from "../project/system/processes.ts";
import { type Launcher, runProcess } from "./process.ts";
import type { Job } from "./runtime.ts";

/** The most examples that one process is sent, unless one page has more. */
const MOST_STEPS = 1000;

/** Fewer examples than this take less time than a process does to start. */
const FEWEST_STEPS = 40;

/** Stands in for `runProcess`, where a host has no process of the runner's. */
type RunHost = (jobs: Job[]) => Promise<Trace[]>;

/** Runs `jobs` in at most `slots` processes at a time. */
export function runJobs(
  jobs: Job[],
  how: Launcher | RunHost,
  processes: Processes,
  slots: number,
): Promise<Trace[]>[] {
  const run: RunHost = typeof how === "function"
    ? how
    : (jobs) => runProcess(jobs, how, processes);
  const results = new Map(
    jobs.map((job) => [job, Promise.withResolvers<Trace[]>()]),
  );

  /** A process ends early if it is unfit for the next example. A new one goes on. */
  async function runBatch(batch: Job[]): Promise<void> {
    let done: Trace[] = [];
    for (let size = Infinity; batch.length > 0;) {
      const [first, ...rest] = batch.slice(0, size);
      const steps = first.steps.slice(done.length);
      const sent = [{ ...first, steps }, ...rest];
      done.push(...await run(sent));
      const before = batch.length;
      while (batch.length > 0 && done.length >= batch[0].steps.length) {
        const { length } = batch[0].steps;
        results.get(batch.shift()!)!.resolve(done.slice(0, length));
        done = done.slice(length);
      }
      // A process reads all that it is sent, in vain if it then ends early.
      size = Math.max(4, 4 * (before - batch.length));
    }
  }

  for (const batch of batchesOf(jobs, slots)) {
    processes.withSlot(() => runBatch(batch)).catch((error) => {
      for (const job of batch) results.get(job)!.reject(error);
    });
  }
  return jobs.map((job) => {
    const { promise } = results.get(job)!;
    // An interrupted run awaits no trace, so its rejection is handled here.
    promise.catch(() => {});
    return promise;
  });
}

/**
 * This only saves time. Whether a page may follow another in its process is
 * for the host to say, once that one has run.
 */
function batchesOf(jobs: Job[], slots: number): Job[][] {
  const total = jobs.reduce((sum, { steps }) => sum + steps.length, 0);
  const share = total / slots / Math.ceil(total / slots / MOST_STEPS);
  const limit = Math.max(FEWEST_STEPS, share);
  const batches: Job[][] = [];
  const open = new Map<string, { batch: Job[]; size: number }>();
  for (const job of jobs) {
    if (job.externals.length > 0) {
      batches.push([job]);
      continue;
    }
    let own = open.get(job.group);
    if (!own || own.size >= limit) {
      open.set(job.group, own = { batch: [], size: 0 });
      batches.push(own.batch);
    }
    own.batch.push(job);
    own.size += job.steps.length;
  }
  return batches;
}
