/**
 * Random programs that spawn, fail, cancel, race, send and close, checked
 * against the library's rules. They pause for microtasks only, so a seed gives
 * the same schedule every time. Deno fails a test on any unhandled rejection.
 */

import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import {
  CancellationError,
  Channel,
  ChannelClosedError,
  type Future,
  group,
  or,
  orWithCancel,
  type Scope,
  ScopeClosedError,
  uninterruptible,
  withTimeout,
  zip,
} from "scalinata/concurrency";
import { idle, leavingNoTimer } from "./_support.ts";

const SEEDS = 2000;

/** Gives whole numbers below `n`, from a linear congruential generator. */
function generator(seed: number): (n: number) => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(state / 2 ** 32 * n);
  };
}

async function pause(ticks: number): Promise<void> {
  for (let i = 0; i < ticks; i++) await undefined;
}

/** Runs every seed, and checks that the schedules did reach all of `events`. */
async function forEachSeed(
  events: string[],
  schedule: (random: (n: number) => number, saw: Set<string>) => Promise<void>,
) {
  const saw = new Set<string>();
  for (let seed = 1; seed <= SEEDS; seed++) {
    try {
      await leavingNoTimer(() => schedule(generator(seed), saw));
    } catch (cause) {
      throw new Error(`Seed ${seed} broke a rule`, { cause });
    }
  }
  assert.deepEqual([...saw].sort(), events.sort());
}

class Planted extends Error {}

const leaves = (error: unknown): unknown[] =>
  error instanceof AggregateError ? error.errors.flatMap(leaves) : [error];

Deno.test("random trees finish whole, and report each failure once", () =>
  forEachSeed([
    "value",
    "cancellation",
    "one failure",
    "several failures",
    "failure in clean-up",
    "refused: cancelled",
    "refused: closed",
    "made up for",
  ], async (random, saw) => {
    const planted = new Set<unknown>();
    /** Caught by the program, or made up for by the winner of a race. */
    const handled = new Set<unknown>();
    const scopes: Scope[] = [];
    const futures: Future<unknown>[] = [];
    /** The ancestors of each body that has started and not finished. */
    const running = new Set<readonly object[]>();
    const violations: unknown[] = [];
    const pick = <T>(from: readonly T[]) => from[random(from.length)];
    const check = (holds: boolean, rule: string) =>
      void (holds || violations.push(rule));
    const failureRate = pick([0, 1, 3]);
    let budget = 40;

    const plant = () => {
      const error = new Planted(`failure ${planted.size}`);
      planted.add(error);
      throw error;
    };

    /** What a future or a race threw, read without taking it from its scope. */
    const peek = (future: Future<unknown>) =>
      future.isCompleted && Reflect.get(future, "outcome") === "failure"
        ? leaves(Reflect.get(future, "result"))
        : [];

    const paths = new Map<Scope, readonly object[]>();
    const spawn = (parent: Scope) => {
      const refuses = parent.isCancelled;
      const path = [...paths.get(parent)!, {}];
      let started = false;
      try {
        const future = parent.future((s) => (started = true, body(s, path)));
        check(!refuses, "a cancelled or closed scope started a future");
        futures.push(future);
        return { future, path };
      } catch (error) {
        const closed = error instanceof ScopeClosedError;
        check(closed || error instanceof CancellationError, `${error}`);
        check(refuses && !started, "a refusal was wrong");
        saw.add(closed ? "refused: closed" : "refused: cancelled");
      }
    };
    const spawnTwo = (scope: Scope) =>
      [spawn(scope), spawn(scope)].flatMap((child) => child?.future ?? []);

    const noneRunsUnder = (path: readonly object[]) =>
      check(
        [...running].every((other) => !other.includes(path.at(-1)!)),
        "a descendant outlived its ancestor",
      );

    const nest = async (
      scope: Scope,
      start: (body: (scope: Scope) => unknown) => Promise<unknown>,
    ) => {
      const path = [...paths.get(scope)!, {}];
      try {
        await start((scope) => body(scope, path));
      } finally {
        noneRunsUnder(path);
      }
    };

    // Nothing cancels the body of `uninterruptible`, so it must not idle.
    const shielded = (scope: Scope) =>
      uninterruptible(scope, async (inner) => {
        const path = [...paths.get(scope)!, {}];
        running.add(path);
        await pause(random(8));
        check(!inner.isCancelled, "uninterruptible was interrupted");
        running.delete(path);
        if (random(10) < failureRate) plant();
      });

    const steps: ((scope: Scope) => unknown)[] = [
      () => pause(random(10)),
      (scope) => void spawn(scope),
      (scope) => void spawn(scope),
      () => void spawn(pick(scopes)),
      () => pick(futures)?.cancel(),
      () => random(3) < failureRate && plant(),
      (scope) => random(3) === 0 && idle(scope),
      (scope) => void scope.sleep(60_000).then(plant),
      (scope) => void scope.signal,
      (scope) => nest(scope, (body) => scope.group(body)),
      (scope) => nest(scope, (body) => withTimeout(scope, 60_000, body)),
      (scope) => void shielded(scope),
      (scope) => zip(spawnTwo(scope)),
      (scope) => void zip(spawnTwo(scope)),
      async (scope) => {
        const inputs = spawnTwo(scope);
        if (inputs.length === 0) return;
        const race = pick([or, orWithCancel])(inputs);
        await race;
        // Read a few ticks after the win, so it may excuse a little too much.
        for (const error of inputs.flatMap(peek)) {
          handled.add(error);
          saw.add("made up for");
        }
      },
      async (scope) => {
        const child = spawn(scope);
        if (!child) return;
        await pause(random(6));
        try {
          await child.future;
        } catch (error) {
          if (random(2)) throw error;
          for (const leaf of leaves(error)) caught.add(leaf);
        } finally {
          noneRunsUnder(child.path);
        }
      },
    ];
    const caught = new Set<unknown>();

    const body = async (scope: Scope, path: readonly object[]) => {
      paths.set(scope, path);
      scopes.push(scope);
      running.add(path);
      const cleanUp = async () => {
        await pause(random(8));
        if (random(4) === 0) spawn(pick(scopes));
        if (random(4) === 0) await shielded(scope);
        if (random(12) >= failureRate) return;
        saw.add("failure in clean-up");
        plant();
      };
      const thrown: unknown[] = [];
      const keep = (error: unknown) => thrown.push(error);
      try {
        for (let left = random(6); left >= 0 && budget-- > 0; left--) {
          await pick(steps)(scope);
        }
      } catch (error) {
        keep(error);
      }
      await cleanUp().catch(keep);
      running.delete(path);
      if (thrown.length > 1) throw new AggregateError(thrown);
      if (thrown.length > 0) throw thrown[0];
    };

    const outside = new AbortController();
    const { signal } = outside;
    const root = [{}];
    const reported = group((scope) => body(scope, root), { signal }).then(
      () => [],
      (error) => leaves(error),
    ).finally(() => {
      noneRunsUnder(root);
      check(futures.every((f) => f.isCompleted), "a future is still pending");
      check(scopes.every((s) => s.signal.aborted), "a signal did not abort");
      check(getEventListeners(signal, "abort").length === 0, "a listener");
    });
    await pause(random(2) ? random(100) : 1000);
    outside.abort();

    const thrown = await reported;
    const failures = thrown.filter((e) => !(e instanceof CancellationError));
    assert.deepEqual(violations, []);
    assert.equal(new Set(failures).size, failures.length, "reported twice");
    for (const error of failures) {
      assert.ok(planted.has(error), `${error} is not one of the program's`);
      assert.ok(!caught.has(error), "reported although it was caught");
    }
    for (const error of planted) {
      const seen = failures.includes(error) || caught.has(error);
      assert.ok(seen || handled.has(error), `${error} was lost`);
    }
    saw.add(
      ["one failure", "several failures"][Math.min(failures.length, 2) - 1] ??
        (thrown.length ? "cancellation" : "value"),
    );
  }));

