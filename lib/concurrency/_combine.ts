import { isBreak } from "../boundary/is_break.ts";
import { merge } from "./_failures.ts";
import { follow } from "./_follow.ts";
import { Job } from "./_job.ts";

/** The futures given to `name`, one by one or as one array. */
export function inputsOf(name: string, given: readonly unknown[]): Job[] {
  const inputs = given.length === 1 && Array.isArray(given[0])
    ? given[0]
    : given;
  return Array.from(inputs, (input, i) => {
    if (input instanceof Job) return input;
    throw new TypeError(
      `Cannot call ${name}: input ${
        i + 1
      } is not a future. Start the work with scope.future`,
    );
  });
}

/** A job in the outermost open scope that one of `inputs` belongs to. */
export function jobAbove(inputs: readonly Job[]): Job {
  let owner: Job | undefined;
  for (const { parent } of inputs) {
    if (!parent || parent.isCompleted) continue;
    if (!owner || parent.depth < owner.depth) owner = parent;
  }
  return new Job(owner);
}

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
      // Making up for the failures so far is what the caller asked for.
      for (const other of inputs) {
        if (failed(other) && !broke(other)) other.take();
      }
      job.adopt(input);
      onWin?.();
    } else if (broke(input)) {
      // A break is a decision to leave, not an attempt that went wrong.
      job.adopt(input);
    } else if (lost.push(input) === inputs.length) {
      const failures = lost.filter(failed);
      if (failures.length === 0) return job.adopt(input);
      for (const other of failures) other.take();
      job.reject(merge(failures.map((other) => other.result)));
    }
  });
  return job;
}
