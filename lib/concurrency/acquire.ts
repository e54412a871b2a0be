import { begin } from "./_begin.ts";
import { Job } from "./_job.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import { inThisContext } from "./_soon.ts";
import type { Scope } from "./scope.ts";

/**
 * Gives what `open` gives, and makes `scope` its owner. Once the scope's body
 * has ended and its futures have stopped, it calls `release` on each of its
 * resources, the last to arrive first. They all run, one at a time, in a scope
 * that nothing cancels, and whatever they throw comes out of `scope`.
 *
 * A scope that is cancelled during `open` waits for it. If the resource still
 * arrives, it is released with the others, and `acquire` rejects.
 *
 * @example
 * ```ts
 * import { acquire, CancellationError, group } from "scalinata";
 *
 * const log: string[] = [];
 * const release = (name: string) => log.push(name);
 *
 * await group(async (scope) => {
 *   await acquire(scope, () => "pool", release); // => "pool"
 *   await acquire(scope, () => "lock", () => BigInt(0.5));
 *   await acquire(scope, () => BigInt("x"), () => release("never")); // throws SyntaxError
 *   const late = acquire(scope, async () => "file", release);
 *   scope.cancel();
 *   await late; // throws CancellationError
 *   log; // => []
 * }); // throws RangeError
 * log; // => ["file", "pool"]
 * ```
 */
export function acquire<T>(
  scope: Scope,
  open: (scope: Scope) => T | PromiseLike<T>,
  release: (resource: T, scope: Scope) => unknown,
): Promise<T> {
  const owner = jobOf(scope);
  return begin(owner, "acquire a resource", (job) => {
    assertBody(open);
    assertBody(release);
    job.run(async () => {
      const resource = await open(scope);
      const later = inThisContext();
      (owner.more.releases ??= []).push(() => {
        const closing = new Release(owner);
        later(() => enter(closing, (scope) => release(resource, scope)));
      });
      return resource;
    }, undefined);
  });
}

/** Nothing cancels a release, so one that throws has not done its work. */
class Release extends Job {
  constructor(owner: Job) {
    super(owner);
    this.shield();
  }

  override reject(error: unknown): void {
    this.fail(error);
  }
}
