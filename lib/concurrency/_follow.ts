import type { Job } from "./_job.ts";

/**
 * Calls `see` with each of `inputs` as it completes, until `job` ends. It then
 * stops listening, so that a long-lived input does not keep `job` in memory. A
 * later failure of an input is reported by that input's own scope.
 */
export function follow(
  job: Job,
  inputs: readonly Job[],
  see: (input: Job) => void,
): void {
  // Inputs that have completed give their result even in a cancelled scope.
  job.keepValue();
  for (const input of inputs) if (input.isCompleted && !job.outcome) see(input);
  if (job.outcome) return;
  if (job.reason) return job.reject(job.reason);

  const pending = inputs.filter((input) => !input.isCompleted);
  const listener = (input: Job) => {
    see(input);
    if (job.outcome) leave();
  };
  const links = pending.map((input) => input.listen(listener));
  const leave = () => pending.forEach((input, i) => input.unlisten(links[i]));
  job.onCancel = (reason) => {
    leave();
    job.reject(reason);
  };
}
