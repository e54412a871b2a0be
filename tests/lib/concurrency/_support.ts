import assert from "node:assert/strict";
import { group, type Scope, VirtualClock } from "scalinata/concurrency";

/** Waits until the scope is cancelled. */
export const idle = (scope: Scope): Promise<void> => scope.sleep(Infinity);

/** Runs `body` in a group whose time is virtual. */
export function virtually<T>(
  body: (scope: Scope, clock: VirtualClock) => T | PromiseLike<T>,
): Promise<T> {
  const clock = new VirtualClock();
  return group((scope) => body(scope, clock), { clock });
}

/** Lets every pending microtask run. */
export const turn = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve));

/** A body that throws `error` after a tick. */
export const failing = (error: unknown) => (): Promise<never> =>
  Promise.reject(error);

/** A body that waits to be cancelled and then runs `cleanUp`. */
export const untilCancelled =
  (cleanUp: (scope: Scope) => unknown) => async (scope: Scope) => {
    try {
      await idle(scope);
    } finally {
      await cleanUp(scope);
    }
  };

/** What `work` rejects with. */
export const thrownBy = (work: Promise<unknown>): Promise<unknown> =>
  work.then(() => assert.fail("expected a rejection"), (error) => error);

/** The errors of the `AggregateError` that `work` rejects with. */
export async function errorsOf(work: Promise<unknown>): Promise<unknown[]> {
  const error = await thrownBy(work);
  assert.ok(error instanceof AggregateError, `got ${error}`);
  return error.errors;
}

/** Runs `work`, and fails if it leaves a timer that it set. */
export async function leavingNoTimer<T>(work: () => Promise<T>): Promise<T> {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  const live = new Set<unknown>();
  Object.assign(globalThis, {
    setTimeout(run: (...args: unknown[]) => void, ms: number, ...args: []) {
      const timer = set(() => (live.delete(timer), run(...args)), ms);
      live.add(timer);
      return timer;
    },
    clearTimeout(timer: number) {
      live.delete(timer);
      clear(timer);
    },
  });
  try {
    const result = await work();
    assert.equal(live.size, 0, "a timer is left");
    return result;
  } finally {
    Object.assign(globalThis, { setTimeout: set, clearTimeout: clear });
    for (const timer of live) clear(timer as number);
  }
}
