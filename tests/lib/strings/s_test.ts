import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { FromDigits, None, oneOf, type Option, s, Some } from "scalinata";
import answers from "../../fixtures/patterns.json" with { type: "json" };

function extracted(parts: string[], input: string): string[] | null {
  const pattern = parts
    .map((part) => part.split("$").join("$$"))
    .reduce((text, part, i) => `${text}\${h${i}}${part}`);
  return s(pattern).unapply(input).map(Object.values).orNull();
}

function interpolated(parts: string[], values: string[]): string {
  return s(Object.assign([...parts], { raw: parts }), ...values);
}

const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom("a", "b", "$", "\n", "😀"), maxLength });
const partLists = fc.array(text(2), { minLength: 1, maxLength: 5 });
const runs = { seed: 1, numRuns: 2000 };

Deno.test("s gives every answer in patterns.json", () => {
  assert.ok(answers.length > 200);
  for (const { parts, input, captures } of answers) {
    assert.deepEqual(extracted(parts, input), captures, JSON.stringify(parts));
  }
});

Deno.test("what s interpolates it extracts, and the captures rebuild the input", () => {
  const fillings = fc.array(text(4), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(partLists, fillings, (parts, values) => {
      const input = interpolated(parts, values.slice(0, parts.length - 1));
      const captures = extracted(parts, input);
      assert.ok(captures);
      assert.equal(interpolated(parts, captures), input);
    }),
    runs,
  );
});

Deno.test("values that hold no separator come back unchanged", () => {
  fc.assert(
    fc.property(fc.array(text(4), { minLength: 3, maxLength: 3 }), (values) => {
      const parts = ["<", ",", ";", ">"];
      assert.deepEqual(extracted(parts, interpolated(parts, values)), values);
    }),
    runs,
  );
});

Deno.test("s agrees with an anchored, lazy regular expression", () => {
  fc.assert(
    fc.property(partLists, text(10), (parts, input) => {
      const source = parts.map((part) => part.replaceAll("$", "\\$")).join(
        "(.*?)",
      );
      const expected = new RegExp(`^${source}$`, "su").exec(input);
      assert.deepEqual(extracted(parts, input), expected?.slice(1) ?? null);
    }),
    runs,
  );
});

Deno.test("input that would make a regular expression backtrack for ever", () => {
  const input = "a".repeat(1e6);
  assert.equal(extracted(["", "a", "a", "a", "a", "b", ""], input), null);
});

Deno.test("captures are typed by name", () => {
  const found = s("$$$cost_1 ${größe}$_/$_x$$y-${_}.$Z9é").unapply(
    "$5 L/x$y-.zé",
  );
  expectTypeOf(found).toEqualTypeOf<
    Option<{ cost_1: string; größe: string; _x: string; Z9: string }>
  >();
  assert.deepEqual(found, Some({ cost_1: "5", größe: "", _x: "x", Z9: "z" }));
  const dynamic = s("$a" as string).unapply("x");
  expectTypeOf(dynamic).toEqualTypeOf<Option<Record<string, string>>>();
});

Deno.test("a sub-pattern types its hole, and gets no second split", () => {
  const Line = s("$verb $id-$tail", {
    verb: oneOf("GET", "PUT"),
    id: FromDigits.Int,
    tail: (tail) => tail.length > 0,
  });
  const found = Line.unapply("GET 1-x");
  expectTypeOf(found).branded.toEqualTypeOf<
    Option<{ verb: "GET" | "PUT"; id: number; tail: string }>
  >();
  assert.deepEqual(found, Some({ verb: "GET", id: 1, tail: "x" }));
  assert.equal(Line.unapply("GET -1-x"), None);
});

Deno.test("a hole whose sub-pattern may be absent may stay a string", () => {
  const subs: { id?: typeof FromDigits.Int } = {};
  const found = s("#$id", subs).unapply("#7").get();
  expectTypeOf(found).toEqualTypeOf<{ id: string | number }>();
  assert.deepEqual(found, { id: "7" });
});

Deno.test("a value that is not a string does not match", () => {
  for (const value of [1, null, undefined, ["a"]]) {
    assert.equal(s("$all").unapply(value), None);
  }
});

Deno.test("a repeated or missing name is refused when the pattern is made", () => {
  for (const pattern of ["$a $a", "$a ${a}", "$__proto__ $__proto__"]) {
    assert.throws(() => s(pattern), {
      name: "SyntaxError",
      message: /repeated/,
    });
  }
  for (const pattern of ["$", "$ a", "${}", "${a", "$1", "${a b}", "$$$"]) {
    assert.throws(() => s(pattern), {
      name: "SyntaxError",
      message: /no name/,
    });
  }
  assert.throws(() => s("x".repeat(1e5) + "$"), /of "x{59}…: the \$ at index/);
  // @ts-expect-error: _ is not a name
  assert.throws(() => s("$_", { _: "a" }), /no hole "_"/);
});

Deno.test("the names of Object.prototype are only names", () => {
  const found = s("$__proto__ $constructor $toString $unapply").unapply(
    "a b c d",
  ).get();
  assert.deepEqual(Object.entries(found), [
    ["__proto__", "a"],
    ["constructor", "b"],
    ["toString", "c"],
    ["unapply", "d"],
  ]);
  const deep = s("$__proto__", { ["__proto__"]: s("$x") }).unapply("1").get();
  assert.deepEqual(Object.entries(deep), [["__proto__", { x: "1" }]]);
  assert.equal(Object.getPrototypeOf(deep), Object.prototype);
  const typed = s("$__proto__", { __proto__: FromDigits.Int }).unapply("1");
  expectTypeOf(typed.get().__proto__).toEqualTypeOf<number>();
  assert.deepEqual(Object.entries(typed.get()), [["__proto__", 1]]);
});

Deno.test("s interpolates as String converts", () => {
  assert.equal(
    s`${1n}\t${null} ${[1, 2]} ${Symbol("a")} $a`,
    "1\tnull 1,2 Symbol(a) $a",
  );
});
