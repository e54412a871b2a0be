import type { Job } from "./_job.ts";

/** The longest delay of `setTimeout`. With a longer one it fires at once. */
const LONGEST = 2 ** 31 - 1;

/** Resolves `job` after `ms`, and clears the timer if it is cancelled first. */
export function resolveAfter(job: Job, ms: number): void {
  const timer = ms > LONGEST
    ? setTimeout(resolveAfter, LONGEST, job, ms - LONGEST)
    : setTimeout(() => job.resolve(undefined), Math.max(ms, 0));
  job.onCancel = (reason) => {
    clearTimeout(timer);
    job.reject(reason);
  };
}

export function assertDuration(ms: number, action: string): void {
  if (typeof ms === "number" && !Number.isNaN(ms)) return;
  const given = typeof ms === "number" ? ms : `of type ${typeof ms}`;
  throw new RangeError(
    `Cannot ${action}: the duration is ${given}. Give a number of milliseconds`,
  );
}
