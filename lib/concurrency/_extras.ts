import type { HandOvers } from "./_hand_over.ts";
import type { Job } from "./_job.ts";
import type { Origin } from "./_origin.ts";

/** The state that most jobs do without. */
export class Extras implements HandOvers {
  controller: AbortController | undefined;
  /** The origin of a cancellation that was aimed at this job itself. */
  origin: Origin | undefined;
  /** Its own failure and those of its children that nobody awaited. */
  failures: Map<Job, unknown> | undefined;
  /** Whether it is cancelled, and fails, when one of its futures fails. */
  failFast = false;
  /** Each starts a child that releases a resource. The last is called first. */
  releases: (() => void)[] | undefined;
  sent = false;
  read: HandOvers["read"];
}
