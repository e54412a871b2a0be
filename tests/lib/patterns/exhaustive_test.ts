import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  _,
  arrayOf,
  cases,
  type Either,
  instanceOf,
  Left,
  MatchError,
  None,
  not,
  oneOf,
  type Option,
  rest,
  Right,
  s,
  Some,
  typeOf,
} from "scalinata";

type Color = "red" | "green" | "blue";
const one = () => 1;

/** The type that the compiler's error names. */
function missing<M>(list: { exhaustive: { missing: M } }) {
  assert.equal(typeof list.exhaustive, "function");
  return expectTypeOf<M>();
}

Deno.test("literal unions", () => {
  const some = cases<Color>().case(oneOf("red", "green"), one);
  missing(some).toEqualTypeOf<"blue">();
  // @ts-expect-error: blue is missing
  const unchecked = some.exhaustive();
  assert.throws(() => unchecked("blue"), MatchError);
  assert.equal(some.case("blue", () => 2).exhaustive()("blue"), 2);
});

Deno.test("enums, null and undefined", () => {
  enum Level {
    Low,
    High,
  }
  const some = cases<Level | null | undefined>().case(Level.Low, one).case(
    null,
    one,
  );
  missing(some).toEqualTypeOf<Level.High | undefined>();
});

Deno.test("discriminated unions, at any depth", () => {
  type Event =
    | { type: "key"; code: number }
    | { type: "click"; at: { button: "left" | "right" } };
  const some = cases<Event>().case({ type: "key" }, one).case({
    at: { button: "left" },
  }, one);
  missing(some).branded.toEqualTypeOf<
    { type: "click"; at: { button: "right" } }
  >();
  const all = some.case({ type: "click" }, ({ at }) => at.button).exhaustive();
  assert.equal(all({ type: "click", at: { button: "right" } }), "right");
  missing(cases<Event>().case({ type: "key", code: 13 }, one)).toEqualTypeOf<
    Event
  >();
});

Deno.test("tuples and records of booleans", () => {
  const some = cases<[boolean, boolean]>().case([true, _], one).case(
    [_, true],
    one,
  );
  missing(some).toEqualTypeOf<[false, false]>();
  assert.equal(
    some.case([false, false], () => 0).exhaustive()([false, false]),
    0,
  );

  const flags = cases<{ a: boolean; b: boolean; c: boolean }>()
    .case({ a: true, b: true, c: true }, one)
    .case({ a: true, b: true, c: false }, one)
    .case({ a: true, b: false, c: true }, one)
    .case({ a: true, b: false, c: false }, one)
    .case({ a: false, b: true, c: true }, one)
    .case({ a: false, b: true, c: false }, one)
    .case({ a: false, b: false, c: true }, one);
  missing(flags).toExtend<{ a: false; b: false; c: false }>();
  const all = flags.case({ a: false, b: false, c: false }, () => 0)
    .exhaustive();
  assert.equal(all({ a: false, b: false, c: false }), 0);
});

Deno.test("Option and Either, and what they hold", () => {
  missing(cases<Option<number>>().case(Some(_), one)).toEqualTypeOf<None>();
  missing(cases<Option<number>>().case(Some(0), one).case(None, one))
    .toEqualTypeOf<Some<number>>();
  const some = cases<Either<Color, Option<boolean>>>()
    .case(Left(_), one)
    .case(Right(None), one)
    .case(Right(Some(true)), one);
  missing(some).toEqualTypeOf<Right<Some<false>>>();
  const all = some.case(Right(Some(false)), () => 0).exhaustive();
  assert.equal(all(Right(Some(false))), 0);

  const sides = cases<Either<Color, 1 | 2>>().case(Left("red"), one).case(
    Right(1),
    one,
  );
  missing(sides).toEqualTypeOf<Left<"green" | "blue"> | Right<2>>();

  const sum = cases<[Option<number>, Option<number>]>()
    .case([Some(_), Some(_)], ([a, b]) => a + b)
    .case(oneOf([None, _], [_, None]), () => 0)
    .exhaustive();
  assert.deepEqual([sum([Some(1), Some(2)]), sum([Some(1), None])], [3, 0]);

  const inner = cases<Option<[Color, { on: boolean }]>>()
    .case(Some(["red", { on: true }]), ([color]) => color)
    .case(Some([_, _]), one)
    .case(None, one)
    .exhaustive();
  assert.equal(inner(Some(["red", { on: true }])), "red");

  const byTag = cases<Option<number>>().case(
    { isDefined: true },
    (some) => some.value,
  );
  missing(byTag).toEqualTypeOf<None>();
});

