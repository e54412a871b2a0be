import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  _,
  arrayOf,
  cases,
  destructure,
  FromDigits,
  match,
  matches,
  matching,
  None,
  not,
  oneOf,
  type Option,
  rest,
  s,
  Some,
  typeOf,
} from "scalinata";

Deno.test("not captures the value, and needs a field to be present", () => {
  const rows: { a?: string | null }[] = [{}, { a: null }, { a: "7" }, {
    a: "x",
  }];
  const found = [...matching(rows, { a: not(oneOf(null, undefined)) })];
  expectTypeOf(found).toEqualTypeOf<{ a: string }[]>();
  assert.deepEqual(found, rows.slice(2));
  assert.equal(destructure(rows[3], { a: not(FromDigits.Int) }), rows[3]);
  assert.equal(matches(rows[0], { a: not(null) }), false);
  assert.equal(s("$a!", { a: not("") }).unapply("!"), None);
  // @ts-expect-error: no value is left
  match(1).case(not(_), () => 0);
  // @ts-expect-error: a misspelt literal
  match("on" as "on" | "off").case(not("of"), () => 0);
});

Deno.test("arrayOf tests every element, and extracts from each", () => {
  const data: unknown[] = [
    [],
    [1, 2],
    [1, "2"],
    "12",
    { length: 0 },
    new Array(1),
  ];
  const numbers = [...matching(data, arrayOf(typeOf("number")))];
  expectTypeOf(numbers).toEqualTypeOf<number[][]>();
  assert.deepEqual(numbers, [[], [1, 2]]);
  assert.equal(numbers[1], data[1]);

  const rows = [[Some("1")], [Some("2"), Some("3")]] as Option<string>[][];
  const found = destructure(rows, arrayOf(arrayOf(Some(FromDigits.Int))));
  expectTypeOf(found).toEqualTypeOf<number[][]>();
  assert.deepEqual(found, [[1], [2, 3]]);
  assert.deepEqual(rows[0], [Some("1")]);

  const total = (xs: string[] | number[]) =>
    match(xs).case(
      arrayOf(typeOf("number")),
      (ns) => ns.reduce((a, b) => a + b, 0),
    ).otherwise(() => -1);
  assert.deepEqual([total([1, 2]), total(["1"])], [3, -1]);
});

Deno.test("a test inside arrayOf, not or oneOf gets its parameter's type", () => {
  const sign = cases<number[]>()
    .case(not((all) => all.length > 0), () => "none")
    .case(arrayOf((n) => n > 0), () => "positive")
    .case(arrayOf(oneOf(0, (n) => n < 0)), () => "not positive")
    .otherwise(() => "mixed");
  assert.deepEqual([[], [1], [0, -1], [1, -1]].map(sign), [
    "none",
    "positive",
    "not positive",
    "mixed",
  ]);
});

Deno.test("whether an object is copied depends on the pattern, not on the value", () => {
  const row = { ports: [] as string[], port: null as string | null, name: "a" };
  assert.deepEqual(destructure(row, { ports: arrayOf(FromDigits.Int) }), {
    ports: [],
  });
  const port = { port: oneOf(null, FromDigits.Int) };
  assert.deepEqual(destructure(row, port), { port: null });
  assert.deepEqual([...matching([row], port)], [{ port: null }]);

  const whole = destructure(row, { port: null, ports: _ });
  expectTypeOf(whole.name).toEqualTypeOf<string>();
  assert.equal(whole, row);
});

Deno.test("what follows rest is matched from the end", () => {
  const lists = [[], ["1"], ["1", "2"], ["1", "x", "y", "4"], ["1", "x"]];
  const found = [...matching(lists, [FromDigits.Int, rest, FromDigits.Int])];
  expectTypeOf(found).toEqualTypeOf<[number, ...string[], number][]>();
  assert.deepEqual(found, [[1, 2], [1, "x", "y", 4]]);
  assert.deepEqual([...matching(lists, [rest, "1"])], [["1"]]);
});

Deno.test("after rest, a tuple's pattern is checked against the element it gets", () => {
  const row = match(["tea", 3, true] as [string, number, boolean]);
  assert.equal(row.case([rest, true], ([name]) => name).get(), "tea");
  assert.equal(
    row.case([rest, (n: number) => n > 2, _], ([, n]) => n).get(),
    3,
  );
  assert.equal(row.case([_, (n) => n > 2, rest], ([, n]) => n).get(), 3);
  assert.equal(
    match([1, 2, 3]).case([rest, (n) => n > 2], () => "big").get(),
    "big",
  );
  // @ts-expect-error: the last element is not a number
  row.case([rest, (n: number) => n > 2], () => 0);
  // @ts-expect-error: nor is the first
  row.case([(n: number) => n > 2, rest, true], () => 0);
  // @ts-expect-error: too many elements
  row.case([_, _, rest, _, _], () => 0);
  const inner = cases<{ row: Option<[string, number, boolean]> }>();
  // @ts-expect-error: at any depth
  inner.case({ row: Some([rest, (n: number) => n > 2] as const) }, () => 0);
});

Deno.test("matches narrows both ways when the pattern covers", () => {
  type Shape = { kind: "circle"; radius: number } | {
    kind: "square";
    side: number;
  };
  const size = (shape: Shape) =>
    matches(shape, { kind: "circle" }) ? shape.radius : -shape.side;
  assert.equal(size({ kind: "square", side: 2 }), -2);
  const radius = (shape: Shape | null) =>
    matches(shape, { radius: (r) => r > 0 }) ? shape.radius : 0;
  assert.deepEqual([radius({ kind: "circle", radius: 2 }), radius(null)], [
    2,
    0,
  ]);
  const length = (text: string | null) =>
    matches(text, not(null)) ? text.length : text;
  expectTypeOf(length).returns.toEqualTypeOf<number | null>();
  assert.deepEqual([length("ab"), length(null)], [2, null]);

  const big = (shape: Shape) => {
    if (!matches(shape, { kind: "circle", radius: (r) => r > 1 })) {
      expectTypeOf(shape).toEqualTypeOf<Shape>();
      return 0;
    }
    return matches(shape, { radius: (r) => r > 5 }) ? 5 : shape.radius;
  };
  assert.deepEqual([1, 2, 9].map((radius) => big({ kind: "circle", radius })), [
    0,
    2,
    5,
  ]);
});

Deno.test("matches leaves the type alone where a test narrows nothing", () => {
  const size = (n: number) =>
    matches(n, (n) => n > 0)
      ? match(n).case(1, () => "one").otherwise(() => "many")
      : n;
  assert.deepEqual([1, 2, 0].map(size), ["one", "many", 0]);
});

Deno.test("matches rules out no null that a test may pass or fail", () => {
  const value = null as string | null;
  const kept = matches(value, (text) => !text) ? [value] : { value };
  expectTypeOf(kept).toExtend<(string | null)[] | { value: string | null }>();
  expectTypeOf<null[] | { value: null }>().toExtend<typeof kept>();
  assert.deepEqual(kept, [null]);
});
