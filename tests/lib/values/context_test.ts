import assert from "node:assert/strict";
import {
  type Either,
  either,
  Failure,
  Left,
  mapN,
  None,
  Option,
  optional,
  Right,
  Some,
  Success,
  Try,
} from "scalinata";

type Flag = "on" | "off";
type Problem = { code: 404 | 500 };
type Result = Either<Problem, Flag>;

const number = Right(1) as Either<Problem, number>;

Deno.test("an Either takes its types from the context", async () => {
  const failed = Left({ code: 500 }) as Result;
  const later = async (n: number): Promise<Result> =>
    await n ? Right("on") : Left({ code: 404 });
  const rights: Result[] = [
    Right("on"),
    await later(1),
    number.map(() => "on"),
    number.flatMap((n) => n ? Right("on") : Left({ code: 404 })),
    failed.orElse(Right("on")),
    failed.orElse(() => Right("on")),
    failed.orElse(({ code }) => code ? Right("on") : Left({ code: 404 })),
    either(() => "on"),
  ];
  const lefts: Result[] = [
    Left({ code: 404 }),
    await later(0),
    failed.leftMap(() => ({ code: 404 })),
    rights[0].filterOrElse(() => false, { code: 404 }),
    None.toRight({ code: 404 }),
  ];
  for (const right of rights) assert.deepEqual(right, Right("on"));
  for (const left of lefts) assert.deepEqual(left, Left({ code: 404 }));
});

Deno.test("so do tuples, functions and nested values", () => {
  const pair: Either<[string], [number, string]> = Right([1, "a"]);
  const twice: Either<string, (n: number) => number> = Right((n) => n * 2);
  const nested: Either<string, Option<Result>> = Right(Some(Right("on")));
  assert.deepEqual(
    [pair.value, twice.value(2), String(nested)],
    [[1, "a"], 4, "Right(Some(Right(on)))"],
  );
});

Deno.test("an Option and a Try take their types from the context", () => {
  const options: Option<[Flag]>[] = [
    Some(["on"]),
    Option(["on"]),
    Some(1).map(() => ["on"]),
    Some(1).flatMap(() => Some(["on"])),
    None.orElse(Some(["on"])),
    mapN([Some(1)], () => ["on"]),
    optional(() => ["on"]),
  ];
  const tries: Try<[Flag]>[] = [
    Success(["on"]),
    Try(() => ["on"]),
    Success(1).map(() => ["on"]),
    Success(1).flatMap(() => Success(["on"])),
    Failure(1).recover(() => ["on"]),
    Failure(1).orElse(Success(["on"])),
  ];
  for (const held of options) assert.deepEqual(held, Some(["on"]));
  for (const held of tries) assert.deepEqual(held, Success(["on"]));
});

Deno.test("a wrong value is still refused, and a mapped type is not", () => {
  // @ts-expect-error: not a flag
  const wrong: Result = Right("up");
  const frozen: Readonly<Result> = Object.freeze(wrong);
  assert.deepEqual(frozen.map((flag) => flag.length), Right(2));
});
