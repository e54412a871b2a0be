import type { Completer } from "./completer.ts";
import type { Future } from "./future.ts";
import type { GroupOptions } from "./group.ts";

/**
 * What the body of a group or a future is given: the means to start children
 * and to notice cancellation. When the body ends, the scope cancels the
 * children that still run and waits for them.
 *
 * A scope that is cancelled or closing starts nothing, and throws or rejects
 * with a `CancellationError`. One that has closed uses `ScopeClosedError`.
 *
 * @example
 * ```ts
 * import { CancellationError, group, type Scope } from "scalinata";
 *
 * async function stopSelf(scope: Scope) {
 *   await scope.await(Promise.resolve(1)); // => 1
 *   await scope.await(scope.future(async () => 2)); // => 2
 *   await scope.sleep(NaN); // throws RangeError: the duration is NaN
 *   scope.cancel();
 *   scope.isCancelled; // => true
 *   scope.signal.aborted; // => true
 *   scope.throwIfCancelled();
 * }
 * await group(stopSelf); // throws CancellationError
 * ```
 */
export interface Scope {
  /** Aborts when the scope is cancelled, or else when its body ends. */
  readonly signal: AbortSignal;

  /** The same as `signal.aborted`, without the cost of making a signal. */
  readonly isCancelled: boolean;

  /** Throws a `CancellationError` if the scope is cancelled. */
  throwIfCancelled(): void;

  /** Cancels the group or future that this scope belongs to. */
  cancel(): void;

  /**
   * Starts `body` beside the caller, with a scope of its own. Like an async
   * function, it runs at once up to its first `await` (or, under a hundred
   * others that are still starting, a microtask later).
   */
  future<T>(body: (scope: Scope) => T | PromiseLike<T>): Future<T>;

  /** Runs `body` as `group` does, in a scope that is a child of this one. */
  group<T>(
    body: (scope: Scope) => T | PromiseLike<T>,
    options?: GroupOptions,
  ): Promise<T>;

  /** Makes a future of this scope that is completed from outside. */
  promise<T = void>(): Completer<T>;

  /**
   * Waits `ms` milliseconds, or until the scope is cancelled. Any length will
   * do: `Infinity` waits for the cancellation, and a negative one counts as 0.
   */
  sleep(ms: number): Promise<void>;

  /**
   * Waits for `work`, or until the scope is cancelled. Only the waiting stops:
   * a future still answers to its own scope, and whatever becomes of a plain
   * promise after that is ignored.
   */
  await<T>(work: PromiseLike<T>): Promise<T>;
}
