import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { either, type EitherOk, fail, optional } from "scalinata/boundary";
import {
  type Either,
  Failure,
  Left,
  None,
  type Option,
  Right,
  Some,
  Success,
  Try,
} from "scalinata/values";

const denied = (): Either<string, void> => Left("denied");
const missing = (): Option<void> => None;
const broken = (): Try<number> => Failure("broken");

Deno.test("a block with no result refuses a returned failure", () => {
  const refused = (flag: boolean) => [
    // @ts-expect-error: the Left would be dropped
    either<string, void>(() => denied()),
    // @ts-expect-error: also a function that is passed by name
    either<string, void>(denied),
    // @ts-expect-error: also behind a promise
    either<string, void>(async () => await denied()),
    // @ts-expect-error: also on one path of several
    either<string, void>(() => {
      if (flag) return Left("no");
    }),
    // @ts-expect-error: also a None
    either<string, void>(() => missing()),
    // @ts-expect-error: also a Failure
    either<string, void>(() => broken()),
    // @ts-expect-error: the None would be dropped
    optional<void>(() => missing()),
    // @ts-expect-error: also behind a promise
    optional<void>(() => Promise.resolve(missing())),
    // @ts-expect-error: also a Left
    optional<void>(() => denied()),
    // @ts-expect-error: the Failure would be dropped
    Try<void>(() => broken()),
    // @ts-expect-error: also where the type comes from the context
    ((): Either<string, void> => either(() => denied()))(),
  ];
  // What the types prevent.
  assert.deepEqual(refused(true)[0], Right(Left("denied")));
  assert.deepEqual(either<string, void>((ok) => ok(denied())), Left("denied"));
});

Deno.test("a block with no result may return anything else", async () => {
  const fields: Record<string, unknown> = {};
  const maybeLater = (): void | Promise<void> => {};
  const results = [
    either<string, void>(() => {}),
    either<string, void>(() => [1].push(2)),
    either<string, void>(() => new Map().set(1, 2)),
    either<string, void>(() => ({ isEmpty: true, isLeft: true })),
    either<string, void>(() => fields),
    either<string, void>(() => JSON.parse("1")),
    either<string, void>(() => () => 1),
    either<string, void>(() => Right(1)),
    either<string, void>(maybeLater),
  ];
  expectTypeOf(results).toEqualTypeOf<Either<string, void>[]>();
  assert.ok(results.every((result) => result.isRight));

  const later = either<string, void>(async () => [1].push(await 2));
  expectTypeOf(later).toEqualTypeOf<Promise<Either<string, void>>>();
  assert.ok((await later).isRight);

  const wrap = <R>(body: () => R) => either<string, R>(() => body());
  assert.deepEqual(wrap(denied), Right(Left("denied")));
});

Deno.test("optional's ok refuses an Either or a Try, unless it may be missing", () => {
  // @ts-expect-error: the Left would pass for a value
  optional((ok) => ok(denied()));
  // @ts-expect-error: also alone
  optional((ok) => ok(Left("no")));
  // @ts-expect-error: also a Failure
  optional((ok) => ok(broken()));
  assert.equal(optional((ok) => ok(denied().toOption())), None);

  const stored = new Map([["a", denied()]]);
  const found = optional((ok) => ok(stored.get("a")));
  expectTypeOf(found).toEqualTypeOf<Option<Either<string, void>>>();
  assert.deepEqual(found, Some(Left("denied")));
  assert.deepEqual(optional((ok) => ok(Some(denied()))), found);
});

Deno.test("fail leaves the block, and the test before it narrows", async () => {
  const size = (text: string | undefined) =>
    either<404 | { why: "empty" }, number>(async (ok) => {
      if (text === undefined) fail(ok, 404);
      if (await text === "") fail(ok, { why: "empty" });
      return text.length;
    });
  assert.deepEqual(
    await Promise.all([undefined, "", "ab"].map(size)),
    [Left(404), Left({ why: "empty" }), Right(2)],
  );
  // @ts-expect-error: not the block's kind of reason
  either<string, number>((ok) => fail(ok, 404));

  const refuse = (ok: EitherOk<string>) => fail(ok, "no");
  assert.deepEqual(either<string | 404, 1>((ok) => refuse(ok)), Left("no"));
});

Deno.test("either's ok opens a Try", () => {
  const good: () => Try<number> = () => Success(1);
  const sum = either((ok) => ok(good()) + ok(Right(2)));
  expectTypeOf(sum).toEqualTypeOf<Either<unknown, number>>();
  assert.deepEqual(sum, Right(3));
  assert.deepEqual(either((ok) => ok(broken())), Left("broken"));
  assert.deepEqual(either((ok) => ok(Success(undefined))), Right(undefined));

  // @ts-expect-error: what was thrown need not be a string
  either<string, number>((ok) => ok(broken()));
  assert.deepEqual(
    either<404, number>((ok) => ok(broken().toEither(() => 404))),
    Left(404),
  );
});

Deno.test("either's ok can be the callback of map", () => {
  const steps: Either<string, number>[] = [Right(1), Right(2)];
  assert.deepEqual(
    either<string, number[]>((ok) => steps.map(ok)),
    Right([1, 2]),
  );
});
