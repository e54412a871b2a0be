import { checkCount } from "../_internal/check_count.ts";
import { assertOpen, begin } from "./_begin.ts";
import { checkNumber } from "./_check_number.ts";
import type { Job } from "./_job.ts";
import { List } from "./_list.ts";
import { jobOf } from "./_scope.ts";
import type { Clock } from "./clock.ts";
import type { Scope } from "./scope.ts";

/**
 * Gives out at most `limit` turns in any `per` milliseconds, first come, first
 * served. The window slides, so there is no boundary at which two bursts meet.
 * It holds a timer only while somebody waits.
 *
 * @example
 * ```ts
 * import { group, RateLimiter, VirtualClock, withTimeoutOption } from "scalinata";
 *
 * const limiter = new RateLimiter({ limit: 2, per: 1000 });
 * const clock = new VirtualClock();
 * await group(async (scope) => {
 *   limiter.tryAcquire(scope); // => true
 *   await scope.sleep(300);
 *   await limiter.acquire(scope);
 *   limiter.tryAcquire(scope); // => false
 *
 *   // A wait that is cancelled uses no turn.
 *   await withTimeoutOption(scope, 100, (scope) => limiter.acquire(scope));
 *   await limiter.acquire(scope);
 *   clock.now; // => 1000
 *   await limiter.acquire(scope);
 *   clock.now; // => 1300
 * }, { clock });
 *
 * new RateLimiter({ limit: 0, per: 1 }); // throws RangeError: the limit is 0
 * new RateLimiter({ limit: 1, per: -1 }); // throws RangeError: per is -1
 * ```
 */
export class RateLimiter {
  readonly #limit: number;
  readonly #per: number;
  // The times of two clocks cannot be compared, so each has its own count.
  readonly #windows = new WeakMap<Clock, Window>();

  /** A limiter that has given out no turns. `per` is in milliseconds. */
  constructor(
    { limit, per }: { readonly limit: number; readonly per: number },
  ) {
    if (limit !== Infinity) checkCount("limit a rate", "limit", limit, 1);
    checkNumber("limit a rate", "per", per, 0);
    this.#limit = limit;
    this.#per = per;
  }

  /**
   * Waits for a turn, or until `scope` is cancelled.
   *
   * @example One that leaves the queue does not disturb the others.
   * ```ts
   * import { group, RateLimiter, VirtualClock } from "scalinata";
   *
   * const limiter = new RateLimiter({ limit: 1, per: 1000 });
   * const clock = new VirtualClock();
   * await group(async (scope) => {
   *   const [, second, third] = [1, 2, 3].map(() =>
   *     scope.future((scope) => limiter.acquire(scope))
   *   );
   *   second.cancel();
   *   await third;
   * }, { clock });
   * clock.now; // => 1000
   * ```
   */
  acquire(scope: Scope): Promise<void> {
    return begin(
      jobOf(scope),
      "wait for a turn",
      (job) => this.#windowOf(job).wait(job),
    );
  }

  /** Takes a turn if one is free and nobody waits, and says whether it did. */
  tryAcquire(scope: Scope): boolean {
    const job = jobOf(scope);
    assertOpen(job, "take a turn");
    const window = this.#windowOf(job);
    return window.queue.size === 0 && window.take();
  }

  #windowOf({ setting: { clock } }: Job): Window {
    let window = this.#windows.get(clock);
    if (!window) {
      window = new Window(clock, this.#limit, this.#per);
      this.#windows.set(clock, window);
    }
    return window;
  }
}

/** The turns of one limiter on one clock. */
class Window {
  readonly queue: List<Job> = new List();
  /** When each recent turn stops counting, the earliest first. */
  readonly #expiries = new List<number>();
  readonly #clock: Clock;
  readonly #limit: number;
  readonly #per: number;
  #clearTimer: (() => void) | undefined;

  constructor(clock: Clock, limit: number, per: number) {
    this.#clock = clock;
    this.#limit = limit;
    this.#per = per;
  }

  take(): boolean {
    const { now } = this.#clock;
    const expiries = this.#expiries;
    while (expiries.first && expiries.first.value <= now) expiries.shift();
    if (expiries.size === this.#limit) return false;
    expiries.push(now + this.#per);
    return true;
  }

  wait(job: Job): void {
    const link = this.queue.push(job);
    job.onCancel = (reason) => {
      this.queue.remove(link);
      if (this.queue.size === 0) this.#clearTimer?.();
      job.reject(reason);
    };
    if (this.queue.size === 1) this.#serve();
  }

  #serve(): void {
    while (this.queue.size && this.take()) {
      this.queue.shift().resolve(undefined);
    }
    if (this.queue.size === 0) return;
    const ms = Math.max(this.#expiries.first!.value - this.#clock.now, 0);
    this.#clearTimer = this.#clock.schedule(ms, () => this.#serve());
  }
}
