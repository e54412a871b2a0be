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
