import { cancellations } from "../_internal/cancellations.ts";
import { consistsOf } from "./_consists_of.ts";
import type { Job } from "./_job.ts";
import { saysAborted } from "./_says_aborted.ts";

/** Where a `CancellationError` comes from. */
export interface Origin {
  /** The outermost group around the work that was cancelled. */
  readonly root: object;
  /** Whether `cancel` was called. If not, a limit, a signal or an end did it. */
  readonly isRequested: boolean;
  /** How many of the jobs that it was aimed at are still stopping. */
  stopping: number;
  /** The count of deliveries when a job last reported on it. */
  deliveredAt: number;
}

const ORIGIN = /* @__PURE__ */ Symbol("origin");

export function originOf(error: unknown): Origin | undefined {
  return (error as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN];
}

/** Gives `reason` an origin under `root`, and returns that. */
export function setOrigin(
  reason: Error,
  root: object,
  isRequested = false,
): Origin {
  const value = { root, isRequested, stopping: 0, deliveredAt: 0 };
  Reflect.defineProperty(reason, ORIGIN, { value });
  cancellations.isUnwinding = isUnwinding;
  return value;
}

/**
 * Notes that `job` is rejecting, if that reports on a cancellation and is not
 * part of one: it is a future, or it was not itself stopped by that.
 */
export function noteDelivery({ result, role, reason, setting }: Job): void {
  if (result === reason && role !== "future") return;
  consistsOf(result, true, (inner) => {
    const origin = originOf(inner);
    if (!origin) return undefined;
    const isBystander = inner !== reason && origin.root === setting.root;
    if (role === "future" || isBystander) {
      origin.deliveredAt = ++cancellations.deliveries;
    }
    return true;
  });
}

// Work completes only after all its code has. So code that gets the error while
// the work is still stopping is part of it, unless a job reported it.
function isUnwinding(error: unknown, since: number, isLate: boolean): boolean {
  return consistsOf(error, true, (inner) => {
    if (isLate && saysAborted(inner)) return true;
    const origin = originOf(inner);
    return origin && origin.stopping > 0 && origin.deliveredAt <= since;
  });
}
