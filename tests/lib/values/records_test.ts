import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { copy, equals, Left, Right, Some, unzip, view } from "scalinata/values";

interface User {
  readonly name: string;
  readonly role: "admin" | "guest";
  readonly age?: number;
}
const user: User = Object.freeze({ name: "Ann", role: "guest" });

Deno.test("copy changes only the fields named", () => {
  const admin = copy(user, { role: "admin", age: 3 });
  expectTypeOf(admin).toEqualTypeOf<User>();
  assert.deepEqual(admin, { name: "Ann", role: "admin", age: 3 });
  assert.notEqual(copy(user), user);
  const misspelt = { nmae: "Bo", role: "admin" } as const;
  // @ts-expect-error: no such field
  copy(user, { nmae: "Bo" });
  // @ts-expect-error: no such field, though held in a variable
  copy(user, misspelt);
  // @ts-expect-error: not a role
  copy(user, { role: "root" });
  // @ts-expect-error: a name is required
  copy(user, { name: undefined });
});

Deno.test("copy keeps the class, and refuses what it would break", () => {
  class Point {
    x = 1;
    get double() {
      return this.x * 2;
    }
  }
  assert.equal(copy(new Point(), { x: 4 }).double, 8);
  for (const value of [[], new Map(), new Date(0), () => 0]) {
    assert.throws(() => copy(value), /^TypeError: Cannot copy/);
  }
});

Deno.test("to copy, __proto__ is only a name", () => {
  const changed = copy(user, JSON.parse('{"__proto__": {"polluted": true}}'));
  assert.equal(Object.getPrototypeOf(changed), Object.prototype);
  assert.deepEqual(Object.keys(changed), ["name", "role", "__proto__"]);
  assert.ok(!("polluted" in changed));
});

Deno.test("equals agrees with Node's deep equality on small trees", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, "0", NaN, undefined, null),
      fc.array(tie("tree"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "__proto__"), tie("tree")),
      tie("tree").map(Some),
    ),
  }));
  fc.assert(
    fc.property(fc.clone(tree, 2), tree, ([a, twin], b) => {
      assert.ok(equals(a, twin));
      assert.equal(equals(a, b), isDeepStrictEqual(a, b));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("equals tells apart what it cannot see into", () => {
  const different: [unknown, unknown][] = [
    [Left(1), Right(1)],
    [new URL("https://example.com/a"), new URL("https://example.com/b")],
    [/a/, /b/],
    [view([1]), view([2])],
    [new DataView(new ArrayBuffer(1)), new DataView(new ArrayBuffer(2))],
    [{ a: undefined }, { b: undefined }],
    [new Set([1]), new Set([2])],
    [new Date(0), new Date(1)],
  ];
  for (const [a, b] of different) assert.equal(equals(a, b), false);
});

Deno.test("equals ends on cycles and needs no stack", () => {
  const ring = (last: number) => {
    const end: { next?: unknown; last: number } = { last };
    let node: object = end;
    for (let i = 0; i < 20_000; i++) node = { next: node };
    return end.next = node;
  };
  assert.deepEqual([equals(ring(1), ring(1)), equals(ring(1), ring(2))], [
    true,
    false,
  ]);
});

Deno.test("unzip splits pairs, maps and anything by a function", () => {
  const pairs = unzip([[1, "a"], [2, "b"]]);
  expectTypeOf(pairs).toEqualTypeOf<[number[], string[]]>();
  assert.deepEqual(pairs, [[1, 2], ["a", "b"]]);
  assert.deepEqual(unzip(new Map([["a", 1]])), [["a"], [1]]);
  const halves = unzip([user], (u) => [u.name, u.age]);
  expectTypeOf(halves).toEqualTypeOf<[string[], (number | undefined)[]]>();
  assert.deepEqual(halves, [["Ann"], [undefined]]);
  assert.deepEqual(unzip([]), [[], []]);
});

Deno.test("copy refuses an instance with #private members", () => {
  class Field {
    #pin = 1;
    pin = () => this.#pin;
  }
  class Method {
    #one() {}
    two = () => this.#one();
  }
  class Marked {
    #é = true;
    static has = (x: object) => #é in x;
  }
  class Child extends Field {}
  const minified = eval("(class{#a=1;get a(){return this.#a}})");
  const lowered = eval("(class{get a(){return __privateGet(this,a)}})");
  for (const type of [Field, Method, Marked, Child, minified, lowered]) {
    assert.throws(() => copy(new type()), /^TypeError: Cannot copy .*#private/);
  }
});

Deno.test("copy takes a class whose instances have no #private members", () => {
  class Swatch {
    static #made = 0;
    static get #next() {
      return ++Swatch.#made;
    }
    private id = Swatch.#next;
    color = "#fff";
    style = () => `a { color: red; } #top { color: ${this.color} } ${this.id}`;
  }
  assert.equal(copy(new Swatch(), { color: "#000" }).color, "#000");
  assert.deepEqual(copy(Some(1), { value: 2 }), Some(2));
  assert.equal(copy(Object.create(null), { a: 1 }).a, 1);
});

Deno.test("equals agrees with Node's deep equality on sets and maps", () => {
  const few = { maxLength: 3 };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, "0"),
      tie("tree").map((x) => ({ x })),
      fc.array(tie("tree"), few).map((items) => new Set(items)),
      fc.array(fc.tuple(tie("tree"), tie("tree")), few).map((e) => new Map(e)),
    ),
  }));
  const reversed = (x: unknown): unknown =>
    x instanceof Set
      ? new Set([...x].map(reversed).reverse())
      : x instanceof Map
      ? new Map(
        [...x].map(([k, v]) => [reversed(k), reversed(v)] as const).reverse(),
      )
      : structuredClone(x);
  fc.assert(
    fc.property(tree, tree, (a, b) => {
      assert.ok(equals(a, reversed(a)));
      assert.equal(equals(a, b), isDeepStrictEqual(a, b));
    }),
    { seed: 1, numRuns: 300 },
  );
});

