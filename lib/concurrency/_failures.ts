import type { Break } from "../boundary/_break.ts";
import { isBreak } from "../boundary/is_break.ts";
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

/** The errors of each `AggregateError` of ours, for merging again to flatten. */
const merged = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** The one thing to throw for all of `thrown`, which is not empty. */
export function merge(thrown: Iterable<unknown>): unknown {
  const distinct = [...new Set(thrown)];
  // A failure overrides a break, as it does when a `finally` block throws.
  const failures = distinct.filter((error) => !isBreak(error));
  if (failures.length === 0) {
    // A boundary accepts only its first break, whichever branch ended first.
    const { first } = distinct[0] as Break;
    return distinct.includes(first) ? first : distinct[0];
  }
  if (failures.length === 1) return failures[0];
  const errors = new Set(
    failures.flatMap((e) => [...merged.get(e as object) ?? [e]]),
  );
  const [cause] = errors;
  const first = cause instanceof Error ? `. The first: ${cause.message}` : "";
  const all = new AggregateError(
    errors,
    `Cannot finish: there were ${errors.size} failures, listed in .errors${first}`,
    { cause },
  );
  merged.set(all, errors);
  return all;
}
