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
