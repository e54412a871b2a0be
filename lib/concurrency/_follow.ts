import type { Job } from "./_job.ts";

/**
 * Shows `job` each of `inputs` as it completes, until `job` ends. It then
 * stops listening, so that an input that lives long holds nothing of it, and
 * what the other inputs do from then on is their scope's business.
 */
export function follow(
  job: Job,
  inputs: readonly Job[],
  see: (input: Job) => void,
): void {
  // What it saw before it was cancelled counts.
  job.keepsValue = true;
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
