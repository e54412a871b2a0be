import { isBreak } from "../boundary/is_break.ts";
import { follow } from "./_follow.ts";
import { jobAbove } from "./_inputs.ts";
import type { Job } from "./_job.ts";
import { combineFailures } from "./_combine_failures.ts";

/** The first of `inputs` to succeed. `onWin` is called as it does. */
export function firstSuccess(
  name: string,
  inputs: readonly Job[],
  onWin?: () => void,
): Job {
  if (inputs.length === 0) {
    throw new RangeError(`Cannot call ${name}: it needs at least one future`);
  }
  const job = jobAbove(inputs);
  const lost: Job[] = [];
  const failed = (input: Job) =>
    input.isCompleted && input.outcome === "failure";
  const broke = (input: Job) => failed(input) && isBreak(input.result);

  follow(job, inputs, (input) => {
    if (input.outcome === "value") {
      // After a success, the earlier failures are not reported.
      for (const other of inputs) {
        if (failed(other) && !broke(other)) other.take();
      }
      job.adopt(input);
      onWin?.();
    } else if (broke(input)) {
      // A break is not a failed attempt: it ends the race.
      job.adopt(input);
    } else if (lost.push(input) === inputs.length) {
      const failures = lost.filter(failed);
      if (failures.length === 0) return job.adopt(input);
      for (const other of failures) other.take();
      job.reject(combineFailures(failures.map((other) => other.result)));
    }
  });
  return job;
}
