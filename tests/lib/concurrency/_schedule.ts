/**
 * Seeded random schedules. Their only clock is the microtask queue, so a seed
 * gives the same schedule every time. Deno itself fails a test that leaves an
 * unhandled rejection.
 */

import assert from "node:assert/strict";

const SEEDS = 1500;

/** A timer of this length, or longer, never fires. */
export const NEVER = 60_000;

/** What a schedule is given. */
export interface Run {
  /** A whole number below `n`. */
  random(n: number): number;
  pick<T>(from: readonly T[]): T;
  /** Notes that the schedule reached a situation. */
  saw(event: string): void;
  /** An assertion that the program under test cannot catch. */
  check(holds: boolean, rule: string): void;
}

export async function pause(ticks: number): Promise<void> {
  for (let i = 0; i < ticks; i++) await undefined;
}

/** The errors inside `error`, however deep. */
export const leaves = (error: unknown): unknown[] =>
  error instanceof AggregateError ? error.errors.flatMap(leaves) : [error];

/** The leaves of what `work` rejects with, or none. */
export const thrownIn = (work: Promise<unknown>): Promise<unknown[]> =>
  work.then(() => [], leaves);

/** Runs every seed, and checks that the schedules did reach all of `events`. */
export async function forEachSeed(
  events: string[],
  schedule: (run: Run) => Promise<void>,
): Promise<void> {
  const seen = new Set<string>();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = generator(seed);
    const broken = new Set<string>();
    try {
      await onMicrotaskClock(() =>
        schedule({
          random,
          pick: (from) => from[random(from.length)],
          saw: (event) => seen.add(event),
          check: (holds, rule) => holds || broken.add(rule),
        })
      );
      assert.deepEqual([...broken], []);
    } catch (cause) {
      throw new Error(`Seed ${seed} broke a rule`, { cause });
    }
  }
  assert.deepEqual([...seen].sort(), events.toSorted());
}

/** A linear congruential generator. */
function generator(seed: number): (n: number) => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(state / 2 ** 32 * n);
  };
}

/** Runs `work` at a microtask a millisecond. It must end, and leave no timer. */
async function onMicrotaskClock(work: () => Promise<void>): Promise<void> {
  const { setTimeout, clearTimeout } = globalThis;
  const live = new Set<object>();
  // A real timer fires only when no microtask is left.
  const stuck = Promise.withResolvers<never>();
  const watchdog = setTimeout(() => stuck.reject(new Error("it never ends")));
  Object.assign(globalThis, {
    setTimeout(fire: () => void, ms: number) {
      const timer = {};
      live.add(timer);
      if (ms < NEVER) pause(ms).then(() => live.delete(timer) && fire());
      return timer;
    },
    clearTimeout: (timer: object) => live.delete(timer),
  });
  // A slow machine must not look like a starved event loop.
  performance.now = () => 0;
  try {
    await Promise.race([work(), stuck.promise]);
    assert.equal(live.size, 0, "a timer is left");
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout });
    Reflect.deleteProperty(performance, "now");
    clearTimeout(watchdog);
  }
}
