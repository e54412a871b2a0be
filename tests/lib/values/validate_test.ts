import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { type Either, Left, Right, Some, validate } from "scalinata/values";

const name = Right("Ada") as Either<string, string>;
const age = Right(36) as Either<404, number>;

Deno.test("validate keeps the shape and the types of its argument", () => {
  interface Form {
    readonly name: typeof name;
    readonly age: typeof age;
  }
  const form: Form = { name, age };
  const record = validate(form);
  const tuple = validate([name, age]);
  const array = validate([age, age].slice());
  expectTypeOf(record).toEqualTypeOf<
    Either<(string | 404)[], { name: string; age: number }>
  >();
  expectTypeOf(tuple).toEqualTypeOf<
    Either<(string | 404)[], [string, number]>
  >();
  expectTypeOf(array).toEqualTypeOf<Either<404[], number[]>>();
  assert.deepEqual([record, tuple, array, validate({}), validate([])], [
    Right({ name: "Ada", age: 36 }),
    Right(["Ada", 36]),
    Right([36, 36]),
    Right({}),
    Right([]),
  ]);
});

Deno.test("validate gives every error, in order", () => {
  const error = fc.constantFrom(undefined, "a", ["b"]);
  const result = fc.oneof(error.map(Left), fc.nat().map(Right));
  fc.assert(
    fc.property(fc.array(result), (results) => {
      const errors = results.filter((r) => r.isLeft).map((r) => r.value);
      const record = Object.fromEntries(results.map((r, i) => [`_${i}`, r]));
      for (const all of [validate(results), validate(record)]) {
        assert.deepEqual(all.isLeft ? all.value : [], errors);
      }
    }),
    { seed: 1 },
  );
});

Deno.test("validate works in generic code, and inside other steps", () => {
  const all = <L, R>(results: Either<L, R>[]): Either<L[], R[]> =>
    validate(results);
  const both = <L, A>(a: Either<L, A>): Either<L[], { a: A }> =>
    validate({ a });
  const nested = validate({ inner: validate([age]) });
  expectTypeOf(nested).toEqualTypeOf<Either<404[][], { inner: [number] }>>();
  assert.deepEqual([all([age]), both(age), nested], [
    Right([36]),
    Right({ a: 36 }),
    Right({ inner: [36] }),
  ]);
});

Deno.test("to validate, __proto__ and a symbol are only names", () => {
  const key = Symbol();
  assert.deepEqual(validate({ [key]: Left("no") }), Left(["no"]));
  assert.deepEqual(
    validate({ ["__proto__"]: Right({ admin: true }) }),
    Right({ ["__proto__"]: { admin: true } }),
  );
});

Deno.test("validate refuses what is not an Either, and says where", () => {
  const gap: { age?: typeof age } = { age: undefined };
  // @ts-expect-error: the field may be missing
  assert.throws(() => validate(gap), /^TypeError: .*"age" holds undefined/);
  // @ts-expect-error: an Option
  assert.throws(() => validate([Left(1), Some(1)]), /1 holds Some\(1\)/);
  // @ts-expect-error: not awaited
  assert.throws(() => validate([Promise.resolve(age)]), /await a promise/);
  // @ts-expect-error: a Map
  assert.throws(() => validate(new Map([[1, age]])), /not a record/);
  // @ts-expect-error: nothing
  assert.throws(() => validate(null), /not a record/);
  assert.throws(() => validate(Array(1)), /0 holds undefined/);
});
