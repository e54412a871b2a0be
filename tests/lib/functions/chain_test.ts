import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import {
  andThen,
  chain,
  compose,
  constant,
  identity,
} from "scalinata/functions";

const double = (n: number) => n * 2;
const multiply = (a: number, b: number) => a * b;

Deno.test("chain applies its functions first to last", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (words) => {
      const steps = words.map((word) => (text: string) => text + word);
      assert.equal(chain(steps)(">"), `>${words.join("")}`);
    }),
    { seed: 1 },
  );
  expectTypeOf(chain([double])).toEqualTypeOf<(value: number) => number>();
  // @ts-expect-error: every step must keep the type
  chain([double, (n: number) => `${n}`]);
});

Deno.test("chain needs no stack", () => {
  const steps = Array.from({ length: 500_000 }, () => (n: number) => n + 1);
  assert.equal(chain(steps)(0), 500_000);
});

Deno.test("chain reads its list once, when it is made", () => {
  const steps = [double];
  const fromArray = chain(steps);
  const fromIterator = chain(steps.values());
  steps.push(double);
  assert.deepEqual([1, 2].map(fromArray), [2, 4]);
  assert.deepEqual([1, 2].map(fromIterator), [2, 4]);
});

Deno.test("andThen and compose keep the first function's parameters", () => {
  const shown = andThen(multiply, (n) => n.toFixed(1));
  const same = compose((n) => n.toFixed(1), multiply);
  expectTypeOf(shown).toEqualTypeOf<(a: number, b: number) => string>();
  expectTypeOf(same).toEqualTypeOf(shown);
  assert.deepEqual([shown(2, 3), same(2, 3)], ["6.0", "6.0"]);
  // @ts-expect-error: a string is not a number
  andThen(shown, double);
});

Deno.test("constant and identity give back the very same value", () => {
  const value = { n: 1 };
  assert.equal(constant(value)("any", "arguments"), value);
  assert.equal(identity(value), value);
  expectTypeOf(constant(value)()).toEqualTypeOf<{ n: number }>();
});
