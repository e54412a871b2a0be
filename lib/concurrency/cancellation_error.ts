/**
 * What cancelled work throws. It is not a failure: a scope whose child was
 * cancelled carries on. Code that catches it should rethrow it. When an outside
 * signal was the cause, `cause` is that signal's reason.
 *
 * Work that was cancelled may also stop with an error that has it as a `cause`,
 * or that says it was aborted. Work that was not cancelled fails if it ends with
 * the cancellation of another scope's time limit, signal or end.
 *
 * @example
 * ```ts
 * import { CancellationError, group } from "scalinata";
 *
 * await group(async (scope) => {
 *   const idle = scope.future((scope) => scope.sleep(Infinity));
 *   idle.cancel();
 *   await idle; // throws CancellationError
 * });
 * ```
 *
 * @example An outside signal's own reason counts as the cancellation.
 * ```ts
 * import { CancellationError, group } from "scalinata";
 *
 * const client = new AbortController();
 * const { signal } = client;
 * await group(() => {
 *   client.abort(new Error("hung up"));
 *   signal.throwIfAborted();
 * }, { signal }); // throws CancellationError
 * ```
 */
export class CancellationError extends Error {
  /** The name of the class. */
  override readonly name: string = "CancellationError";
}
