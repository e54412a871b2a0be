import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Ordering } from "../../../lib/types/mod.ts";

interface Person {
  name: string;
  age: number;
}
const ann = { name: "Ann", age: 40 };
const bob = { name: "Bob", age: 30 };
const cy = { name: "Cy", age: 30 };
const byAge = Ordering.by((person: Person) => person.age);

function assertTotal<T>(ordering: Ordering<T>, values: fc.Arbitrary<T>) {
  const { compare, equiv, gt, gteq, lt, lteq } = ordering;
  const laws = fc.property(values, values, values, (x, y, z) => {
    assert.equal(compare(x, x), 0);
    assert.equal(Math.sign(compare(x, y)) + Math.sign(compare(y, x)), 0);
    assert.equal([lt(x, y), equiv(x, y), gt(x, y)].filter(Boolean).length, 1);
    assert.equal(lteq(x, y), !gt(x, y));
    assert.equal(gteq(x, y), !lt(x, y));
    if (lteq(x, y) && lteq(y, z)) assert.ok(lteq(x, z));
  });
  fc.assert(laws, { seed: 1, numRuns: 300 });
}

Deno.test("the built-in and derived orderings are total", () => {
  const edges = fc.constantFrom(NaN, 0, -0, Infinity, -Infinity, 1);
  const numbers = fc.oneof(edges, fc.double());
  const dates = numbers.map((time) => new Date(time));
  assertTotal(Ordering.number, numbers);
  assertTotal(Ordering.number.reverse(), numbers);
  assertTotal(Ordering.number.on(Math.abs).orElse(Ordering.number), numbers);
  assertTotal(Ordering.bigint, fc.bigInt());
  assertTotal(Ordering.string, fc.string());
  assertTotal(Ordering.by((date: Date) => date), dates);
});

Deno.test("numbers ascend with NaN last and the zeros tied", () => {
  assert.deepEqual(
    [NaN, 10, Infinity, 9, -Infinity].sort(Ordering.number.compare),
    [-Infinity, 9, 10, Infinity, NaN],
  );
  assert.ok(Ordering.number.equiv(0, -0));
});

Deno.test("bigints are compared exactly, and strings by code unit", () => {
  assert.ok(Ordering.bigint.lt(2n ** 64n, 2n ** 64n + 1n));
  assert.deepEqual(
    ["a", "9", "Z", "10", ""].sort(Ordering.string.compare),
    ["", "10", "9", "Z", "a"],
  );
});

Deno.test("min and max keep the argument's type, and the first of a tie", () => {
  const aged = Ordering.by((value: { age: number }) => value.age);
  expectTypeOf(aged.max(bob, ann)).toEqualTypeOf<Person>();
  assert.equal(aged.max(bob, ann), ann);
  assert.equal(aged.min(ann, bob), bob);
  assert.equal(aged.max(bob, cy), bob);
  assert.equal(aged.min(bob, cy), bob);
});

Deno.test("by takes a natural key alone, and any key with its ordering", () => {
  const isOld = Ordering.by((person: Person) => person.age > 35);
  assert.deepEqual([ann, bob].sort(isOld.compare), [bob, ann]);
  const boxed = Ordering.by((age: number) => ({ name: "", age }), byAge);
  expectTypeOf(boxed).toEqualTypeOf<Ordering<number>>();
  assert.ok(boxed.lt(9, 10));
  // @ts-expect-error: arrays have no natural order
  Ordering.by((person: Person) => [person.age]);
  // @ts-expect-error: nor has a mix of strings and numbers
  Ordering.by((key: string | number) => key);
  // @ts-expect-error: nor has a key that may be missing
  Ordering.by((person: Partial<Person>) => person.age);
  // @ts-expect-error: the ordering is for another type of key
  Ordering.by((person: Person) => person.age, Ordering.string);
});

Deno.test("orElse and orElseBy decide ties only", () => {
  const byName = byAge.orElseBy((person) => person.name);
  const backwards = byAge.orElseBy((p) => p.name, Ordering.string.reverse());
  expectTypeOf(byName).toEqualTypeOf<Ordering<Person>>();
  expectTypeOf(backwards).toEqualTypeOf<Ordering<Person>>();
  assert.deepEqual([ann, cy, bob].sort(byName.compare), [bob, cy, ann]);
  assert.deepEqual([ann, bob, cy].sort(backwards.compare), [cy, bob, ann]);
  const unused = Ordering.from<Person>(() => assert.fail("not a tie"));
  assert.ok(byAge.orElse(unused).lt(bob, ann));
});

Deno.test("Ordering is contravariant", () => {
  type Aged = Pick<Person, "age">;
  expectTypeOf<Ordering<Aged>>().toExtend<Ordering<Person>>();
  expectTypeOf<Ordering<Person>>().not.toExtend<Ordering<Aged>>();
});