Deno.test("random channels deliver each accepted item once, in order", () =>
  forEachSeed([
    "sender cancelled",
    "sender refused",
    "reader cancelled",
    "cancelled after the hand-over",
    "left in the buffer",
  ], async (random, saw) => {
    const capacity = [0, 1, 3, Infinity][random(4)];
    const channel = new Channel<number>(capacity);
    // Each list is in the order of the calls, which is the order of service.
    const sends: Promise<number | undefined>[] = [];
    const reads: Promise<number | undefined>[] = [];
    const cancelled = new Set<Future<unknown>>();

    await group(async (scope) => {
      const futures: Future<unknown>[] = [];
      // The outcome is read from the future, where a cancellation could drop it.
      const start = (
        role: string,
        work: (scope: Scope) => Promise<number | undefined>,
      ) => {
        const future = scope.future(random(2) ? work : (s) => s.group(work));
        futures.push(future);
        return future.then((item) => {
          if (cancelled.has(future)) saw.add("cancelled after the hand-over");
          return item;
        }, (error) => {
          const refused = error instanceof ChannelClosedError;
          assert.ok(
            refused ? channel.isClosed : error instanceof CancellationError,
          );
          saw.add(`${role} ${refused ? "refused" : "cancelled"}`);
          return undefined;
        });
      };

      for (let step = 0; step < 60; step++) {
        const choice = random(100);
        if (choice < 30) {
          const closed = channel.isClosed;
          sends.push(start("sender", async (scope) => {
            await channel.send(step, scope);
            assert.ok(!closed, "a closed channel accepted an item");
            return step;
          }));
        } else if (choice < 55) {
          reads.push(start(
            "reader",
            async (scope) => (await channel.read(scope)).getOrElse(undefined),
          ));
        } else if (choice < 80) {
          const future = futures.at(-1 - random(4));
          if (future && !future.isCompleted) cancelled.add(future);
          future?.cancel();
        } else if (choice < 99) await pause(random(5));
        else channel.close();
      }
    });

    channel.close();
    const left = await Array.fromAsync(channel);
    if (left.length > 0) saw.add("left in the buffer");
    const items = async (all: typeof sends) =>
      (await Promise.all(all)).filter((item) => item !== undefined);
    assert.ok(left.length <= capacity);
    assert.deepEqual([...await items(reads), ...left], await items(sends));
  }));