Deno.test("arrays, by length", () => {
  missing(cases<number[]>().case([_, rest], one)).toEqualTypeOf<[]>();
  const short = cases<readonly number[]>().case([], one).case([_], one);
  missing(short).toEqualTypeOf<readonly [number, number, ...number[]]>();
  assert.equal(short.case([_, _, rest], ([, b]) => b).exhaustive()([1, 2]), 2);
});

Deno.test("an optional field is not covered by a wildcard", () => {
  const some = cases<{ a?: number }>().case({ a: _ }, one);
  missing(some).toEqualTypeOf<{ a?: undefined }>();
  assert.equal(some.case({ a: undefined }, () => 0).exhaustive()({}), 0);
  missing(cases<Record<string, number>>().case({ a: _ }, one)).not.toBeNever();
  missing(cases<Record<number, number>>().case({ 0: _ }, one)).not.toBeNever();
});

Deno.test("guards, tests and extractors that can fail cover nothing", () => {
  missing(cases<Color>().case(_, () => true, one)).toEqualTypeOf<Color>();
  missing(cases<Color>().case(() => true, one)).toEqualTypeOf<Color>();
  missing(cases<Color>().case(/.*/, one)).toEqualTypeOf<Color>();
  missing(cases<Color>().case(s("$all"), one)).toEqualTypeOf<Color>();
});

Deno.test("type guards and extractors that cannot fail do cover", () => {
  const Size = { unapply: (text: string) => Some(text.length) };
  missing(cases<string | number>().case(typeOf("string"), one)).toEqualTypeOf<
    number
  >();
  assert.equal(cases<string>().case(Size, (n) => n).exhaustive()("ab"), 2);
});

Deno.test("a variable whose value is not known covers nothing", () => {
  const color = "red" as Color;
  const text = "red" as string;
  const colors = [color];
  missing(cases<Color>().case(color, one)).toEqualTypeOf<Color>();
  missing(cases<string>().case(text, one)).toEqualTypeOf<string>();
  missing(cases<[Color]>().case([color], one)).toEqualTypeOf<[Color]>();
  missing(cases<Color>().case(oneOf(...colors), one)).toEqualTypeOf<Color>();
  missing(cases<Color[]>().case(colors, one)).toEqualTypeOf<Color[]>();
  missing(cases<Option<Color>>().case(Some(color), one)).toEqualTypeOf<
    Option<Color>
  >();
});

Deno.test("an error class that adds no field leaves the other errors open", () => {
  class Bare extends Error {}
  class Coded extends Error {
    readonly code = 7;
  }
  const some = cases<Error>()
    .case(instanceOf(RangeError), (error) => `range ${error.message}`)
    .case(instanceOf(TypeError), (error) => `type ${error.message}`)
    .case(instanceOf(Bare), (error) => `bare ${error.message}`);
  expectTypeOf(some.exhaustive).not.toBeFunction();
  const all = some.case(instanceOf(Error), (e) => e.message).exhaustive();
  assert.deepEqual(
    [new TypeError("a"), new Bare("b"), new Error("c")].map(all),
    ["type a", "bare b", "c"],
  );
  const coded = cases<Coded>().case(instanceOf(Coded), ({ code }) => code);
  assert.equal(coded.exhaustive()(new Coded()), 7);
});

