import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Numeric, type Ordering } from "../../../lib/types/mod.ts";

Deno.test("Numeric.number agrees with the operators", () => {
  const num = Numeric.number;
  const numbers = fc.oneof(fc.constantFrom(0, -0, NaN), fc.double());
  const agrees = fc.property(numbers, numbers, (x, y) => {
    assert.deepEqual(
      [num.plus(x, y), num.minus(x, y), num.times(x, y), num.negate(x)],
      [x + y, x - y, x * y, -x],
    );
    assert.equal(num.abs(x), Math.abs(x));
    assert.equal(num.toDouble(x), x);
  });
  fc.assert(agrees, { seed: 1 });
  assert.deepEqual([num.zero, num.one, num.fromInt(-7)], [0, 1, -7]);
});

Deno.test("Numeric.bigint agrees with the operators", () => {
  const num = Numeric.bigint;
  const agrees = fc.property(fc.bigInt(), fc.bigInt(), (x, y) => {
    assert.deepEqual(
      [num.plus(x, y), num.minus(x, y), num.times(x, y), num.negate(x)],
      [x + y, x - y, x * y, -x],
    );
    assert.equal(num.abs(x), x < 0n ? -x : x);
    assert.equal(num.lt(x, y), x < y);
    assert.equal(num.toDouble(x), Number(x));
  });
  fc.assert(agrees, { seed: 1 });
  assert.deepEqual([num.zero, num.one, num.fromInt(-7)], [0n, 1n, -7n]);
});

Deno.test("fromInt refuses the same numbers for every instance", () => {
  for (const { fromInt } of [Numeric.number, Numeric.bigint]) {
    for (const n of [0.5, NaN, Infinity]) {
      assert.throws(() => fromInt(n), {
        name: "RangeError",
        message: new RegExp(`^Cannot convert ${n} with fromInt`),
      });
    }
  }
});

Deno.test("from takes a class instance, and its members can be detached", () => {
  class Modular {
    size = 12;
    fromInt(n: number) {
      return (n % this.size + this.size) % this.size;
    }
    plus(x: number, y: number) {
      return this.fromInt(x + y);
    }
    minus(x: number, y: number) {
      return this.fromInt(x - y);
    }
    times(x: number, y: number) {
      return this.fromInt(x * y);
    }
    negate(x: number) {
      return this.fromInt(-x);
    }
    toDouble = (x: number) => x;
    compare = (x: number, y: number) => x - y;
  }
  const clock = Numeric.from(new Modular());
  expectTypeOf(clock).toEqualTypeOf<Numeric<number>>();
  assert.equal([9, 9, 9].reduce(clock.plus, clock.zero), 3);
  assert.deepEqual([1, 2].map(clock.negate), [11, 10]);
});

Deno.test("a Numeric is an Ordering, and is invariant", () => {
  expectTypeOf(Numeric.bigint).toExtend<Ordering<bigint>>();
  expectTypeOf(Numeric.number).not.toExtend<Numeric<number | bigint>>();
  expectTypeOf(Numeric.number).not.toExtend<Numeric<1 | 2>>();
  assert.deepEqual([10n, 9n].sort(Numeric.bigint.compare), [9n, 10n]);
});
