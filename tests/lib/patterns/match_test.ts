import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  _,
  cases,
  destructure,
  type Either,
  Failure,
  FromDigits,
  instanceOf,
  Left,
  match,
  MatchError,
  matches,
  matching,
  nested,
  None,
  oneOf,
  type Option,
  regex,
  rest,
  Right,
  s,
  Some,
  Success,
  Try,
  typeOf,
} from "scalinata";

type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "rect"; width: number; height: number };

Deno.test("match runs the first case that fits, and no later one", () => {
  const ran: string[] = [];
  const result = match(2)
    .case(1, () => ran.push("one"))
    .case((n) => n > 1, () => "big" as const)
    .case(() => ran.push("test") > 0, () => ran.push("late"))
    .otherwise(() => null);
  expectTypeOf(result).toEqualTypeOf<number | "big" | null>();
  assert.equal(result, "big");
  assert.deepEqual(ran, []);
});

Deno.test("literals are compared as a Set compares them", () => {
  const symbol = Symbol();
  const values = [0, "", "0", false, null, undefined, NaN, 0n, symbol];
  for (const pattern of values) {
    assert.deepEqual([...matching(values, pattern)], [pattern]);
  }
  assert.equal(match(-0).case(0, () => "zero").get(), "zero");
});

Deno.test("a result may be undefined or falsy", () => {
  assert.equal(match(1).case(1, () => undefined).otherwise(() => 1), undefined);
  assert.equal(destructure(Some(undefined), Some(_)), undefined);
});

