import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary } from "scalinata/boundary";
import { PartialFunction } from "scalinata/functions";
import { cases, instanceOf, MatchError } from "scalinata/patterns";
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

Deno.test("a partial function keeps the errors that it has no case for", () => {
  const known = cases<unknown>().case(instanceOf(RangeError), () => 0);
  const step = known.andThen(Success);
  const recoveries = (failed: Try<number>) => [
    failed.recover(known),
    failed.recoverWith(step),
    failed.orElse(step),
  ];
  const other = Failure(new TypeError("other"));
  for (const kept of recoveries(other)) assert.equal(kept, other);
  assert.deepEqual(recoveries(Failure(error)), Array(3).fill(Success(0)));
});

Deno.test("a case runs its guard once, and what its body throws is kept", () => {
  let tests = 0;
  const inner = new MatchError(1);
  const handler = PartialFunction((_: unknown) => ++tests > 0, () => {
    throw inner;
  });
  assert.deepEqual(Failure(error).recover(handler), Failure(inner));
  assert.equal(tests, 1);
});

Deno.test("orElse is given the error, unless it has a default", () => {
  const given = Failure("no").orElse((why) => Success(`${why}!`));
  const lazy = Failure("no").orElse((port = 80) => Success(port + 1));
  assert.deepEqual([given, lazy], [Success("no!"), Success(81)]);
});
