import { checkCount } from "../_internal/check_count.ts";
import { assertOpen, begin } from "./_begin.ts";
import { Job } from "./_job.ts";
import { List } from "./_list.ts";
import { assertBody, type Body, enter, jobOf } from "./_scope.ts";
import { deferred } from "./_soon.ts";
import type { Future } from "./future.ts";
import type { Scope } from "./scope.ts";

/**
 * Lets a fixed number of bodies run at a time, from any scopes. The others
 * wait, and go first come, first served. With one permit it is a lock.
 *
 * @example
 * ```ts
 * import { CancellationError, group, Semaphore } from "scalinata";
 *
 * const lock = new Semaphore(1);
 * await group(async (scope) => {
 *   const hold = () =>
 *     scope.future((scope) => lock.withPermit(scope, (s) => s.sleep(Infinity)));
 *   const [first, second] = [hold(), hold()];
 *   [lock.available, lock.waiting]; // => [0, 1]
 *   second.cancel();
 *   [lock.available, lock.waiting]; // => [0, 0]
 *
 *   const third = lock.withPermit(scope, () => lock.available);
 *   first.cancel();
 *   await third; // => 0
 *   await lock.withPermit(scope, () => BigInt(0.5)); // throws RangeError
 *   lock.available; // => 1
 * });
 *
 * new Semaphore(Infinity).available; // => Infinity
 * new Semaphore(0); // throws RangeError: the number of permits is 0
 * ```
 */
export class Semaphore {
  #available: number;
  // Bodies wait only while no permit is available.
  readonly #queue = new List<Waiter>();

  /** A semaphore with that many permits, all available. */
  constructor(permits: number) {
    if (permits !== Infinity) {
      checkCount("make a semaphore", "number of permits", permits, 1);
    }
    this.#available = permits;
  }

  /** How many permits nobody holds. */
  get available(): number {
    return this.#available;
  }

  /** How many bodies are waiting for a permit. */
  get waiting(): number {
    return this.#queue.size;
  }

  /**
   * Waits for a permit, and runs `body` in a group inside `scope`. The permit
   * goes back when that group has completed, however it ended. If `scope` is
   * cancelled during the wait, `body` is not run.
   */
  withPermit<T>(
    scope: Scope,
    body: (scope: Scope) => T | PromiseLike<T>,
  ): Promise<T> {
    return begin(jobOf(scope), "wait for a permit", (job) => {
      assertBody(body);
      this.#admit(job, body);
    });
  }

  /**
   * As `withPermit`, and gives a future of `scope`, to cancel or to `zip`.
   *
   * @example
   * ```ts
   * import { CancellationError, group, Semaphore, zip } from "scalinata";
   *
   * const lock = new Semaphore(1);
   * await group(async (scope) => {
   *   const [a, b, c] = ["a", "b", "c"].map((name) =>
   *     lock.future(scope, async () => name)
   *   );
   *   b.cancel();
   *   await zip(a, c); // => ["a", "c"]
   *   await b; // throws CancellationError
   * });
   * ```
   */
  future<T>(
    scope: Scope,
    body: (scope: Scope) => T | PromiseLike<T>,
  ): Future<T> {
    const parent = jobOf(scope);
    assertOpen(parent, "start a future");
    assertBody(body);
    const job = new Job<T>(parent, "future");
    this.#admit(job, body);
    return job;
  }

  #admit(job: Job, body: Body<unknown>): void {
    if (this.#available === 0) return this.#wait(job, body);
    this.#available--;
    job.onComplete = this.#release;
    enter(job, body);
  }

  #wait(job: Job, body: Body<unknown>): void {
    // Through a promise, so that the body starts in its caller's async context.
    const [granted, grant] = deferred<Waiter>();
    const link = this.#queue.push({ job, body, grant });
    job.onCancel = (reason) => {
      this.#queue.remove(link);
      job.reject(reason);
    };
    granted.then(this.#start);
  }

  readonly #start = ({ job, body }: Waiter): void => {
    // It was cancelled just after it was given the permit.
    if (job.reason) return this.#release();
    job.onCancel = undefined;
    job.onComplete = this.#release;
    enter(job, body);
  };

  readonly #release = (): void => {
    if (this.#queue.size === 0) return void this.#available++;
    const waiter = this.#queue.shift();
    waiter.grant(waiter);
  };
}

interface Waiter {
  readonly job: Job;
  readonly body: Body<unknown>;
  readonly grant: (waiter: Waiter) => void;
}
