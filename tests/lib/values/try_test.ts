import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary } from "scalinata/boundary";
import { Failure, Left, None, Right, Success, Try } from "scalinata/values";

const error = new RangeError("no");
const fail = (): never => {
  throw error;
};

Deno.test("Try keeps what the body returned or threw", () => {
  const success = Try(() => 1);
  expectTypeOf(success).toEqualTypeOf<Try<number>>();
  assert.deepEqual(success, Success(1));
  const failure = Try(fail);
  expectTypeOf(failure).toEqualTypeOf<Try<never>>();
  assert.ok(failure.isFailure);
  assert.equal(failure.error, error);
  assert.deepEqual(
    Try(() => {
      throw undefined;
    }),
    Failure(undefined),
  );
});

Deno.test("a body typed any is not taken for an async one", () => {
  const parsed = Try(() => JSON.parse("null"));
  expectTypeOf(parsed.get()).toBeAny();
  assert.deepEqual(parsed, Success(null));
});

Deno.test("an async body gives a promise of a Try", async () => {
  const success = Try(() => Promise.resolve(1));
  expectTypeOf(success).toEqualTypeOf<Promise<Try<number>>>();
  assert.deepEqual(await success, Success(1));
  assert.deepEqual(await Try(() => Promise.reject(error)), Failure(error));
  assert.equal(await Success(1).toPromise(), 1);
  await assert.rejects(Failure(error).toPromise(), (e) => e === error);
});

Deno.test("the steps of a Try catch, and fold does not", () => {
  const other = Failure("other");
  for (
    const result of [
      Success(1).map(fail),
      Success(1).flatMap(fail),
      other.recover(fail),
      other.recoverWith(fail),
      other.orElse(fail),
    ]
  ) {
    assert.deepEqual(result, Failure(error));
  }
  assert.throws(() => Success(1).fold(() => 0, fail), (e) => e === error);
  assert.throws(() => Failure(error).get(), (e) => e === error);
  assert.deepEqual(
    [other.toOption(), other.toEither(), Success(1).toEither()],
    [None, Left("other"), Right(1)],
  );
});

Deno.test("a break passes through every place that catches", async () => {
  const places: ((leave: () => never) => unknown)[] = [
    (leave) => Try(leave),
    (leave) => Success(1).map(leave),
    (leave) => Success(1).flatMap(leave),
    (leave) => Failure(error).recover(leave),
    (leave) => Failure(error).orElse(leave),
    (leave) => Try(() => Promise.resolve().then(leave)),
  ];
  for (const place of places) {
    const result = await boundary<string>(async (label) => {
      await place(() => label.break("left"));
      return "stayed";
    });
    assert.equal(result, "left");
  }
});
