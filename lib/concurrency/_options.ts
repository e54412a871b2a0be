import { cancellation } from "./_cancellation.ts";
import type { Job } from "./_job.ts";
import { CancellationError } from "./cancellation_error.ts";
import type { GroupOptions } from "./group.ts";

/** Sets up the job of a group. Throws if its body must not run. */
export function applyOptions(
  job: Job,
  { signal, failFast, clock }: GroupOptions,
): void {
  if (failFast) job.more.failFast = true;
  if (clock) {
    if (typeof clock.schedule !== "function") {
      throw new TypeError(
        "Cannot start a group: its clock is not a Clock. Pass new VirtualClock()",
      );
    }
    job.setting = { root: job.setting.root, clock };
  }
  if (signal) stopOnAbort(job, signal);
}

function stopOnAbort(job: Job, signal: AbortSignal): void {
  if (typeof signal.aborted !== "boolean") {
    throw new TypeError(
      "Cannot start a group: its signal is not an AbortSignal. Pass controller.signal or scope.signal",
    );
  }
  const stop = () => {
    const cause = signal.reason;
    job.stop(
      cause instanceof CancellationError
        ? cause
        : cancellation(job, "the group's signal was aborted", { cause }),
    );
  };
  if (signal.aborted) {
    stop();
    throw job.reason;
  }
  signal.addEventListener("abort", stop);
  job.listen(() => signal.removeEventListener("abort", stop));
}
