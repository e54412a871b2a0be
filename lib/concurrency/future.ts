import type { SelectCase } from "./select_case.ts";

/**
 * The result of work that runs in a scope. Await it as you would a promise.
 * A failure that nobody awaits comes out of the scope when it closes. That
 * holds for what `then`, `catch` and `finally` return too, and the scope waits
 * for their callbacks.
 *
 * @example
 * ```ts
 * import { type Future, group } from "scalinata";
 *
 * await group(async (scope) => {
 *   const answer: Future<number> = scope.future(async () => 21);
 *   await answer.then((n) => n * 2); // => 42
 *   await answer.finally(() => console.log("done")); // => 21
 *   answer.isCompleted; // => true
 *   String(answer); // => "[object Future]"
 * });
 * ```
 *
 * ```output
 * done
 * ```
 */
export interface Future<T> extends Promise<T> {
  /** Whether it has finished, with all its descendants and their clean-up. */
  readonly isCompleted: boolean;

  /**
   * Tells the future and all its descendants to stop, and returns at once. The
   * future rejects with a `CancellationError` when they have. Does nothing once
   * the future's body has ended.
   *
   * A body that returns in spite of this loses its value, unless that may be
   * the only record of an item that it read from a channel, or has just sent.
   */
  cancel(): void;

  /**
   * A case for `select`, which is ready once the future has completed, and
   * stays so. If it is chosen and the future has no value, `select` rejects as
   * `await` would.
   */
  onValue<R>(handler: (value: T) => R | PromiseLike<R>): SelectCase<R>;
}
