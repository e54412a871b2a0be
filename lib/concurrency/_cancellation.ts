import { CancellationError } from "./cancellation_error.ts";

/**
 * A `CancellationError` with no stack trace. Recording one would be most of
 * the cost of cancelling a future.
 */
export function cancellation(
  why: string,
  options?: ErrorOptions,
): CancellationError {
  const limit = Reflect.get(Error, "stackTraceLimit");
  if (limit) Reflect.set(Error, "stackTraceLimit", 0);
  const error = new CancellationError(`Cannot go on: ${why}`, options);
  if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  return error;
}

/**
 * Whether `error` only says that work was stopped. `reason` is why that work
 * was cancelled, if it was.
 */
export function isCancellation(error: unknown, reason?: Error): boolean {
  if (error instanceof CancellationError) return true;
  if (reason?.cause !== undefined && error === reason.cause) return true;
  if (!(error instanceof Error)) return false;
  const stopped = (inner: unknown) => isCancellation(inner, reason);
  // What `withDefer`, `Promise.any` and `using` make of several cancellations.
  if (error instanceof AggregateError) {
    return error.errors.length > 0 && error.errors.every(stopped);
  }
  if ("suppressed" in error && "error" in error) {
    return stopped(error.error) && stopped(error.suppressed);
  }
  // Node's timers, streams and files wrap the signal's reason.
  return reason !== undefined && error.name === "AbortError" &&
    (error.cause === undefined || stopped(error.cause));
}
