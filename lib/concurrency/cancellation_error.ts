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
 *
 * @example How cancelled work may stop, and what stays a failure.
 * ```ts
 * import { CancellationError, group } from "scalinata";
 *
 * const stopWith = (error: unknown) =>
 *   group((scope) => {
 *     scope.future((s) => s.sleep(Infinity).catch(() => Promise.reject(error)));
 *     return "quiet";
 *   }).catch((thrown) => thrown === error ? "failure" : thrown);
 *
 * await stopWith({ name: "CanceledError" }); // => "quiet"
 * await stopWith(new CancellationError("my own")); // => "quiet"
 * await stopWith({ code: "ECONNRESET", message: "aborted" }); // => "quiet"
 * await stopWith({ code: "ECONNRESET", message: "read failed" }); // => "failure"
 * await stopWith(new Error("aborted")); // => "failure"
 * await stopWith({ name: "AbortError", cause: "another signal" }); // => "failure"
 * await stopWith({ error: "full", cause: { name: "AbortError" } }); // => "quiet"
 * await stopWith(null); // => "failure"
 *
 * const cycle = new Error("its own cause");
 * cycle.cause = cycle;
 * await stopWith(cycle); // => "failure"
 * ```
 *
 * @example Whose cancellation a future may pass on.
 * ```ts
 * import { type Future, group, type Scope } from "scalinata";
 *
 * const passOn = (body: (sibling: Future<void>, scope: Scope) => unknown) =>
 *   group(async (scope) => {
 *     const sibling = scope.future((scope) => scope.sleep(Infinity));
 *     sibling.cancel();
 *     scope.future((scope) => body(sibling, scope));
 *     await scope.sleep(1);
 *     return "quiet";
 *   });
 *
 * await passOn((sibling) => sibling); // => "quiet"
 * await passOn((sibling) =>
 *   sibling.catch((cause) => Promise.reject(new Error("no data", { cause })))
 * ); // throws Error: no data
 * await passOn(() => group((other) => other.cancel())); // throws Error: cut short
 *
 * const signal = AbortSignal.abort();
 * await passOn((_, scope) => scope.group(() => {}, { signal })); // throws Error: cut short
 * await passOn((_, scope) =>
 *   scope.sleep(Infinity).finally(() => group(() => {}, { signal }))
 * ); // throws Error: cut short
 * ```
 */
export class CancellationError extends Error {
  /** The name of the class. */
  override readonly name: string = "CancellationError";
}
