import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import {
  CancellationError,
  type Future,
  group,
  or,
  orWithCancel,
  type Scope,
  ScopeClosedError,
  TimeoutError,
  uninterruptible,
  withTimeout,
  zip,
} from "scalinata/concurrency";
import {
  forEachSeed,
  leaves,
  NEVER,
  pause,
  type Run,
  thrownIn,
} from "./_schedule.ts";
import { idle } from "./_support.ts";

/** One body of the program, as the test sees it from outside the library. */
interface Body {
  readonly parent?: Body;
  scope?: Scope;
  future?: Future<unknown>;
  running?: boolean;
  /** What it threw, if anything, when it ended without being cancelled. */
  ownEnd?: unknown[];
}
type Child = Body & { future: Future<unknown> };

const isUnder = (body: Body | undefined, top: Body): boolean =>
  body !== undefined && (body === top || isUnder(body.parent, top));
const isFailure = (error: unknown) => !(error instanceof CancellationError);

/** A random program that spawns, fails, cancels, races and cleans up. */
function program({ random, pick, saw, check }: Run) {
  const bodies: Body[] = [];
  const children: Child[] = [];
  const planted = new Set<unknown>();
  const caught = new Set<unknown>();
  /** Futures that were over when their race was won. */
  const madeUpFor: Child[] = [];
  const failureRate = pick([0, 1, 3]);
  let budget = 40;

  function plant(): never {
    const error = new Error(`failure ${planted.size}`);
    planted.add(error);
    throw error;
  }

  const checkFinished = (top: Body) =>
    check(
      !bodies.some((body) => body.running && isUnder(body, top)),
      "a descendant outlived its ancestor",
    );

  function spawn(parent: Body): Child[] {
    const refuses = parent.scope!.isCancelled;
    const body: Body = { parent };
    try {
      const future = parent.scope!.future((scope) => start(body, scope));
      check(!refuses, "a cancelled or closed scope started a future");
      children.push(Object.assign(body, { future }));
      return children.slice(-1);
    } catch (error) {
      const closed = error instanceof ScopeClosedError;
      check(closed || error instanceof CancellationError, `${error}`);
      check(refuses && !body.scope, "a refusal was wrong");
      saw(closed ? "refused: closed" : "refused: cancelled");
      return [];
    }
  }
  const spawnTwo = (parent: Body) => [...spawn(parent), ...spawn(parent)];
  const futuresOf = (some: Child[]) => some.map(({ future }) => future);

  async function nest(
    parent: Body,
    open: (body: (scope: Scope) => unknown) => Promise<unknown>,
  ) {
    const body: Body = { parent };
    try {
      await open((scope) => start(body, scope));
    } catch (error) {
      const [first] = leaves(error);
      if (first instanceof TimeoutError) planted.add(first), saw("timeout");
      throw error;
    } finally {
      checkFinished(body);
    }
  }

  // Nothing cancels the body of `uninterruptible`, so it must not idle.
  const shield = (parent: Body) =>
    uninterruptible(parent.scope!, async (scope) => {
      check(!parent.future?.isCompleted, "a closed scope started a group");
      const body = { parent, scope, running: true };
      bodies.push(body);
      await pause(random(8));
      check(!scope.isCancelled, "uninterruptible was interrupted");
      body.running = false;
      if (random(10) < failureRate) plant();
    });

  const steps: ((body: Body, scope: Scope) => unknown)[] = [
    () => pause(random(10)),
    (body) => spawn(body),
    (body) => spawn(body),
    () => spawn(pick(bodies)),
    () => pick(children)?.future.cancel(),
    () => random(3) < failureRate && plant(),
    (_, scope) => random(3) === 0 && idle(scope),
    (_, scope) => scope.sleep(random(10)),
    (_, scope) => void scope.sleep(pick([3, NEVER])).then(plant),
    (_, scope) => void scope.signal,
    (body, scope) => nest(body, (inner) => scope.group(inner)),
    (body, scope) => nest(body, (inner) => withTimeout(scope, NEVER, inner)),
    (body, scope) => {
      const ms = random(20);
      return nest(body, (inner) =>
        withTimeout(scope, ms, (scope) => {
          pause(ms + 10).then(() => check(scope.isCancelled, "no time limit"));
          return inner(scope);
        }));
    },
    (body) => void shield(body),
    // It belongs to another scope, which may have closed.
    async () => {
      for (const error of await thrownIn(shield(pick(bodies)))) {
        caught.add(error);
      }
    },
    (body) => zip(futuresOf(spawnTwo(body))),
    (body) => void zip(futuresOf(spawnTwo(body))),
    (body, scope) => {
      // Two more futures pass on whatever becomes of this one.
      for (const { future } of spawn(body)) {
        scope.future(() => future);
        scope.future((scope) => scope.await(future));
      }
    },
    async (body) => {
      const inputs = spawnTwo(body);
      if (inputs.length === 0) return;
      const race = pick([or, orWithCancel]);
      await race(futuresOf(inputs));
      // A few ticks after the win, so this may excuse a little too much.
      madeUpFor.push(...inputs.filter(({ future }) => future.isCompleted));
      const stopped = inputs.every(({ scope }) => scope!.isCancelled);
      check(race === or || stopped, "a loser was not cancelled");
    },
    async (body) => {
      for (const child of spawn(body)) {
        await pause(random(6));
        try {
          await child.future;
        } catch (error) {
          if (random(2)) throw error;
          for (const leaf of leaves(error)) caught.add(leaf);
        } finally {
          checkFinished(child);
        }
      }
    },
  ];

  async function cleanUp(body: Body) {
    await pause(random(8));
    if (random(4) === 0) spawn(pick(bodies));
    if (random(4) === 0) await shield(body);
    if (random(12) >= failureRate) return;
    saw("failure in clean-up");
    plant();
  }

  async function work(body: Body, scope: Scope) {
    const thrown: unknown[] = [];
    try {
      for (let left = random(6); left >= 0 && budget-- > 0; left--) {
        await pick(steps)(body, scope);
      }
    } catch (error) {
      thrown.push(error);
    }
    await cleanUp(body).catch((error) => thrown.push(error));
    body.running = false;
    if (thrown.length > 1) throw new AggregateError(thrown);
    if (thrown.length > 0) throw thrown[0];
  }

  function start(body: Body, scope: Scope) {
    bodies.push(Object.assign(body, { scope, running: true }));
    const done = work(body, scope);
    // Registered first, so it runs just before the library learns of the end.
    const note = (thrown: unknown[]) => {
      if (!scope.isCancelled) body.ownEnd = thrown;
    };
    done.then(() => note([]), (error) => note(leaves(error)));
    return done;
  }

  return { start, checkFinished, bodies, children, planted, caught, madeUpFor };
}

