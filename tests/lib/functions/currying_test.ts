import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { curried, uncurried } from "scalinata/functions";

const add = (a: number, b: number) => a + b;
const list = (...values: number[]) => values;
const pad = (text: string, width: number, fill = " ") =>
  text.padStart(width, fill);

Deno.test("curried types each step", () => {
  const f = curried((a: number, b: string, c: boolean) => `${a}${b}${c}`, 3);
  expectTypeOf(f).toEqualTypeOf<
    (a: number) => (b: string) => (c: boolean) => string
  >();
  assert.equal(f(1)("b")(true), "1btrue");
  assert.equal(curried((a: number) => -a, 1)(1), -1);
});

Deno.test("the arity decides on optional and rest parameters", () => {
  assert.equal(curried(pad, 2)("a")(2), " a");
  assert.equal(curried(pad, 3)("a")(2)("-"), "-a");
  assert.equal(curried(pad, 3)("a")(2)(), " a");
  expectTypeOf(curried(pad, 3)("a")(2)).toEqualTypeOf<
    (fill?: string) => string
  >();

  const join = curried((by: string, ...ns: number[]) => ns.join(by), 3);
  expectTypeOf(join).toEqualTypeOf<
    (by: string) => (n: number) => (n: number) => string
  >();
  assert.equal(join("+")(1)(2), "1+2");
});

Deno.test("a step can be reused, and ignores further arguments", () => {
  const start = curried(list, 5)(1)(2)(3)(4);
  assert.deepEqual([5, 6].map(start), [[1, 2, 3, 4, 5], [1, 2, 3, 4, 6]]);
  assert.deepEqual([5, 6].map(curried(list, 2)(1)), [[1, 5], [1, 6]]);
  assert.deepEqual([5].map(curried(list, 3)(1)(2)), [[1, 2, 5]]);
});

Deno.test("uncurried undoes curried at any arity", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer(), { minLength: 1, maxLength: 40 }),
      (ns) => {
        const f = curried(list, ns.length) as (n: number) => unknown;
        assert.deepEqual(uncurried(f, ns.length)(...ns), ns);
      },
    ),
    { seed: 1 },
  );
  expectTypeOf(uncurried(curried(add, 2), 2)).toEqualTypeOf<typeof add>();
  expectTypeOf(uncurried(curried(pad, 3), 3)).toEqualTypeOf<typeof pad>();
  expectTypeOf(uncurried(curried(list, 30), 30)).returns.toEqualTypeOf<
    number[]
  >();
});

Deno.test("uncurried can stop short of the last step", () => {
  const f = uncurried((a: number) => (b: string) => (c: null) => [a, b, c], 2);
  expectTypeOf(f).parameters.toEqualTypeOf<[number, string]>();
  assert.deepEqual(f(1, "b")(null), [1, "b", null]);
});

Deno.test("an arity that is no whole number above 0 is refused", () => {
  const steps = curried(add, 2);
  for (const arity of [0, -1, 1.5, NaN, Infinity, "2" as never, undefined!]) {
    assert.throws(() => curried(add, arity), /^RangeError: .*the arity is/);
    assert.throws(() => uncurried(steps, arity), /^RangeError: .*the arity is/);
  }
  // @ts-expect-error: zero
  assert.throws(() => curried(list, 0), RangeError);
  // @ts-expect-error: negative
  assert.throws(() => curried(list, -1), RangeError);
  // @ts-expect-error: a fraction
  assert.throws(() => uncurried(steps, 1.5), RangeError);
});

Deno.test("an arity that does not suit the function does not compile", () => {
  // @ts-expect-error: add needs two arguments
  curried(add, 1);
  // @ts-expect-error: add takes no more than two
  curried(add, 3);
  // @ts-expect-error: a step of two arguments is not curried
  uncurried((a: number) => (b: number, c: number) => a + b + c, 2);
  // @ts-expect-error: only two steps
  const tooDeep: (...ns: number[]) => unknown = uncurried(curried(add, 2), 3);
  assert.throws(() => tooDeep(1, 2, 3), /TypeError: .*result after 2/);
});
