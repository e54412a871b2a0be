import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Option, Some, type View, view } from "scalinata/values";

type Step = [(v: View<number>) => View<number>, (a: number[]) => number[]];

function steps(k: number): Step[] {
  const f = (n: number, i: number) => n * 2 + i + k;
  const many = (n: number, i: number) => [n, i].slice(Math.abs(n + k) % 3);
  const test = (n: number, i: number) => (n + i) % (k + 2) !== 0;
  const edge = (a: number[]) => {
    const index = a.findIndex((n, i) => !test(n, i));
    return index < 0 ? a.length : index;
  };
  const other = Array.from({ length: k }, (_, i) => i);
  return [
    [(v) => v.map(f), (a) => a.map(f)],
    [(v) => v.filter(test), (a) => a.filter(test)],
    [(v) => v.flatMap(many), (a) => a.flatMap(many)],
    [(v) => v.take(k), (a) => a.slice(0, k)],
    [(v) => v.drop(k), (a) => a.slice(k)],
    [(v) => v.takeWhile(test), (a) => a.slice(0, edge(a))],
    [(v) => v.dropWhile(test), (a) => a.slice(edge(a))],
    [
      (v) => v.zip(other).map(([n, i]) => n + i),
      (a) => a.slice(0, k).map((n, i) => n + i),
    ],
  ];
}

Deno.test("a view agrees with the same steps on an array", () => {
  const step = fc.nat(8).chain((k) => fc.constantFrom(...steps(k)));
  const numbers = fc.array(fc.nat(50), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(
      numbers,
      fc.boolean(),
      fc.array(step, { maxLength: 5 }),
      fc.integer({ min: -12, max: 12 }),
      (items, indexed, all, index) => {
        const source = indexed ? view(items) : view(() => items.values());
        const lazy = all.reduce((v, [step]) => step(v), source);
        const strict = all.reduce((a, [, step]) => step(a), items);
        assert.deepEqual(lazy.toArray(), strict);
        assert.deepEqual([...lazy], strict);
        assert.equal(lazy.size(), strict.length);
        assert.equal(lazy.at(index), strict.at(index));
        assert.deepEqual(lazy.headOption(), Option(strict[0]));
        assert.deepEqual(
          lazy.find((n) => n > 30),
          Option(strict.find((n) => n > 30)),
        );
        assert.equal(
          lazy.foldLeft("", (s, n) => `${s},${n}`),
          ["", ...strict].join(),
        );
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a view computes only what is read", () => {
  const computed = (
    source: Iterable<number>,
    read: (v: View<number>) => unknown,
  ) => {
    const seen: number[] = [];
    read(view(source).map((n) => (seen.push(n), n)));
    return seen;
  };
  const items = [1, 2, 3, 4];
  assert.deepEqual(computed(items, (v) => v.filter(Boolean).take(2)), []);
  assert.deepEqual(computed(items, (v) => v.at(2)), [3]);
  assert.deepEqual(computed(Uint8Array.from(items), (v) => v.at(-1)), [4]);
  assert.deepEqual(computed(items, (v) => v.size()), []);
  assert.deepEqual(computed(items, (v) => [...v.drop(1).take(2)]), [2, 3]);
  assert.deepEqual(computed(new Set(items), (v) => [...v.take(2)]), [1, 2]);
  assert.deepEqual(computed(new Set(items), (v) => [...v.take(0)]), []);
});

Deno.test("stopping early closes the sources", () => {
  let open = 0;
  const naturals = view(function* () {
    open++;
    try {
      for (let n = 0;; n++) yield n;
    } finally {
      open--;
    }
  });
  assert.deepEqual(naturals.zip(naturals.drop(1)).at(2), [2, 3]);
  assert.deepEqual(naturals.takeWhile((n) => n < 2).toArray(), [0, 1]);
  assert.throws(
    () => naturals.zip(naturals).forEach(() => assert.fail("stop")),
    /stop/,
  );
  assert.equal(open, 0);
});

Deno.test("a used iterator is an error, not an empty view", () => {
  for (const once of [view([1].values()), view([1]).zip([2].values())]) {
    assert.equal(once.size(), 1);
    assert.throws(() => once.size(), /^TypeError: Cannot read a view again/);
  }
});

Deno.test("a view sees changes to its source", () => {
  const items = [1];
  const tail = view(items).drop(1);
  items.push(2);
  assert.deepEqual(tail.toArray(), [2]);
});

Deno.test("a bad count is refused at once", () => {
  for (const source of [view([1]), view(new Set([1]))]) {
    for (const count of [-1, 0.5, NaN]) {
      assert.throws(() => source.take(count), RangeError);
      assert.throws(() => source.drop(count), RangeError);
    }
    assert.deepEqual([
      source.take(Infinity).size(),
      source.drop(Infinity).size(),
    ], [1, 0]);
  }
});

Deno.test("a view is typed, and undefined is an element", () => {
  const mixed = view([undefined, 1]);
  expectTypeOf(mixed.filter((n) => n !== undefined)).toEqualTypeOf<
    View<number>
  >();
  assert.deepEqual(mixed.headOption(), Some(undefined));
  assert.equal(view(mixed), mixed);
});

Deno.test("zip computes nothing past the shorter side", () => {
  const sources: ((items: number[]) => Iterable<number>)[] = [
    (items) => items,
    (items) => new Set(items),
    (items) => items.values(),
    (items) => view(items).filter(() => true),
    (items) => view([0, ...items].values()).drop(1).take(9),
  ];
  for (const first of sources) {
    for (const second of sources) {
      for (const [m, n] of [[3, 2], [2, 3], [2, 2], [0, 2], [2, 0]]) {
        let calls = 0;
        const counted = (source: Iterable<number>) =>
          view(source).map((item, index) => (calls++, item + index));
        const pairs = counted(first([1, 2, 3].slice(0, m)))
          .zip(counted(second([4, 5, 6].slice(0, n)))).toArray();
        assert.deepEqual(pairs, [[1, 4], [3, 6]].slice(0, Math.min(m, n)));
        assert.equal(calls, 2 * pairs.length);
      }
    }
  }
});

Deno.test("zip with a collection reads no further in an iterator", () => {
  const iterator = [1, 2, 3].values();
  assert.equal(view(iterator).zip("ab").size(), 2);
  assert.deepEqual([...iterator], [3]);
});
