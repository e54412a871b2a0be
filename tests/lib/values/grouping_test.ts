import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Left, partition, Right, Some, view } from "scalinata/values";

const upTo = (n: number) => Array.from({ length: n }, (_, i) => i + 1);

Deno.test("sliding gives each window that shows a new element", () => {
  for (const length of [0, ...upTo(8)]) {
    for (const size of upTo(4)) {
      for (const step of upTo(5)) {
        const items = upTo(length);
        const expected = items.map((_, i) => i * step)
          .filter((at) => at < length && (!at || at - step + size < length))
          .map((at) => items.slice(at, at + size));
        assert.deepEqual(view(items).sliding(size, step).toArray(), expected);
      }
    }
  }
});

Deno.test("windows are lazy, separate, and can be read again", () => {
  let calls = 0;
  const pairs = view(upTo(9)).map((n) => (calls++, n)).grouped(2);
  assert.deepEqual(pairs.take(2).toArray(), [[1, 2], [3, 4]]);
  assert.equal(calls, 4);
  assert.deepEqual(pairs.at(-1), [9]);
  const emptied = view(upTo(3)).sliding(2).map((pair) => pair.splice(0));
  assert.deepEqual(emptied.toArray(), [[1, 2], [2, 3]]);
});

Deno.test("a size or a step must be a whole number, 1 or more", () => {
  for (const bad of [0, -1, 1.5, NaN]) {
    assert.throws(() => view([]).grouped(bad), /the size is/);
    assert.throws(() => view([]).sliding(bad), /the size is/);
    assert.throws(() => view([]).sliding(1, bad), /the step is/);
  }
});

Deno.test("groupBy and distinctBy go by the contents of a key", () => {
  const small = fc.integer({ min: 0, max: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(small, small, small)), (rows) => {
      const expected = [...Map.groupBy(rows, ([a, b]) => `${a} ${b}`).values()];
      const keyOf = ([a, b]: number[]) => ({ a, b: Some(b) });
      assert.deepEqual([...view(rows).groupBy(keyOf).values()], expected);
      const firsts = view(rows).distinctBy(keyOf);
      assert.deepEqual([...firsts], expected.map(([first]) => first));
      assert.equal(firsts.size(), expected.length);
    }),
    { seed: 1 },
  );
  expectTypeOf(view(["a"]).groupBy((text) => text.length))
    .toEqualTypeOf<Map<number, string[]>>();
});

Deno.test("a key whose contents are hidden equals only itself", () => {
  class Id {
    #n = 0;
    n() {
      return this.#n;
    }
  }
  const [id, error] = [new Id(), new Error()];
  const keys = [id, new Id(), id, error, new Error(), error, NaN, NaN];
  assert.equal(view(keys).distinctBy((key) => key).size(), 5);
});

Deno.test("partition keeps both sides, with their types", () => {
  const sides = partition(new Set([Right(1), Left("a"), Left(false)]));
  expectTypeOf(sides).toEqualTypeOf<[(string | boolean)[], number[]]>();
  assert.deepEqual(sides, [["a", false], [1]]);
  assert.deepEqual(partition([]), [[], []]);
  assert.throws(() => partition([null as never]), /null is not an Either/);
});