Deno.test("random trees finish whole, and report each failure once", () =>
  forEachSeed([
    "value",
    "cancellation",
    "one failure",
    "several failures",
    "failure in clean-up",
    "a failure that leads others",
    "refused: cancelled",
    "refused: closed",
    "made up for",
    "timeout",
  ], async (run) => {
    const { random, saw, check } = run;
    const tree = program(run);
    const { bodies, children, planted, caught } = tree;
    const outside = new AbortController();
    const { signal } = outside;
    const root: Body = {};
    const reported = thrownIn(
      group((scope) => tree.start(root, scope), { signal }),
    ).finally(() => {
      tree.checkFinished(root);
      check(children.every((c) => c.future.isCompleted), "a future is pending");
      check(bodies.every((b) => b.scope!.signal.aborted), "a signal is live");
      check(!getEventListeners(signal, "abort").length, "a listener is left");
    });
    await pause(random(2) ? random(100) : 1000);
    outside.abort();

    const thrown = await reported;
    const failures = thrown.filter(isFailure);
    assert.equal(new Set(failures).size, failures.length, "reported twice");
    for (const error of failures) {
      assert.ok(planted.has(error), `${error} is not one of the program's`);
      assert.ok(!caught.has(error), `${error} was caught, and reported too`);
    }

    // The group has closed, so awaiting its futures no longer changes anything.
    const excused = (await Promise.all(
      tree.madeUpFor.map(({ future }) => thrownIn(future)),
    )).flat();
    for (const error of planted) {
      if (failures.includes(error) || caught.has(error)) continue;
      assert.ok(excused.includes(error), `${error} was lost`);
      saw("made up for");
    }
    for (const { future, ownEnd } of children) {
      if (!ownEnd) continue;
      const all = await thrownIn(future);
      if (ownEnd.length === 0) {
        const blamed = all.length === 0 || all.some(isFailure);
        assert.ok(blamed, "a child's cancellation failed its parent");
      } else if (ownEnd.some(isFailure)) {
        assert.equal(all[0], ownEnd[0], "the first failure does not lead");
        if (all.length > ownEnd.length) saw("a failure that leads others");
      }
    }
    saw(
      ["one failure", "several failures"][Math.min(failures.length, 2) - 1] ??
        (thrown.length ? "cancellation" : "value"),
    );
  }));
