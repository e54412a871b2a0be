import assert from "node:assert/strict";
import { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import { Fractional, Numeric } from "../../../lib/types/mod.ts";

function mean<T>(values: readonly T[], num: Fractional<T>): T {
  return num.div(values.reduce(num.plus, num.zero), num.fromInt(values.length));
}

Deno.test("Fractional.number divides as the operator does", () => {
  assert.equal(mean([1, 2], Fractional.number), 1.5);
  assert.equal(mean([], Fractional.number), NaN);
  assert.equal(Fractional.number.div(-1, 0), -Infinity);
});

Deno.test("from makes an instance for a decimal library", () => {
  const decimal = Fractional.from<Decimal>({
    plus: (x, y) => x.plus(y),
    minus: (x, y) => x.minus(y),
    times: (x, y) => x.times(y),
    div: (x, y) => x.div(y),
    negate: (x) => x.negated(),
    fromInt: (n) => new Decimal(n),
    toDouble: (x) => x.toNumber(),
    compare: (x, y) => x.comparedTo(y),
  });
  const result = mean([new Decimal("-0.1"), new Decimal("-0.2")], decimal);
  expectTypeOf(result).toEqualTypeOf<Decimal>();
  assert.equal(decimal.abs(result).toString(), "0.15");
});

Deno.test("a Fractional is a Numeric, and bigint has none", () => {
  expectTypeOf(Fractional.number).toExtend<Numeric<number>>();
  expectTypeOf(Numeric.bigint).not.toExtend<Fractional<bigint>>();
  assert.ok(!("bigint" in Fractional));
});
