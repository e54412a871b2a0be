import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import {
  _,
  cases,
  collect,
  FromDigits,
  match,
  MatchError,
  matching,
  None,
  oneOf,
  PartialFunction,
  type Pattern,
  rest,
  Some,
} from "scalinata";

Deno.test("cases is a PartialFunction", () => {
  const number = cases<string>().case(FromDigits.Int, (n) => n);
  expectTypeOf(number).toExtend<PartialFunction<string, number>>();
  assert.deepEqual(collect(["1", "x", "3"], number), [1, 3]);
  assert.deepEqual([number.lift("1"), number.lift("x")], [Some(1), None]);
  assert.equal(number.applyOrElse("x", (text) => text), "x");
  assert.throws(() => number("x"), MatchError);

  const empty = PartialFunction((text: string) => text === "", () => 0);
  assert.deepEqual(collect(["", "x", "3"], number.orElse(empty)), [0, 3]);
  assert.deepEqual(collect(["", "x", "3"], empty.orElse(number)), [0, 3]);
  const small = number.andThen(cases<number>().case(1, () => "one"));
  assert.deepEqual(collect(["1", "2", "x"], small), ["one"]);
});

Deno.test("a declared result types every body", () => {
  type State = { at: "open" } | { at: "shut"; locked: boolean };
  const next = cases<State, State>()
    .case({ at: "open" }, () => ({ at: "shut", locked: false }))
    .otherwise(() => ({ at: "open" }));
  expectTypeOf(next).returns.toExtend<State>();
  assert.deepEqual(next(next({ at: "open" })), { at: "open" });
  const word = match<number, "one" | "many">(1).case(1, () => "one");
  expectTypeOf(word.get()).toEqualTypeOf<"one" | "many">();
  // @ts-expect-error: not a declared result
  word.otherwise(() => "none");
});

Deno.test("with no cases it is defined nowhere", () => {
  assert.equal(cases<number>().isDefinedAt(1), false);
});

Deno.test("a list of bare literals takes the first that is the value", () => {
  const list = cases<unknown>()
    .case(undefined, () => "undefined")
    .case(1, (...args) => args)
    .case("1", () => "text");
  assert.deepEqual([undefined, 1, "1"].map(list), [
    "undefined",
    [1, 1],
    "text",
  ]);
  assert.throws(() => list(null), MatchError);
  assert.deepEqual(list.lift(true), None);
  const total = list.case(_, () => "first").otherwise(() => "second");
  assert.deepEqual([null, "1"].map(total), ["first", "text"]);
});

Deno.test("isDefinedAt runs no body, and collect runs an extractor once", () => {
  const calls: string[] = [];
  const Logged = { unapply: (n: number) => Some(calls.push("unapply") && n) };
  const list = cases<number>().case(Logged, () => calls.push("body"));
  assert.ok(list.isDefinedAt(1));
  collect([1], list);
  assert.deepEqual(calls, ["unapply", "unapply", "body"]);
});

Deno.test("adding a case leaves the list it was added to alone", () => {
  const base = cases<number>().case(1, () => "one");
  const [a, b] = [base.case(2, () => "a"), base.case(2, () => "b")];
  assert.deepEqual([a(2), b(2), base.isDefinedAt(2)], ["a", "b", false]);
});

Deno.test("a guard and a body are given the capture and the whole value", () => {
  const list = cases<string>()
    .case(
      FromDigits.Int,
      (n, text) => String(n) !== text,
      (n, text) => [n, text],
    )
    .otherwise((...args) => args);
  assert.deepEqual(["07", "7"].map(list), [[7, "07"], ["7"]]);
});

Deno.test("a bad pattern is refused when its case is added", () => {
  // @ts-expect-error: rest stands twice
  assert.throws(() => cases<number[]>().case([rest, 1, rest], () => 0), /once/);
  // @ts-expect-error: a date has no fields to compare
  assert.throws(() => cases<unknown>().case([new Date()], () => 0), /instance/);
  // @ts-expect-error: no body
  assert.throws(() => cases<number>().case(1), /followed by a function/);
});

Deno.test("a case with a literal never overtakes an earlier one without", () => {
  type Job = { kind: string; size: number };
  const list = cases<Job | null>()
    .case({ kind: "a" }, ({ size }) => size > 5, () => "big a")
    .case({ size: 0 }, () => "empty")
    .case({ kind: "a" }, () => "a")
    .case({ kind: "b" }, () => "b")
    .otherwise(() => "other");
  const jobs = [..."abc"].flatMap((kind) =>
    [0, 9].map((size) => ({ kind, size }))
  );
  assert.deepEqual([...jobs, null].map(list), [
    "empty",
    "big a",
    "empty",
    "b",
    "empty",
    "other",
    "other",
  ]);
});

Deno.test("match, cases and matching give the same answers", () => {
  const leaf = fc.constantFrom<unknown>(0, 1, "a", null, undefined, NaN);
  const shapes = (inner: fc.Arbitrary<unknown>) =>
    fc.oneof(
      inner,
      fc.array(inner, { maxLength: 2 }),
      fc.record({ a: inner, length: inner, [Symbol.for("c")]: inner }, {
        requiredKeys: [],
      }),
    );
  const part = fc.oneof(leaf, fc.constant(_));
  const patterns = shapes(
    fc.oneof(
      part,
      shapes(part),
      fc.tuple(part, fc.constant(rest)),
      fc.tuple(fc.constant(rest), part),
    ),
  ) as fc.Arbitrary<Pattern<unknown>>;
  fc.assert(
    fc.property(
      patterns,
      patterns,
      shapes(fc.oneof(leaf, shapes(leaf))),
      (p, q, value) => {
        const expected = [p, q].findIndex((pattern) =>
          !matching([value], pattern).next().done
        );
        const once = match(value).case(p, () => 0).case(q, () => 1).otherwise(
          () => -1,
        );
        const list = cases<unknown>().case(p, () => 0).case(q, () => 1);
        assert.deepEqual([once, list.applyOrElse(value, () => -1)], [
          expected,
          expected,
        ]);
        assert.equal(list.isDefinedAt(value), expected >= 0);
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
});

Deno.test("cases and match agree with the same tests written by hand", () => {
  const list = cases<number[]>()
    .case([], () => "empty")
    .case([oneOf(0, 1), _], () => "pair")
    .case([_, 2, rest], ([a]) => a > 0, () => "guarded")
    .otherwise(() => "other");
  fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 3 }), (xs) => {
      let expected = "other";
      if (xs.length === 0) expected = "empty";
      else if (xs.length === 2 && xs[0] < 2) expected = "pair";
      else if (xs[1] === 2 && xs[0] > 0) expected = "guarded";
      const once = match(xs)
        .case([], () => "empty")
        .case([oneOf(0, 1), _], () => "pair")
        .case([_, 2, rest], ([a]) => a > 0, () => "guarded")
        .otherwise(() => "other");
      assert.deepEqual([list(xs), once], [expected, expected]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
