import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { andThen } from "scalinata/functions";
import { cases } from "scalinata/patterns";
import {
  type Either,
  Failure,
  Left,
  None,
  type Option,
  Right,
  Some,
  Success,
} from "scalinata/values";

const root = (n: number): Either<string, number> =>
  n < 0 ? Left("negative") : Right(Math.sqrt(n));
const never = (): never => assert.fail("must not be called");

Deno.test("the sides differ, and narrow", () => {
  assert.notDeepEqual(Left(1), Right(1));
  assert.deepEqual(Left([1]), Left([1]));
  const result = root(4);
  if (result.isRight) expectTypeOf(result).toEqualTypeOf<Right<number>>();
  if (result.isLeft) expectTypeOf(result).toEqualTypeOf<Left<string>>();
  expectTypeOf<Left<string>>().toExtend<Either<string, Date>>();
  expectTypeOf<Left<number>>().not.toExtend<Either<string, number>>();
});

Deno.test("either methods have exact types on the union", () => {
  const result = root(4);
  expectTypeOf(result.map((n) => [n])).toEqualTypeOf<
    Either<string, number[]>
  >();
  expectTypeOf(result.leftMap((s) => [s])).toEqualTypeOf<
    Either<string[], number>
  >();
  expectTypeOf(result.flatMap(root)).toEqualTypeOf<Either<string, number>>();
  expectTypeOf(result.swap()).toEqualTypeOf<Either<number, string>>();
  expectTypeOf(result.getOrElse(0)).toEqualTypeOf<number>();
  expectTypeOf(result.toOption()).toEqualTypeOf<Option<number>>();
  assert.equal(result.fold(never, (n) => n), 2);
});

Deno.test("several kinds of Left need no annotation", () => {
  const check = (n: number) =>
    n < 0 ? Left({ low: n }) : n > 9 ? Left([n]) : Right(n);
  const result = root(100).flatMap(check);
  expectTypeOf(result).toEqualTypeOf<
    Either<string | { low: number } | number[], number>
  >();
  assert.deepEqual(result, Left([10]));
  assert.deepEqual(check(1).map((n) => n + 1), Right(2));
});

Deno.test("either methods work in generic code", () => {
  const pair = <L, R>(e: Either<L, R>): Either<L, [R, R]> =>
    e.flatMap((a) => e.map((b): [R, R] => [a, b]));
  assert.deepEqual(pair(root(4)), Right([2, 2]));
});

Deno.test("each side passes over the other's steps", () => {
  const [left, right] = [root(-1), root(4)];
  assert.equal(left.map(never), left);
  assert.equal(left.flatMap(never), left);
  assert.equal(left.filterOrElse(never, 0), left);
  assert.equal(right.leftMap(never), right);
  assert.equal(right.orElse(never), right);
  assert.deepEqual(left.orElse(right), right);
  assert.deepEqual([left.swap(), right.swap()], [Right("negative"), Left(2)]);
  assert.deepEqual([left.toOption(), right.toOption()], [None, Some(2)]);
  assert.deepEqual([left.toTry(), right.toTry()], [
    Failure("negative"),
    Success(2),
  ]);
});

Deno.test("orElse is given the left value", () => {
  const measured = root(-1).orElse((why) => Left(why.length));
  expectTypeOf(measured).toEqualTypeOf<Either<number, number>>();
  assert.deepEqual(measured, Left(8));
  const joined = andThen((why: string) => why.length, Left);
  assert.deepEqual(root(-1).orElse(joined), Left(8));
  // @ts-expect-error: the left value is a string
  root(4).orElse((why: number) => Right(why));
});

Deno.test("a lazy fallback keeps its default parameter", () => {
  const port = (n = 80) => Right(n);
  const host = ({ name } = { name: "local" }) => Right(name);
  assert.deepEqual(root(-1).orElse(port), Right(80));
  assert.deepEqual(root(-1).orElse(host), Right("local"));
  assert.deepEqual(root(-1).orElse(port.bind(null)), Right(80));
  assert.deepEqual(root(-1).orElse((n = 80) => Right(n + 1)), Right(81));
});

Deno.test("orElse keeps a left value that it has no case for", () => {
  const handler = cases<string>().case("negative", () => Right(0));
  const other = Left("other") as Either<string, number>;
  expectTypeOf(other.orElse(handler)).toEqualTypeOf<Either<string, number>>();
  assert.equal(other.orElse(handler), other);
  assert.deepEqual(root(-1).orElse(handler), Right(0));
});

Deno.test("a step whose type is a parameter keeps its sides", () => {
  const then = <F extends Either<string, number>>(step: F) => {
    const result: Either<string, number> = root(4).flatMap(() => step);
    return result;
  };
  assert.deepEqual(then(Right(1)), Right(1));
});