Deno.test("get throws a MatchError that holds the value and shortens it", () => {
  const value = { text: "x".repeat(1e6) };
  assert.throws(() => match(value).case({ text: "" }, () => 0).get(), (e) => {
    assert.ok(e instanceof MatchError);
    assert.equal(e.name, "MatchError");
    assert.equal(e.value, value);
    assert.match(e.message, /^Cannot match \{ text: "x{40,60}…: no case/);
    return true;
  });
});

Deno.test("a MatchError describes cycles and runs no getter", () => {
  const cycle = Object.assign(Object.create(null), { n: 1n });
  cycle.self = cycle;
  assert.match(new MatchError(cycle).message, /n: 1n, self: \{ n: 1n, self: …/);
  const lazy = {
    get x(): never {
      throw new Error("ran");
    },
  };
  assert.match(new MatchError(lazy).message, /\{ x: … \}/);
});

Deno.test("a MatchError shows built-in values, on one line, in whole characters", () => {
  const shown: [unknown, string][] = [
    [Left(Some("a")), 'Left(Some("a"))'],
    [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
    [new Date(NaN), "Date(NaN)"],
    [new Map([[1, 2]]), "Map [[1, 2]]"],
    [new RangeError("too\nfar"), "RangeError: too far"],
    ["😀".repeat(100), `"${"😀".repeat(29)}…`],
  ];
  for (const [value, text] of shown) {
    const { message } = new MatchError(value);
    assert.equal(message.split(": no case")[0], `Cannot match ${text}`);
  }
});

Deno.test("Failure takes a pattern for its error, and then covers only that", () => {
  const read = (body: () => number) => {
    const some = match(Try(body))
      .case(Success(_), (n) => `got ${n}`)
      .case(Failure(instanceOf(RangeError)), (error) => {
        expectTypeOf(error).toEqualTypeOf<RangeError>();
        return error.name;
      })
      .case(Failure({ message: s("code $n", { n: FromDigits.Int }) }), (e) => {
        expectTypeOf(e).toEqualTypeOf<{ message: { n: number } }>();
        return `code ${e.message.n + 1}`;
      });
    expectTypeOf(some.exhaustive).not.toBeFunction();
    return some.case(Failure(_), () => "other").exhaustive();
  };
  const errors = [new RangeError(), new Error("code 6"), "text"];
  assert.equal(read(() => 1), "got 1");
  assert.deepEqual(
    errors.map((error) => read(() => Failure(error).get())),
    ["RangeError", "code 7", "other"],
  );
});

Deno.test("a number parser fits where the value may not be a string", () => {
  const Own = FromDigits.of((digits) => digits.length);
  const port = (env: { PORT?: string | null }) =>
    match(env)
      .case({ PORT: FromDigits.Int }, ({ PORT }) => PORT)
      .case({ PORT: Own }, ({ PORT }) => -PORT)
      .otherwise(() => 80);
  expectTypeOf(port).returns.toEqualTypeOf<number>();
  assert.deepEqual(
    [{ PORT: "8" }, { PORT: "abc" }, { PORT: null }, {}].map(port),
    [8, -3, 80, 80],
  );
});

Deno.test("what a body, a guard or an extractor throws passes through", () => {
  const error = new Error("mine");
  const fail = (): never => {
    throw error;
  };
  const same = (e: unknown) => e === error;
  assert.throws(() => match(1).case(_, fail), same);
  assert.throws(() => match(1).case(_, fail, () => 0), same);
  assert.throws(() => match(1).case({ unapply: fail }, () => 0), same);
});

Deno.test("an object pattern narrows, and hands over the same object", () => {
  const shape = { kind: "circle", radius: 2 } as Shape;
  const circle = destructure(shape, { kind: "circle", radius: (r) => r > 1 });
  expectTypeOf(circle).toEqualTypeOf<{ kind: "circle"; radius: number }>();
  assert.equal(circle, shape);
});

Deno.test("a field must be present, unless the pattern names undefined", () => {
  const rows: { a?: number | undefined }[] = [{}, { a: undefined }, { a: 1 }];
  assert.deepEqual([...matching(rows, { a: _ })], rows.slice(1));
  assert.deepEqual([...matching(rows, { a: undefined })], rows.slice(0, 2));
  assert.deepEqual([...matching(rows, { a: oneOf(1, undefined) })], rows);
});

Deno.test("a wildcard does not prove that an optional field is defined", () => {
  const row: { a?: string } = { a: undefined };
  expectTypeOf(destructure(row, { a: _ }).a).toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf(destructure(row, { a: () => true }).a).toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf(destructure(row, { a: undefined })).toEqualTypeOf<
    { a?: undefined }
  >();
  assert.equal(destructure(row, { a: _ }), row);
});

Deno.test("an instance matches its fields, but not in another class", () => {
  class Celsius {
    constructor(readonly degrees: number) {}
  }
  class Fahrenheit {
    constructor(readonly degrees: number) {}
  }
  class Warm extends Celsius {}
  const readings = [
    new Celsius(0),
    new Warm(0),
    { degrees: 0 },
    new Celsius(1),
    new Fahrenheit(0),
  ];
  assert.deepEqual(
    [...matching(readings, new Celsius(0))],
    readings.slice(0, 3),
  );
  const once = (reading: Celsius) =>
    match([reading]).case([new Celsius(0)], () => true).otherwise(() => false);
  assert.deepEqual(readings.map(once), [true, true, true, false, false]);
});

Deno.test("an instance with private fields is refused, or matched by its getters", () => {
  class Money {
    #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  // @ts-expect-error: its private field cannot be compared
  cases<{ price: Money }>().case({ price: new Money(0) }, () => 0);
  const free: { cents: number } = new Money(0);
  assert.deepEqual([0, 1].map((n) => matches(new Money(n), free)), [
    true,
    false,
  ]);
});

Deno.test("object patterns read getters, symbols and a field named __proto__", () => {
  const url = new URL("https://example.com/users/7");
  const found = destructure(url, { pathname: s("/users/$id") });
  expectTypeOf(found).toEqualTypeOf<{ pathname: { id: string } }>();
  assert.deepEqual(found, { pathname: { id: "7" } });

  const key = Symbol();
  const keyed = [{ [key]: 1 }, { [key]: 2 }];
  assert.deepEqual([...matching(keyed, { [key]: 2 })], [keyed[1]]);

  const odd = destructure({ ["__proto__"]: "1" }, { ["__proto__"]: s("$n") });
  assert.deepEqual(Object.entries(odd), [["__proto__", { n: "1" }]]);
  assert.equal(Object.getPrototypeOf(odd), Object.prototype);
});

Deno.test("patterns give unknown data a type", () => {
  const data: unknown[] = [null, 1, "a", [], { id: "1" }, {
    id: 1,
    tags: ["x"],
  }];
  const found = [
    ...matching(data, { id: typeOf("number"), tags: [typeOf("string"), rest] }),
  ];
  expectTypeOf(found).toEqualTypeOf<
    { id: number; tags: [string, ...unknown[]] }[]
  >();
  assert.deepEqual(found, [data[5]]);
  const parsed = destructure(JSON.parse('{"n":1}'), { n: typeOf("number") });
  expectTypeOf(parsed).toEqualTypeOf<{ n: number }>();
});

Deno.test("an array pattern fixes the length, unless it ends in rest", () => {
  const lists = [[], [1], [1, 2], [2, 2, 3]];
  const pairs = [...matching(lists, [_, _])];
  expectTypeOf(pairs).toEqualTypeOf<[number, number][]>();
  assert.deepEqual(pairs, [[1, 2]]);
  const longer = [...matching(lists, [_, 2, rest])];
  expectTypeOf(longer).toEqualTypeOf<[number, 2, ...number[]][]>();
  assert.deepEqual(longer, lists.slice(2));
  assert.deepEqual([...matching<unknown, [typeof _]>(["a"], [_])], []);
});

Deno.test("an extractor in an array is replaced in a copy", () => {
  const words = ["1", "2", "3"];
  const found = destructure(words, [FromDigits.Int, rest]);
  expectTypeOf(found).toEqualTypeOf<[number, ...string[]]>();
  assert.deepEqual(found, [1, "2", "3"]);
  assert.deepEqual(words, ["1", "2", "3"]);
});

Deno.test("classes and type guards narrow", () => {
  class Account {
    #secret = 1;
    state: "open" | "closed" = "open";
    reveal() {
      return this.#secret;
    }
  }
  const describe = (x: Account | Date | string) =>
    match(x)
      .case({ state: "open" }, (account): Account => account)
      .case(instanceOf(Account), (account) => account.reveal())
      .case((x) => typeof x === "string", (text) => text.length)
      .otherwise((date) => date.getTime());
  assert.deepEqual([new Date(5), "ab"].map(describe), [5, 2]);
  assert.ok(describe(new Account()) instanceof Account);
});

Deno.test("Some, Left, Right and Success capture what they hold", () => {
  const value = Right(Some("7")) as Either<string, Option<string>>;
  const n = destructure(value, Right(Some(FromDigits.Int)));
  expectTypeOf(n).toEqualTypeOf<number>();
  assert.equal(n, 7);
  assert.throws(() => destructure(value, Left(_)), MatchError);
  assert.throws(() => destructure(value, Right(None)), MatchError);

  const outcome = (body: () => number) =>
    match(Try(body))
      .case(Success(_), (n) => n + 1)
      .case(Failure(_), (error) => error instanceof SyntaxError)
      .exhaustive();
  assert.equal(outcome(() => 1), 2);
  assert.equal(outcome(() => JSON.parse("")), true);
});

Deno.test("matching works on a value whose type has parameters", () => {
  const orElse = <A>(option: Option<A>, fallback: A): A =>
    match(option).case(Some(_), (a) => a).case(None, () => fallback)
      .exhaustive();
  assert.deepEqual([orElse(Some(1), 0), orElse(None, 0)], [1, 0]);

  type Reply<A> = { ok: true; body: A } | { ok: false; reason: string };
  const bodies = <A>(reply: Reply<A>): A[] =>
    match(reply)
      .case({ ok: true }, ({ body }) => [body])
      .case({ ok: false }, () => [])
      .exhaustive();
  assert.deepEqual(bodies({ ok: true, body: 1 }), [1]);

  const first = <A>(list: A[]): A | undefined =>
    match(list).case([_, rest], ([head]) => head).otherwise(() => undefined);
  assert.equal(first([4]), 4);
});

Deno.test("recursive types can be matched", () => {
  type Expr = number | ["neg", Expr] | ["add", Expr, Expr];
  const evaluate = (expr: Expr): number =>
    match(expr)
      .case(typeOf("number"), (n) => n)
      .case(["neg", ["neg", _]], ([, [, inner]]) => evaluate(inner))
      .case(["neg", _], ([, inner]) => -evaluate(inner))
      .case(["add", _, _], ([, a, b]) => evaluate(a) + evaluate(b))
      .exhaustive();
  assert.equal(evaluate(["add", ["neg", ["neg", 5]], ["neg", 2]]), 3);

  type Json = null | number | string | Json[] | { [key: string]: Json };
  const json = { a: [1, "x"] } as Json;
  assert.equal(destructure(json, { a: [1, typeOf("string")] }).a[1].length, 1);
});

Deno.test("a regular expression must match the whole string, and holds no state", () => {
  for (const flags of ["", "g", "y", "gy", "m", "u", "v", "d"]) {
    const digits = new RegExp("\\d|\\d\\d", flags);
    digits.lastIndex = 1;
    const inputs = ["12", "12", "1\n2", "1\n", "x1", "1", 12];
    assert.deepEqual([...matching(inputs, digits)], ["12", "12", "1"]);
    assert.equal(digits.lastIndex, 1);
  }
  assert.equal(destructure("AB", /ab/i), "AB");
});

Deno.test("regex captures groups, in order or by name", () => {
  assert.deepEqual(regex(/(a)|(b)/g).unapply("b"), Some(["", "b"]));
  const Month = regex(/(?<y>\d+)-(?<m>\d+)(?<z>Z)?/, {
    y: FromDigits.Int,
    z: _,
  });
  const found = Month.unapply("2024-05");
  expectTypeOf(found).toEqualTypeOf<Option<{ y: number; z: string }>>();
  assert.deepEqual(found, Some({ y: 2024, z: "" }));
  assert.equal(Month.unapply("99999999999-05"), None);
  assert.equal(Month.unapply(5), None);
  assert.throws(() => regex(/(a)/, { a: _ }), SyntaxError);
});

Deno.test("extractors of every origin nest in each other", () => {
  class Halve {
    static by = 2;
    static unapply(n: number) {
      return n % this.by === 0 ? Some(n / this.by) : None;
    }
  }
  const Long = { unapply: (text: string) => text.length > 2 };
  const pattern = s("$head|$tail", {
    head: s("$n:$word", { n: nested(FromDigits.Int, Halve), word: Long }),
    tail: nested(regex(/(\w)(\d)/), [oneOf("a", /[x-z]/), FromDigits.Int]),
  });
  const found = destructure([{ line: "8:abc|y5" }], [{ line: pattern }]);
  expectTypeOf(found).toEqualTypeOf<
    [{ line: { head: { n: number; word: string }; tail: [string, number] } }]
  >();
  assert.deepEqual(found, [{
    line: { head: { n: 4, word: "abc" }, tail: ["y", 5] },
  }]);
  for (const line of ["7:abc|y5", "8:ab|y5", "8:abc|b5"]) {
    assert.equal(pattern.unapply(line), None);
  }
});

Deno.test("a type guard lets an extractor of its type into a wider match", () => {
  const Size = { unapply: (text: string) => Some(text.length) };
  const Year = { unapply: (date: Date) => Some(date.getUTCFullYear()) };
  const read = cases<unknown>()
    .case(nested(typeOf("string"), Size), (size) => size)
    .case(nested(instanceOf(Date), Year), (year) => year);
  expectTypeOf(read).returns.toEqualTypeOf<number>();
  assert.deepEqual([read("abc"), read(new Date(0))], [3, 1970]);
  assert.equal(read.isDefinedAt(3), false);
});

Deno.test("matching is lazy", () => {
  function* naturals() {
    for (let n = 0;; n++) yield n;
  }
  const [a, b] = matching(naturals(), (n) => n % 7 === 6);
  assert.deepEqual([a, b], [6, 13]);
});

Deno.test("a pattern that does not suit the value does not compile", () => {
  const shape = match({ kind: "circle", radius: 1 } as Shape);
  // @ts-expect-error: no such kind
  shape.case({ kind: "oval" }, () => 0);
  // @ts-expect-error: a misspelt field
  shape.case({ kind: "circle", radus: 1 }, () => 0);
  // @ts-expect-error: a field of the other member
  shape.case({ kind: "circle", width: 1 }, () => 0);
  // @ts-expect-error: the wrong length
  match([1, 2]).case([_, _, _], () => 0);
  // @ts-expect-error: the wrong kind of literal
  match(1).case("1", () => 0);
  // @ts-expect-error: a number is never a string
  match(1).case(/1/, () => 0);
  const Text = { unapply: (text: string) => Some(text) };
  // @ts-expect-error: the extractor does not take every value
  match("1" as string | number).case(Text, () => 0);
  // @ts-expect-error: nor does the test
  match("1" as string | number).case((n: number) => n > 1, () => 0);
  assert.throws(() => shape.get(), MatchError);
});

Deno.test("a field of unknown data that may be absent can be read", () => {
  const name = (data: unknown) =>
    match(data)
      .case({ name: oneOf(undefined, typeOf("string")) }, ({ name }) => name)
      .otherwise(() => null);
  expectTypeOf(name).returns.toEqualTypeOf<string | undefined | null>();
  assert.deepEqual([{}, { name: "a" }, 1].map(name), [undefined, "a", null]);
});
