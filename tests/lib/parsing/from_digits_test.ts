import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import {
  FromDigits,
  FromDigitsError,
  MalformedNumber,
  NumberTooLarge,
  NumberTooSmall,
  parseAs,
  parseAsOption,
} from "scalinata/parsing";
import { None, type Option, Some } from "scalinata/values";
import answers from "../../fixtures/digits.json" with { type: "json" };

const errors = { MalformedNumber, NumberTooLarge, NumberTooSmall };
const { Int, Long, Float, Double } = FromDigits;

Deno.test("every answer in digits.json", () => {
  assert.ok(answers.length > 100);
  for (const { type, digits, radix, value, error } of answers) {
    const instance = FromDigits[type as "Int"];
    const read = () => instance.fromDigits(digits, radix);
    const label = `${type} ${JSON.stringify(digits)} ${radix ?? ""}`;
    if (error) {
      const kind = errors[error as keyof typeof errors];
      assert.throws(read, (e) => e instanceof kind && e.name === error, label);
    } else {
      const wide = type === "Long" || type === "BigInt";
      assert.equal(read(), wide ? BigInt(value!) : Number(value), label);
    }
    if ((radix ?? 10) === 10) {
      const expected = error ? None : Some(read());
      assert.deepEqual(instance.unapply(digits), expected, label);
      assert.deepEqual(parseAsOption(instance, digits), expected, label);
    }
  }
});

Deno.test("results are typed by the instance", () => {
  expectTypeOf(parseAs(Int, "1")).toEqualTypeOf<number>();
  expectTypeOf(parseAs(Long, "1")).toEqualTypeOf<bigint>();
  expectTypeOf(parseAsOption(Float, "1")).toEqualTypeOf<Option<number>>();
  expectTypeOf(FromDigits.BigInt.unapply("1")).toEqualTypeOf<Option<bigint>>();
  // @ts-expect-error: only whole numbers have a radix
  Double.fromDigits("1", 2);
  assert.deepEqual(["1", "2"].map(Double.fromDigits), [1, 2]);
});

Deno.test("whole numbers come back from every radix", () => {
  const huge = fc.bigInt({ min: -(2n ** 400n), max: 2n ** 400n });
  const long = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
  fc.assert(
    fc.property(
      fc.integer(),
      long,
      huge,
      fc.integer({ min: 2, max: 36 }),
      (i, l, h, radix) => {
        assert.equal(Int.fromDigits(i.toString(radix), radix), i);
        assert.equal(
          Long.fromDigits(l.toString(radix).toUpperCase(), radix),
          l,
        );
        assert.equal(FromDigits.BigInt.fromDigits(h.toString(radix), radix), h);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("outside radix 10 the digits may fill the sign bit, and no more", () => {
  for (const radix of [2, 3, 8, 16, 36]) {
    assert.equal(Int.fromDigits((2 ** 32 - 1).toString(radix), radix), -1);
    assert.equal(Long.fromDigits((2n ** 64n - 1n).toString(radix), radix), -1n);
    assert.throws(
      () => Int.fromDigits((2 ** 32).toString(radix), radix),
      NumberTooLarge,
    );
  }
  assert.equal(Int.fromDigits("-ffffffff", 16), 1);
  assert.equal(Int.fromDigits(`${"0".repeat(100)}7`), 7);
  assert.throws(() => Int.fromDigits("99999999999x"), NumberTooLarge);
});

Deno.test("a float half-way between two is decided by its last digit", () => {
  const bits = new Uint32Array(2);
  const floats = new Float32Array(bits.buffer);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 0x7f7ffffe }), (low) => {
      bits.set([low, low + 1]);
      const middle = BigInt((floats[0] + floats[1]) * 2 ** 149) * 5n ** 150n *
        10n ** 40n;
      assert.equal(Float.fromDigits(`${middle - 1n}e-190`), floats[0]);
      assert.equal(Float.fromDigits(`${middle}e-190`), floats[low % 2]);
      assert.equal(Float.fromDigits(`${middle + 1n}e-190`), floats[1]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("floating numbers follow Java's syntax", () => {
  const accepted = {
    " 1.5\n": 1.5,
    "1.": 1,
    ".5": 0.5,
    "2f": 2,
    "2D": 2,
    "+0": 0,
    "-0x.8p0": -0.5,
    "NaN": NaN,
    "0e99999999999999999999999": 0,
  };
  for (const type of [Float, Double]) {
    for (const [text, value] of Object.entries(accepted)) {
      assert.equal(type.fromDigits(text), value, text);
    }
    for (
      const text of ["0x1f", "0b1", "nan", "1e", "e1", "\u00a01", "+-1", "١"]
    ) {
      assert.throws(() => type.fromDigits(text), MalformedNumber, text);
    }
    for (const text of ["-Infinity", `1e${"9".repeat(400)}`, "0x1p1024"]) {
      assert.throws(() => type.fromDigits(text), NumberTooLarge, text);
    }
    for (const text of [`1e-${"9".repeat(400)}`, "0x1p-1075"]) {
      assert.throws(() => type.fromDigits(text), NumberTooSmall, text);
    }
  }
});

Deno.test("an error quotes the text, shortened when long", () => {
  assert.throws(() => Int.fromDigits("g", 16), {
    message: /^Cannot parse "g" as Int in radix 16: /,
  });
  for (const type of [Int, Long, FromDigits.BigInt, Float, Double]) {
    assert.throws(
      () => type.fromDigits(`${"1".repeat(1_000_000)}x`),
      (e) =>
        e instanceof FromDigitsError && e.message.includes('"111') &&
        e.message.length < 200,
    );
    assert.throws(
      // @ts-expect-error: an unset environment variable, say
      () => type.fromDigits(undefined),
      /undefined .* expected a string/,
    );
  }
  for (const radix of [0, 1, 37, 2.5, NaN]) {
    assert.throws(() => Int.fromDigits("1", radix), RangeError);
  }
});

Deno.test("an instance of one's own is an extractor, and its faults pass through", () => {
  const fault = new TypeError("a bug");
  const Id = FromDigits.of((digits) => {
    if (digits === "bug") throw fault;
    return { id: parseAs(Int, digits) };
  });
  expectTypeOf(Id.unapply("1")).toEqualTypeOf<Option<{ id: number }>>();
  assert.deepEqual([Id.unapply("1"), Id.unapply("x")], [Some({ id: 1 }), None]);
  assert.throws(() => Id.unapply("bug"), (e) => e === fault);
});

Deno.test("an async instance is refused, since it would match every text", () => {
  const read: (text: string) => void = () =>
    Promise.reject(new MalformedNumber());
  const refusal = { name: "TypeError", message: /returned a promise/ };
  assert.throws(() => parseAsOption({ fromDigits: read }, "x"), refusal);
  assert.throws(() => FromDigits.of(read).unapply("x"), refusal);
});
