import { begin } from "./_begin.ts";
import { cancellation } from "./_cancellation.ts";
import { enterInline } from "./_scope.ts";
import { CancellationError } from "./cancellation_error.ts";
import type { Scope } from "./scope.ts";

/**
 * The options of {@linkcode group}.
 *
 * @example
 * ```ts
 * import { CancellationError, group, type GroupOptions } from "scalinata";
 *
 * const options: GroupOptions = { signal: AbortSignal.abort("too late") };
 * await group(() => "never run", options); // throws CancellationError
 *
 * // @ts-expect-error: a controller is not its signal
 * await group(() => 1, { signal: new AbortController() }); // throws TypeError: not an AbortSignal
 * ```
 */
export interface GroupOptions {
  /** Cancels the group when it aborts. If it already has, no body is run. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Runs `body` with a new scope. When the body ends, in whatever way, the
 * futures that still run are cancelled, and the group waits for them.
 *
 * It rejects with what the body threw, or with the failure of a future that
 * nobody awaited. Several failures come as one `AggregateError`: what ended
 * the body, then the others in the order in which they happened.
 *
 * @example
 * ```ts
 * import { group } from "scalinata";
 *
 * const sum = await group(async (scope) => {
 *   const a = scope.future(async () => 1);
 *   const b = scope.future(async () => 2);
 *   return await a + await b;
 * });
 * sum; // => 3
 *
 * // @ts-expect-error: a promise is work that has already started
 * await group(Promise.resolve(1)); // throws TypeError: Pass a function
 * ```
 */
export function group<T>(
  body: (scope: Scope) => T | PromiseLike<T>,
  { signal }: GroupOptions = {},
): Promise<T> {
  return begin(undefined, "start a group", (job) => {
    if (signal) {
      if (typeof signal.aborted !== "boolean") {
        throw new TypeError(
          "Cannot start a group: its signal is not an AbortSignal. Pass controller.signal or scope.signal",
        );
      }
      if (signal.aborted) throw reasonOf(signal);
      const stop = () => job.stop(reasonOf(signal));
      signal.addEventListener("abort", stop);
      job.listen(() => signal.removeEventListener("abort", stop));
    }
    enterInline(job, body);
  });
}

function reasonOf({ reason }: AbortSignal): CancellationError {
  return reason instanceof CancellationError
    ? reason
    : cancellation("the group's signal was aborted", { cause: reason });
}