/** `value`, too deep for a hash to see, so that candidates must be tried. */
const buried = (value: unknown) => [[[[[[value]]]]]];

Deno.test("equals pairs each member of a set with one of its own", () => {
  const set = (...ns: number[]) => new Set(ns.map(buried));
  assert.equal(equals(set(1, 2, 1), set(2, 1, 1)), true);
  assert.equal(equals(set(1, 1, 2), set(1, 2, 2)), false);
  const map = (...values: number[]) => new Map(values.map((v) => [[0], v]));
  assert.equal(equals(map(1, 2), map(2, 1)), true);
  assert.equal(equals(map(1, 1), map(2, 1)), false);
});

Deno.test("equals forgets what it assumed for a candidate that failed", () => {
  const node = (n: number) => {
    const made = { child: {}, n: buried(n) };
    made.child = { parent: made };
    return made;
  };
  const [a1, a2, b1, b2] = [1, 2, 1, 2].map(node);
  const [a, b] = [new Set([a1, a2]), new Set([b2, b1])];
  assert.equal(equals([a, a1.child], [b, b1.child]), true);
  assert.equal(equals([a, a1.child], [b, b2.child]), false);
});

Deno.test("equals takes deep, cyclic and large sets", () => {
  const ring = (last: number) => {
    const end = new Set<unknown>([last]);
    let set = end;
    for (let i = 0; i < 5000; i++) set = new Set([set]);
    return end.add(set);
  };
  assert.equal(equals(ring(1), ring(1)), true);
  assert.equal(equals(ring(1), ring(2)), false);

  let reads = 0;
  const users = () =>
    Array.from({ length: 1000 }, (_, n) => ({
      get id() {
        return reads++, n;
      },
    }));
  assert.ok(equals(new Set(users()), new Set(users().reverse())));
  assert.ok(reads < 10_000, `${reads} reads`);
});
