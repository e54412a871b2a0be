import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { interpolator, match, None, type Option, s, Some } from "scalinata";

type Point = { x: number; y: number };

const prepared: (readonly string[])[] = [];
const p = interpolator({
  apply: (_context, x: number, y: number): Point => ({ x, y }),
  pattern: ({ parts }) => {
    prepared.push(parts);
    return ({ x, y }: Point) => x >= 0 ? Some([x, y]) : None;
  },
});

Deno.test("a tag's arguments and result are typed by apply", () => {
  const point = p`${1},${2}`;
  expectTypeOf(point).toEqualTypeOf<Point>();
  assert.deepEqual(point, { x: 1, y: 2 });
  // @ts-expect-error: not a number
  p`${1},${"2"}`;
  // @ts-expect-error: one too few
  p`${1}`;
});

Deno.test("a pattern is prepared once, and its captures have the hole's type", () => {
  prepared.length = 0;
  const Both = p("$$$a,${b}");
  const found = Both.unapply({ x: 1, y: 2 });
  expectTypeOf(found).toEqualTypeOf<Option<{ a: number; b: number }>>();
  assert.deepEqual(found, Some({ a: 1, b: 2 }));
  assert.equal(Both.unapply({ x: -1, y: 2 }), None);
  assert.deepEqual(prepared, [["$", ",", ""]]);
});

Deno.test("a pattern of one's own takes sub-patterns and fits in match", () => {
  const height = (point: Point) =>
    match(point).case(p("$_,$y", { y: (y) => y > 0 }), ({ y }) => y).otherwise(
      () => 0,
    );
  assert.deepEqual([p`${1},${2}`, p`${1},${-2}`].map(height), [2, 0]);
  // @ts-expect-error: the holes are numbers
  p("$a,$b", { a: /1/ });
});

Deno.test("a pattern of one's own fits in a hole of s", () => {
  const lengths = interpolator({
    apply: (context) => context.s(),
    pattern: (context) => (text: string) =>
      context.glob(text).map((holes) => holes.map((hole) => hole.length)),
  });
  const found = s("[$size]", { size: lengths("$w|$h") }).unapply("[aa|b]");
  expectTypeOf(found).toEqualTypeOf<
    Option<{ size: { w: number; h: number } }>
  >();
  assert.deepEqual(found, Some({ size: { w: 2, h: 1 } }));
});
