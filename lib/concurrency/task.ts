import type { Future } from "./future.ts";
import type { Scope } from "./scope.ts";

/**
 * Work that has not started. It runs anew each time it is run or started.
 *
 * @example
 * ```ts
 * import { group, Task } from "scalinata";
 *
 * const answer: Task<number> = Task(() => 42);
 * await group((scope) => answer.run(scope)); // => 42
 * ```
 */
export interface Task<T> {
  /** Runs the work in a group inside `scope`, for the caller to await. */
  run(scope: Scope): Promise<T>;
  /** Starts the work as a future of `scope`. */
  start(scope: Scope): Future<T>;
}

/**
 * Makes a {@linkcode Task} of `body`, without running it.
 *
 * @example
 * ```ts
 * import { group, Task, zip } from "scalinata";
 *
 * let count = 0;
 * const next = Task(() => ++count);
 * count; // => 0
 * await group((scope) => zip(next.start(scope), next.start(scope))); // => [1, 2]
 * ```
 */
export function Task<T>(body: (scope: Scope) => T | PromiseLike<T>): Task<T> {
  return {
    run: (scope) => scope.group(body),
    start: (scope) => scope.future(body),
  };
}
