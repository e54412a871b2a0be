import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary } from "scalinata/boundary";
import {
  CancellationError,
  group,
  parallelMap,
  type Scope,
} from "scalinata/concurrency";
import { forEachSeed, NEVER, pause, thrownIn } from "./_schedule.ts";
import { errorsOf, idle, turn, untilCancelled } from "./_support.ts";

Deno.test("random parallel maps keep their limit, their order and every failure", () =>
  forEachSeed([
    "succeeded",
    "reached the limit",
    "one failure",
    "several failures",
    "cancelled from outside",
    "cancelled a call",
    "left items unread",
  ], async ({ random, pick, saw, check }) => {
    const [size, limit] = [random(12), pick([1, 2, 3, 5, Infinity])];
    const failures: Error[] = [];
    let [pulled, started, running, inputOpen] = [0, 0, 0, false];
    // Set once the map has had the time to hear of a failure.
    let stopped = false;

    function fail(): never {
      const failure = new Error(`failure ${failures.length}`);
      failures.push(failure);
      throw failure;
    }
    function* items() {
      inputOpen = true;
      try {
        while (pulled < size) yield random(60) ? pulled++ : fail();
      } finally {
        inputOpen = false;
      }
    }
    async function* itemsLater() {
      for (const item of items()) yield item;
    }
    const isAsync = !random(3);
    // A call's child outlasts its body, and counts against the limit.
    async function child(scope: Scope) {
      try {
        await scope.sleep(NEVER);
      } finally {
        await pause(random(12));
        running--;
        if (!random(40)) fail();
      }
    }
    async function work(n: number, scope: Scope) {
      try {
        // Once there is a failure, only a cancellation ends this wait.
        await scope.sleep(failures.length > 0 ? NEVER : random(10));
      } catch (error) {
        saw("cancelled a call");
        throw error;
      }
      if (random(15)) return n * 2;
      pause(3).then(() => stopped = true);
      return fail();
    }
    function transform(n: number, scope: Scope) {
      check(!stopped && !scope.isCancelled, "a call started after the stop");
      check(n === started++ && pulled === started, "it read ahead or skipped");
      check(++running <= limit, "it went over the limit");
      if (running === limit) saw("reached the limit");
      scope.future(child);
      if (random(40)) return work(n, scope);
      stopped = true;
      return fail();
    }

    const cancels = !random(4);
    let results: number[] | undefined;
    const thrown = await thrownIn(group(async (scope) => {
      if (cancels) pause(random(60)).then(() => scope.cancel());
      try {
        results = await parallelMap(
          scope,
          isAsync ? itemsLater() : items(),
          limit,
          transform,
        );
      } finally {
        check(running === 0, "it settled before its calls had stopped");
        check(!inputOpen, "it left the generator open");
      }
    }));

    if (started < size) saw("left items unread");
    if (failures.length > 0) {
      saw(failures.length > 1 ? "several failures" : "one failure");
      assert.equal(thrown.length, failures.length);
      assert.deepEqual(new Set(thrown), new Set(failures));
      assert.equal(results, undefined);
    } else if (results) {
      saw("succeeded");
      assert.deepEqual(results, Array.from({ length: size }, (_, n) => n * 2));
    } else {
      saw("cancelled from outside");
      assert.ok(cancels && thrown[0] instanceof CancellationError);
    }
  }));

Deno.test("a slow call holds up only its own place", () =>
  group(async (scope) => {
    const lastStarted = scope.promise();
    const texts = parallelMap(scope, new Set([1, 2, 3, 4]), 2, async (n) => {
      if (n === 4) lastStarted.resolve();
      if (n === 1) await lastStarted.future;
      return String(n);
    });
    expectTypeOf(texts).toEqualTypeOf<Promise<string[]>>();
    assert.deepEqual(await texts, ["1", "2", "3", "4"]);
  }));

Deno.test("the first failure leads those of the clean-up", async () => {
  const [first, call, input] = ["first", "call", "input"].map((m) => Error(m));
  const fail = (error: Error) => {
    throw error;
  };
  function* items() {
    try {
      yield untilCancelled(() => turn().then(() => fail(call)));
      yield () => fail(first);
    } finally {
      fail(input);
    }
  }
  const map = group((scope) =>
    parallelMap(scope, items(), 2, (body, scope) => body(scope))
  );
  assert.deepEqual(await errorsOf(map), [first, input, call]);
});

Deno.test("a break leaves a parallel map of endless items", async () => {
  function* naturals() {
    for (let n = 0;; n++) yield n;
  }
  const found = await boundary<unknown>((label) =>
    group((scope) =>
      parallelMap(scope, naturals(), 3, (n, scope) => {
        if (n === 50_000) label.break(n);
        if (n < 2) return idle(scope);
      })
    )
  );
  assert.equal(found, 50_000);
});

Deno.test("a call that cancels itself cancels the map, and not its caller", () =>
  group(async (scope) => {
    await assert.rejects(
      parallelMap(scope, [1, 2], 1, (_, scope) => scope.cancel()),
      CancellationError,
    );
    assert.equal(scope.isCancelled, false);
  }));

Deno.test("parallelMap names a bad argument", () =>
  group(async (scope) => {
    for (const limit of [0, -1, 1.5, NaN]) {
      await assert.rejects(parallelMap(scope, [], limit, String), {
        name: "RangeError",
        message: new RegExp(`the limit is ${limit}`),
      });
    }
    await assert.rejects(
      // @ts-expect-error: it has no items
      parallelMap(scope, {}, 1, String),
      /Cannot map in parallel: {} is not iterable/,
    );
    // @ts-expect-error: the function is missing
    await assert.rejects(parallelMap(scope, [], 1), /Pass a function/);
  }));
