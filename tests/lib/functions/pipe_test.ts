import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { pipe, tap } from "scalinata/functions";

Deno.test("pipe infers each step from the one before", () => {
  const size = pipe(" a,b ", (s) => s.split(","), (xs) => xs.length);
  const wrap = <A>(value: A) => [value];
  const open = <A>([value]: A[]) => value;
  // deno-fmt-ignore
  const twelve = pipe(
    1, wrap, open, wrap, open, wrap, open, wrap, open, wrap, open, String, wrap,
  );
  expectTypeOf(size).toEqualTypeOf<number>();
  expectTypeOf(twelve).toEqualTypeOf<string[]>();
  assert.deepEqual([size, twelve, pipe(7)], [2, ["1"], 7]);
});

Deno.test("a step gets one argument, and must fit", () => {
  assert.equal(pipe("11", String, parseInt), 11);
  // @ts-expect-error: a number is not a string
  assert.throws(() => pipe(1, (s: string) => s.trim()), TypeError);
  // @ts-expect-error: not a function
  assert.throws(() => pipe(1, String, undefined), /step 2 is undefined/);
});

Deno.test("tap returns its value, also a function or undefined", () => {
  const seen: unknown[] = [];
  for (const value of [1, undefined, Math.abs]) {
    assert.equal(tap(value, (x) => seen.push(x)), value);
  }
  assert.deepEqual(seen, [1, undefined, Math.abs]);
});

Deno.test("as a step, tap keeps the type of the value", () => {
  const seen: unknown[] = [];
  const log = (...values: unknown[]) => seen.push(...values);
  const result = pipe(
    { n: 1 },
    tap((x) => expectTypeOf(x).toEqualTypeOf<{ n: number }>()),
    tap(log),
    tap(console.assert.bind(console, true)),
    tap(Boolean),
  );
  const alone = tap((n: number) => log(n));
  expectTypeOf(result).toEqualTypeOf<{ n: number }>();
  expectTypeOf(alone).toEqualTypeOf<(value: number) => number>();
  assert.deepEqual([result, alone(2), seen], [{ n: 1 }, 2, [{ n: 1 }, 2]]);
  // @ts-expect-error: a number is not a string
  pipe(1, tap((s: string) => log(s)));
});
