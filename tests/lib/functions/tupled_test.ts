import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { tupled, untupled } from "scalinata/functions";

const pad = (text: string, width: number, fill = " ") =>
  text.padStart(width, fill);

Deno.test("tupled takes readonly tuples and optional elements", () => {
  const f = tupled(pad);
  assert.equal(f(["a", 2] as const), " a");
  assert.equal(f(["a", 2, "-"]), "-a");
  // @ts-expect-error: too short
  f(["a"]);
  // @ts-expect-error: too long
  f(["a", 2, "-", 4]);
});

Deno.test("tupled works with no parameters, rest parameters and generics", () => {
  assert.equal(tupled(() => 1)([]), 1);
  assert.equal(tupled(Math.max)([1, 9, 3]), 9);
  const second = tupled(<A, B>(_: A, b: B) => b)([1, String("b")]);
  expectTypeOf(second).toEqualTypeOf<string>();
  assert.equal(second, "b");
});

Deno.test("tupled ignores the index that map passes", () => {
  const count = tupled((...values: number[]) => values.length);
  assert.deepEqual([[7], [7, 7]].map(count), [1, 2]);
});

Deno.test("untupled undoes tupled", () => {
  const f = untupled(tupled(pad));
  expectTypeOf(f).toEqualTypeOf<typeof pad>();
  assert.equal(f("a", 3, "."), "..a");
});
