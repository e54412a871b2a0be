import { Heap } from "./_heap.ts";
import { currentPause, nextTurn } from "./_pace.ts";
import type { Clock } from "./clock.ts";

interface Timer {
  readonly at: number;
  readonly order: number;
  /** Unset once it is called off. */
  action: (() => void) | undefined;
}

/**
 * A clock for tests. Its time stands still while any code can run, and then
 * jumps to the next timer. Timers of one moment fire in the order they were set.
 * Pass it to `group`: it changes no global, so tests can run side by side.
 *
 * It does not wait for real timers, files or sockets.
 *
 * @example
 * ```ts
 * import { group, VirtualClock, withTimeout, zip } from "scalinata";
 *
 * const clock = new VirtualClock();
 * const woken: string[] = [];
 * await group(async (scope) => {
 *   const naps = { a: 50, b: 20, c: 50, d: 10, e: -5, f: 40, g: 20, h: 30 };
 *   await zip(
 *     Object.entries(naps).map(([name, ms]) =>
 *       scope.future((scope) => scope.sleep(ms).then(() => woken.push(name)))
 *     ),
 *   );
 *   await withTimeout(scope, 1000, (scope) => scope.sleep(1));
 *   clock.now; // => 51
 *   await scope.sleep(3_600_000);
 * }, { clock });
 * woken.join(""); // => "edbghfac"
 * clock.now; // => 3600051
 *
 * new VirtualClock(Date.UTC(2030, 0)).now; // => 1893456000000
 * ```
 */
export class VirtualClock implements Clock {
  #now: number;
  #count = 0;
  #isRunning = false;
  readonly #timers = new Heap<Timer>((a, b) =>
    a.at === b.at ? a.order < b.order : a.at < b.at
  );

  /** A clock whose time is `start`. */
  constructor(start = 0) {
    this.#now = start;
  }

  /** The time in milliseconds. */
  get now(): number {
    return this.#now;
  }

  /**
   * Calls `action` after `ms`. Gives the function that calls it off.
   *
   * @example A timer that is called off, or is endless, does not move the clock.
   * ```ts
   * import { VirtualClock } from "scalinata";
   *
   * const clock = new VirtualClock();
   * clock.schedule(Infinity, () => console.log("never"));
   * const callOff = clock.schedule(50, () => console.log("never"));
   * callOff();
   * await new Promise<void>((done) => clock.schedule(20, done));
   * await new Promise((done) => setTimeout(done, 5));
   * clock.now; // => 20
   * ```
   */
  schedule(ms: number, action: () => void): () => void {
    const timer: Timer = { at: this.#now + ms, order: this.#count++, action };
    if (ms < Infinity) this.#timers.push(timer);
    if (!this.#isRunning) this.#advanceWhenIdle();
    return () => timer.action = undefined;
  }

  /** A turn of the event loop comes only when no promise has a callback due. */
  #advanceWhenIdle(): void {
    this.#isRunning = true;
    nextTurn(() => {
      if (currentPause) return this.#advanceWhenIdle();
      let timer = this.#timers.pop();
      while (timer && !timer.action) timer = this.#timers.pop();
      if (!timer) return void (this.#isRunning = false);
      this.#advanceWhenIdle();
      this.#now = timer.at;
      timer.action!();
    });
  }
}
