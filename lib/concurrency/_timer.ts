import type { Job } from "./_job.ts";
import type { Clock } from "./clock.ts";

/** The longest delay of `setTimeout`. With a longer one it fires at once. */
const LONGEST = 2 ** 31 - 1;

export const realClock: Clock = {
  get now() {
    return performance.now();
  },
  schedule(ms, action) {
    if (ms > LONGEST) return scheduleInParts(ms, action);
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
};

function scheduleInParts(ms: number, action: () => void): () => void {
  let clear = realClock.schedule(LONGEST, () => {
    clear = realClock.schedule(ms - LONGEST, action);
  });
  return () => clear();
}

/** Resolves `job` after `ms`, and clears the timer if it is cancelled first. */
export function resolveAfter(job: Job, ms: number): void {
  const { clock } = job.setting;
  const clear = clock.schedule(Math.max(ms, 0), () => job.resolve(undefined));
  job.onCancel = (reason) => {
    clear();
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
