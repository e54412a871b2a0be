import assert from "node:assert/strict";
import * as fc from "fast-check";
import { f, raw } from "scalinata";
import answers from "../../fixtures/format.json" with { type: "json" };

function formatted(format: string, value: unknown): string {
  return f(Object.assign(["", format], { raw: ["", format] }), value);
}

function decoded(value: typeof answers[number]["value"]): unknown {
  if (typeof value !== "object") return value;
  return value.bigint ? BigInt(value.bigint) : Number(value.number);
}

Deno.test("f gives every answer in format.json", () => {
  assert.ok(answers.length > 300);
  for (const { format, value, text } of answers) {
    const run = () => formatted(format, decoded(value));
    const name = `${format} of ${JSON.stringify(value)}`;
    if (text === null) assert.throws(run, /Error: Cannot format/, name);
    else assert.equal(run(), text, name);
  }
});

Deno.test("a hole with no format is %s, also before %% and %n", () => {
  assert.equal(f`${1} ${null}%% ${Symbol("a")}%n%3%`, "1 null% Symbol(a)\n  %");
});

Deno.test("a value is never read as a format", () => {
  assert.equal(f`${"%d"}${"%"}%s${"$&"}`, "%d%$&");
});

Deno.test("a format can name an earlier or a numbered value", () => {
  assert.equal(f`%2$s ${10}%1$d %<x ${"b"} %1$o %<d`, "b 10 a b 12 10");
  assert.throws(() => f`%<d`, /it has no value/);
  assert.throws(() => f`${1} %0$d`, /it has no value/);
  assert.throws(() => f`${1} %2$d`, /it has no value/);
});

Deno.test("rounding carries into the digits and the exponent", () => {
  assert.equal(f`${0.96}%.1f ${0.06}%.1f ${0.006}%.1f`, "1.0 0.1 0.0");
  assert.equal(f`${9.99}%.1e ${0.000099999}%.2g`, "1.0e+01 0.00010");
});

Deno.test("a value of the wrong kind is quoted, and shortened", () => {
  assert.throws(() => f`${null}%d`, {
    name: "TypeError",
    message: /null with %d/,
  });
  assert.throws(() => f`${"9".repeat(1e5)}%f`, /format "9{59}… with %f/);
  assert.throws(() => f`${65}%c`, TypeError);
  assert.equal(f`${"😀"}%c`, "😀");
});

Deno.test("stray percent signs, dates, %a and %h are refused", () => {
  assert.throws(() => f`100%`, /Write %%/);
  for (const format of ["%tY", "%TH", "%a", "%A", "%h", "%H"]) {
    assert.throws(() => formatted(format, 1), /not supported/);
  }
});

Deno.test("width and precision stop at 10,000", () => {
  assert.equal(f`${1}%10000d`.length, 10_000);
  assert.equal(f`${1}%.10000f`.length, 10_002);
  for (const format of ["%10001d", "%.10001f", `%${"9".repeat(400)}s`]) {
    assert.throws(() => formatted(format, 1), {
      name: "RangeError",
      message: /at most 10000/,
    });
  }
});

Deno.test("with enough digits, any number reads back as itself", () => {
  fc.assert(
    fc.property(
      fc.double(),
      fc.constantFrom("%.16e", "%.17g", "%.330f"),
      (x, format) => {
        assert.equal(Number(formatted(format, x)), x);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("raw keeps backslashes, even in invalid escapes", () => {
  assert.equal(raw`\n\u${1}\x`, "\\n\\u1\\x");
  assert.throws(() => f`\u${1}`, /invalid escape/);
});

Deno.test("f and raw are not patterns", () => {
  // @ts-expect-error: only a tag
  assert.throws(() => f("$x"), /use s for a pattern/);
  // @ts-expect-error: only a tag
  assert.throws(() => raw("$x"), /use s for a pattern/);
});