Deno.test("one value does not exhaust a branded or otherwise open type", () => {
  type Cents = bigint & { brand: "cents" };
  type Id = string & { brand: "id" };
  type Metres = number & { brand: "metres" };
  type Path = `/${string}`;
  enum Level {
    Low,
  }
  missing(cases<Cents>().case(0n as Cents, one)).toEqualTypeOf<Cents>();
  missing(cases<Id>().case("" as Id, one)).toEqualTypeOf<Id>();
  missing(cases<Metres>().case(0 as Metres, one)).toEqualTypeOf<Metres>();
  missing(cases<Path>().case("/" as Path, one)).toEqualTypeOf<Path>();
  missing(cases<number>().case(Level.Low, one)).toEqualTypeOf<number>();
  missing(cases<[Cents]>().case([0n as Cents], one)).toEqualTypeOf<[Cents]>();
  missing(cases<0n | 1n>().case(0n, one)).toEqualTypeOf<1n>();
  // @ts-expect-error: the brand is not there at run time
  cases<Cents>().case({ brand: "cents" }, one);
});

Deno.test("an object pattern does not cover a string", () => {
  const sized = cases<{ length: number }>().case({ length: _ }, one);
  missing(sized).toEqualTypeOf<string>();
  const all = sized.case(typeOf("string"), () => 0).exhaustive();
  assert.deepEqual([all([]), all("")], [1, 0]);
  missing(cases<ArrayLike<string>>().case({ length: _ }, one)).toEqualTypeOf<
    string
  >();
  missing(cases<string | { a: 1 }>().case({}, one)).toEqualTypeOf<string>();
  // @ts-expect-error: a branded string is a string
  cases<string & { brand: "id" }>().case({ length: _ }, one);
});

Deno.test("a pattern whose field may be absent narrows and covers nothing", () => {
  type Job = { kind: "a"; n: number } | { kind: "b" };
  const filter: { kind?: "a" } = {};
  const some = cases<Job>().case(filter, (job) => job);
  expectTypeOf(some).returns.toEqualTypeOf<Job>();
  missing(some).toEqualTypeOf<Job>();
  assert.deepEqual(some({ kind: "b" }), { kind: "b" });

  const table: Record<string, 1> = {};
  type Counts = Record<string, 1 | 2>;
  expectTypeOf(cases<Counts>().case(table, (all) => all)).returns.toEqualTypeOf<
    Counts
  >();
});

Deno.test("not covers what its pattern cannot match", () => {
  missing(cases<Color>().case(not("red"), one)).toEqualTypeOf<"red">();
  missing(cases<Color>().case(not(/r.*/), one)).toEqualTypeOf<Color>();
  missing(cases<{ a?: 1 | 2 }>().case({ a: not(1) }, one)).toEqualTypeOf<
    { a?: 1 }
  >();
});

Deno.test("arrayOf covers the arrays whose every element it covers", () => {
  missing(cases<string[] | number[]>().case(arrayOf(typeOf("string")), one))
    .toEqualTypeOf<number[]>();
  const mixed = cases<Color[]>().case(arrayOf("red"), one).case(
    arrayOf(not("red")),
    one,
  );
  missing(mixed).toEqualTypeOf<Color[]>();
});

Deno.test("a rest covers lengths wherever it stands", () => {
  missing(cases<number[]>().case([rest, _], one)).toEqualTypeOf<[]>();
  const span = cases<number[]>().case([], () => 0).case([_], () => 0);
  assert.equal(
    span.case([_, rest, _], (all) => all.length).exhaustive()([1, 2]),
    2,
  );
  assert.equal(
    span.case([rest, _, _], (all) => all.length).exhaustive()([1, 2]),
    2,
  );
  const last = cases<boolean[]>().case([], () => 0).case([rest, true], one);
  missing(last).toExtend<[...boolean[], false]>();
  assert.equal(
    last.case([rest, false], () => 2).exhaustive()([true, false]),
    2,
  );
});
