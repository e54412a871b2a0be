import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  CancellationError,
  type Future,
  group,
  or,
  orWithCancel,
  type Scope,
  TimeoutError,
  withTimeout,
  withTimeoutOption,
  zip,
} from "scalinata/concurrency";
import { None, type Option, Some } from "scalinata/values";
import {
  errorsOf,
  failing,
  idle,
  leavingNoTimer,
  thrownBy,
  turn,
  untilCancelled,
} from "./_support.ts";

const [first, second] = ["1st", "2nd"].map((m) => new Error(m));
const later = <T>(body: () => T) => () => turn().then(body);

Deno.test("zip keeps the order and the types of its inputs", () =>
  group(async (scope) => {
    const n = scope.future(later(() => 1));
    const s = scope.future(() => "a");
    expectTypeOf(zip(n, s)).toEqualTypeOf<Future<[number, string]>>();
    expectTypeOf(zip([n, s])).toEqualTypeOf<Future<[number, string]>>();
    const many = [n, n, n];
    expectTypeOf(zip(many)).toEqualTypeOf<Future<number[]>>();
    expectTypeOf(zip(...many)).toEqualTypeOf<Future<number[]>>();
    expectTypeOf(or(n, s)).toEqualTypeOf<Future<number | string>>();
    expectTypeOf(orWithCancel(many)).toEqualTypeOf<Future<number>>();
    assert.deepEqual(await zip(n, zip(s, n)), [1, ["a", 1]]);
    assert.deepEqual(await zip(many), [1, 1, 1]);
    assert.deepEqual(await zip(), []);
  }));

Deno.test("zip fails at the first failure and cancels nothing", () =>
  group(async (scope) => {
    const other = scope.promise<number>();
    const both = zip(other.future, scope.future(failing(first)));
    assert.equal(await thrownBy(both), first);
    assert.ok(other.resolve(1));
  }));

Deno.test("a second failure in a zip follows the first", async () => {
  const work = group((scope) =>
    zip(scope.future(failing(first)), scope.future(failing(second)))
  );
  assert.deepEqual(await errorsOf(work), [first, second]);
});

Deno.test("a combination that nobody awaits reports its failure once", async () => {
  for (const combine of [zip, or, orWithCancel]) {
    const work = group(async (scope) => {
      combine(scope.future(failing(first)));
      await turn();
    });
    assert.equal(await thrownBy(work), first);
  }
});

Deno.test("a success makes up for the failures before it", async () => {
  for (const race of [or, orWithCancel]) {
    const result = await group(async (scope) => {
      const down = scope.future(failing(first));
      const up = scope.future(later(() => 1));
      const alreadyDown = scope.future(failing(second));
      return await race(down, up) + await race(up, alreadyDown);
    });
    assert.equal(result, 2);
  }
});

Deno.test("a race with no success reports every failure", async () => {
  const race = (...bodies: ((scope: Scope) => unknown)[]) =>
    group((scope) => or(bodies.map((body) => scope.future(body))));
  const quits = (scope: Scope) => scope.cancel();
  const all = race(later(failing(second)), failing(first));
  assert.deepEqual(await errorsOf(all), [first, second]);
  assert.equal(await thrownBy(race(quits, failing(first))), first);
  await assert.rejects(race(quits, quits), CancellationError);
  await assert.rejects(race(), RangeError);
});

Deno.test("a loser that fails later comes out of the scope", async () => {
  const running = group(async (scope) => {
    const loser = scope.promise();
    assert.equal(await or(loser.future, scope.future(() => 1)), 1);
    assert.ok(loser.reject(first));
  });
  assert.equal(await thrownBy(running), first);
  const cleaning = group((scope) =>
    orWithCancel(
      scope.future(untilCancelled(failing(second))),
      scope.future(() => 1),
    )
  );
  assert.equal(await thrownBy(cleaning), second);
});

Deno.test("cancelling a combination leaves its inputs running", () =>
  group(async (scope) => {
    const input = scope.promise<number>();
    const both = zip(input.future, input.future);
    both.cancel();
    await assert.rejects(both, CancellationError);
    assert.ok(input.resolve(1));
  }));

Deno.test("a race outlives the inner one of its inputs' scopes", () =>
  group(async (outer) => {
    const slow = outer.future(later(() => 1));
    const [race] = await outer.group((inner) => [or(inner.future(idle), slow)]);
    assert.equal(await race, 1);
  }));

Deno.test("long chains and wide inputs do not overflow the stack", () =>
  group(async (scope) => {
    const start = scope.promise<number>();
    let chain = start.future;
    for (let i = 0; i < 30_000; i++) chain = or(chain);
    const wide = zip(Array.from({ length: 200_000 }, () => start.future));
    start.resolve(7);
    assert.equal(await chain, 7);
    assert.equal((await wide).length, 200_000);
  }));

Deno.test("a time limit that is kept leaves no timer", () =>
  leavingNoTimer(() =>
    group(async (scope) => {
      const value = await withTimeoutOption(scope, 60_000, later(() => 1));
      expectTypeOf(value).toEqualTypeOf<Option<number>>();
      assert.deepEqual(value, Some(1));
      assert.equal(await withTimeout(scope, Infinity, () => 2), 2);
      const failed = withTimeout(scope, 60_000, failing(first));
      assert.equal(await thrownBy(failed), first);
    })
  ));

Deno.test("a timeout comes after the clean-up, and leads its failures", () =>
  group(async (scope) => {
    const broken = untilCancelled(later(failing(first)));
    const [timeout, ...rest] = await errorsOf(withTimeout(scope, 0, broken));
    assert.ok(timeout instanceof TimeoutError);
    assert.deepEqual(rest, [first]);
    assert.equal(await thrownBy(withTimeoutOption(scope, 0, broken)), first);
    assert.equal(await withTimeoutOption(scope, 0, idle), None);
  }));

Deno.test("a time limit claims only its own expiry", () =>
  group(async (scope) => {
    const inner = (scope: Scope) => withTimeout(scope, 0, idle);
    await assert.rejects(withTimeoutOption(scope, 60_000, inner), TimeoutError);
    const patient = (scope: Scope) => withTimeout(scope, 60_000, idle);
    assert.equal(await withTimeoutOption(scope, 0, patient), None);
    const cancelled = scope.future(patient);
    cancelled.cancel();
    await assert.rejects(cancelled, CancellationError);
  }));

Deno.test("a future that is resolved with a promise follows it", () =>
  group(async (scope) => {
    const completed = <T>(value: T) => {
      const { future, resolve, reject } = scope.promise<T>();
      assert.deepEqual([resolve(value), reject("late")], [true, false]);
      return future;
    };
    assert.deepEqual(await zip(completed(Promise.resolve(1))), [1]);
    const failed = completed(Promise.reject(new Error("down")));
    assert.equal(await or(failed, completed(Promise.resolve("up"))), "up");
  }));
