import { consistsOf, knownFailures } from "./_consists_of.ts";
import type { Job } from "./_job.ts";
import { originOf, setOrigin } from "./_origin.ts";
import { saysAborted } from "./_says_aborted.ts";
import { CancellationError } from "./cancellation_error.ts";

/**
 * A `CancellationError` for `job`, with no stack trace. Recording one would be
 * most of the cost of cancelling a future.
 */
export function cancellation(
  job: Job,
  why: string,
  options?: ErrorOptions & { isRequested?: boolean },
): CancellationError {
  const limit = Reflect.get(Error, "stackTraceLimit");
  if (limit) Reflect.set(Error, "stackTraceLimit", 0);
  const error = new CancellationError(`Cannot go on: ${why}`, options);
  if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  setOrigin(error, job.setting.root, options?.isRequested);
  return error;
}

/**
 * Whether `job` stopped on purpose, if its work threw `error`. Cancelled work
 * may throw its cancellation, wrap it, or say that it was aborted. Other work
 * may only pass on the `cancel` of a future under the same outermost group.
 */
export function isCancellation(error: unknown, job: Job): boolean {
  return (!!job.reason && error === job.reason) || standsForOne(error, job);
}

function standsForOne(error: unknown, job: Job): boolean {
  const { reason, setting: { root } } = job;
  const isSignalsReason = (it: unknown) =>
    it !== undefined && it === reason?.cause;
  return consistsOf(error, reason !== undefined, (inner) => {
    if (reason && inner === reason) return true;
    if (isSignalsReason(inner)) return true;
    if (!(inner instanceof CancellationError)) {
      return reason && saysAborted(inner) ? true : undefined;
    }
    const origin = originOf(inner);
    if (!origin || isSignalsReason(inner.cause)) return true;
    return origin.root === root && (!!reason || origin.isRequested);
  });
}

/** Makes sure that no scope above takes `error` for its own cancellation. */
export function confirmFailure(error: unknown): void {
  if (error instanceof CancellationError || Object(error) !== error) return;
  knownFailures.add(error as object);
}

/**
 * What a scope throws for a child that nobody awaited, and that a cancellation
 * from elsewhere cut short. Callers ignore a `CancellationError`, so it is none.
 */
export function cutShort(cause: CancellationError): Error {
  const error = new Error(
    `Cannot finish: some work was cut short by the cancellation of another scope. It said: ${cause.message}`,
    { cause },
  );
  confirmFailure(error);
  return error;
}
