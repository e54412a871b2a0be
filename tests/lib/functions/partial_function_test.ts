import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import {
  collect,
  collectFirst,
  cond,
  PartialFunction,
  unlift,
} from "scalinata/functions";
import { MatchError } from "scalinata/patterns";
import { None, type Option, Some } from "scalinata/values";

const half = PartialFunction((n: number) => n % 2 === 0, (n) => n / 2);
const sign = PartialFunction((n: number) => n < 0, () => "negative");

Deno.test("outside its domain a partial function throws MatchError", () => {
  assert.equal(half(4), 2);
  assert.throws(() => half(3), (e) => e instanceof MatchError && e.value === 3);
  assert.equal(half.applyOrElse(3, (n) => `odd ${n}`), "odd 3");
});

Deno.test("isDefinedAt does not compute the result", () => {
  const f = PartialFunction((n: number) => n > 0, () => assert.fail());
  assert.equal(f.orElse(f).andThen(String).isDefinedAt(1), true);
  assert.equal(f.orElse(f).isDefinedAt(0), false);
});

Deno.test("orElse prefers the first, and joins the result types", () => {
  const f = half.orElse(sign);
  expectTypeOf(f).toEqualTypeOf<PartialFunction<number, number | string>>();
  assert.deepEqual([-2, -1, 1].map(f.lift), [Some(-1), Some("negative"), None]);
});

Deno.test("andThen with a partial function narrows the domain", () => {
  const quarter = half.andThen(half);
  assert.deepEqual([3, 6, 8].map(quarter.isDefinedAt), [false, false, true]);
  assert.equal(quarter.applyOrElse(6, (n) => `missed ${n}`), "missed 6");
  expectTypeOf(half.andThen(sign)).toEqualTypeOf<
    PartialFunction<number, string>
  >();
});

Deno.test("a MatchError from inside a result is not a miss", () => {
  const f = PartialFunction(() => true, (n: number) => half(n));
  assert.throws(() => f.orElse(sign)(-1), MatchError);
  assert.throws(() => collect([1], f), MatchError);
});

Deno.test("lift undoes unlift, for undefined and nested options too", () => {
  const answers = [None, Some(undefined), Some(null), Some(None), Some(0)];
  const f = unlift((i: number): Option<unknown> => answers[i]);
  assert.deepEqual([...answers.keys()].map(f.lift), answers);
  assert.deepEqual(collect(answers.keys(), f), [undefined, null, None, 0]);
});

Deno.test("collect is filter then map, with one call an element", () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (ns) => {
      let calls = 0;
      const f = unlift((n: number) => (calls++, half.lift(n)));
      assert.deepEqual(
        collect(
          ns,
          f.orElse(PartialFunction(() => false, () => 0)).andThen(String),
        ),
        ns.filter((n) => n % 2 === 0).map((n) => String(n / 2)),
      );
      assert.equal(calls, ns.length);
    }),
    { seed: 1 },
  );
});

Deno.test("collectFirst stops reading, and closes the iterator", () => {
  let closed = false;
  function* from(n: number) {
    try {
      while (true) yield n++;
    } finally {
      closed = true;
    }
  }
  const first = collectFirst(from(5), half);
  expectTypeOf(first).toEqualTypeOf<Option<number>>();
  assert.deepEqual([first, closed], [Some(3), true]);
  assert.equal(collectFirst([], half), None);
});

Deno.test("cond is false outside the domain", () => {
  const long = PartialFunction(
    (x: unknown) => typeof x === "string",
    (text) => text.length > 1,
  );
  assert.deepEqual(["ab", "a", 12].map((x) => cond(x, long)), [
    true,
    false,
    false,
  ]);
});
