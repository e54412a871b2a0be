import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary } from "scalinata/boundary";
import {
  CommandLineError,
  FromString,
  main,
  MalformedNumber,
} from "scalinata/parsing";

const party = main(
  {
    age: FromString.Int,
    name: FromString.String,
    others: [FromString.Boolean],
  },
  (values) => values,
);

Deno.test("the values are typed by name", () => {
  const values = party(["23", "Lisa", "true", "False"]);
  expectTypeOf(values).toEqualTypeOf<
    { age: number; name: string; others: boolean[] }
  >();
  assert.deepEqual(values, { age: 23, name: "Lisa", others: [true, false] });
  assert.deepEqual(party(["-1", ""]), { age: -1, name: "", others: [] });
});

Deno.test("an error says where the command line went wrong", () => {
  const table: [string[], number, RegExp][] = [
    [[], 0, /^Illegal command line: more arguments expected$/],
    [
      ["23"],
      1,
      /^Illegal command line after first argument: more arguments expected$/,
    ],
    [
      ["sixty", "Fred"],
      0,
      /^Illegal command line: age: Cannot parse "sixty" as Int/,
    ],
    [
      ["1", "a", "true", "no"],
      3,
      /^Illegal command line after 3 arguments: others: .*"no"/,
    ],
  ];
  for (const [args, index, message] of table) {
    assert.throws(() => party(args), {
      name: "CommandLineError",
      index,
      message,
    });
  }
  assert.throws(
    () => party(["x"]),
    (e) => e instanceof CommandLineError && e.cause instanceof MalformedNumber,
  );
  assert.throws(
    () => main({}, () => assert.fail("ran"))(["a"]),
    /unexpected argument "a"/,
  );
});

Deno.test("what the body returns or throws passes through", async () => {
  const error = new MalformedNumber();
  assert.throws(() =>
    main({}, () => {
      throw error;
    })([]), (e) => e === error);
  const later = main({ n: FromString.Long }, ({ n }) => Promise.resolve(n));
  expectTypeOf(later).returns.toEqualTypeOf<Promise<bigint>>();
  assert.equal(await later(["1"]), 1n);
});

Deno.test("a break out of a FromString is not a bad argument", () => {
  const result = boundary<string>((label) =>
    main({ x: { fromString: (text) => label.break(text) } }, () => "ran")([
      "left",
    ])
  );
  assert.equal(result, "left");
});

Deno.test("to main, __proto__ is only a name", () => {
  const entries = main({ ["__proto__"]: FromString.Int }, Object.entries);
  assert.deepEqual(entries(["1"]), [["__proto__", 1]]);
});

Deno.test("a float argument out of range is rounded, as Scala 3.4.2 does", () => {
  const table: [text: string, double: number, float: number][] = [
    ["Infinity", Infinity, Infinity],
    ["-Infinity", -Infinity, -Infinity],
    [" +Infinity ", Infinity, Infinity],
    ["-NaN", NaN, NaN],
    ["1e400", Infinity, Infinity],
    ["-1e400", -Infinity, -Infinity],
    ["1e-400", 0, 0],
    ["-1e-400", -0, -0],
    ["1e39", 1e39, Infinity],
    ["1e-46", 1e-46, 0],
    ["3.4028235677973366e38", 3.4028235677973366e38, Math.fround(3.4028235e38)],
    ["0x1p128", 2 ** 128, Infinity],
    ["0x1p9999", Infinity, Infinity],
    ["-0x1p-9999", -0, -0],
  ];
  const { Double, Float } = FromString;
  const both = main({ double: Double, float: Float }, (values) => values);
  for (const [text, double, float] of table) {
    assert.deepEqual(both([text, text]), { double, float }, text);
  }
  for (const text of ["infinity", "Infinityd", ""]) {
    assert.throws(() => Double.fromString(text), MalformedNumber);
    assert.throws(() => Float.fromString(text), MalformedNumber);
  }
});

Deno.test("a promise hidden in the body is the program's result", async () => {
  const error = new Error("lost");
  const job: () => void = () => Promise.reject(error);
  await assert.rejects(async () => await main({}, job)([]), (e) => e === error);
});

Deno.test("an async FromString hands the body its promise", async () => {
  const missing = new Error("no file");
  const file = {
    fromString: (name: string) =>
      name === "a" ? Promise.resolve(1) : Promise.reject(missing),
  };
  const plain = main({ file }, (values) => values);
  assert.equal(await plain(["a"]).file, 1);
  await assert.rejects(plain(["b"]).file, (error) => error === missing);

  const lenient = main({ file }, ({ file }) => file.catch(() => 0));
  assert.equal(await lenient(["b"]), 0);
});
