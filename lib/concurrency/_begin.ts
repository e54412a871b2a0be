import { Job, type Role } from "./_job.ts";
import { ScopeClosedError } from "./scope_closed_error.ts";

/** Throws if `job` has completed or was cancelled. `action` is for the message. */
export function assertOpen(job: Job | undefined, action: string): void {
  if (job?.isCompleted) throw closed(action);
  if (job?.reason) throw job.reason;
}

export function closed(action: string): ScopeClosedError {
  return new ScopeClosedError(
    `Cannot ${action}: the scope has closed. Use a scope only inside the body that it was given to`,
  );
}

/**
 * Makes a child of `parent` and calls `start` with it. If the parent is closed
 * or `start` throws, the result rejects, as that of an async function would.
 */
export function begin<T>(
  parent: Job | undefined,
  action: string,
  start: (job: Job<T>) => void,
  role: Role = "call",
): Promise<T> {
  const job = new Job<T>(parent, role);
  try {
    assertOpen(parent, action);
    start(job);
  } catch (error) {
    job.reject(error);
  }
  return job.parent ? job : job.then();
}
