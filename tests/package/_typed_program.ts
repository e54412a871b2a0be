/**
 * Uses the hardest types of every chapter. It is compiled against the packed
 * package by each supported TypeScript, and never run.
 */

import * as lib from "scalinata";
import type { Either, Future, Option, Try, View } from "scalinata";
import { _, Left, match, None, Right, Some } from "scalinata";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true
  : false;

/** `type(value).is<T>()` compiles only if `value` has exactly the type `T`. */
declare function type<A>(value: A): {
  is<B>(...mismatch: Same<A, B> extends true ? [] : [actual: A]): void;
};

type Flag = "on" | "off";
declare const count: Either<string, number>;
declare const maybe: Option<boolean>;

// @ts-expect-error: the check itself can fail
type(JSON.parse("1")).is<number>();

export function values(): Either<404, [Flag]>[] {
  type(count.map(String)).is<Either<string, string>>();
  type(count.orElse((why) => Left(why.length))).is<Either<number, number>>();
  type(count.orElse((n = 80) => Right(n))).is<Either<never, number>>();
  type(lib.Try(() => 1)).is<Try<number>>();
  type(lib.Try(() => Promise.resolve(1))).is<Promise<Try<number>>>();
  type(lib.validate({ count })).is<Either<string[], { count: number }>>();
  type(lib.validate([count, count])).is<Either<string[], [number, number]>>();
  type(lib.sequence([maybe, Some(1)])).is<Option<[boolean, number]>>();
  type(lib.view([1]).zip("a")).is<View<[number, string]>>();
  // @ts-expect-error: no such field
  lib.copy({ x: 1 }, { y: 2 });
  const left: Either<404, [Flag]> = Left(404);
  return [Right(["on"]), left.orElse(() => Right(["off"]))];
}

export function functions(): void {
  const repeat = (text: string, times: number) => text.repeat(times);
  type(lib.curried(repeat, 2)).is<(a: string) => (b: number) => string>();
  type(lib.tupled(repeat)(["a", 2])).is<string>();
  const logged = lib.pipe("a", (s) => [s], lib.tap(console.log));
  type(logged).is<string[]>();
  lib.pipe(1, lib.tap((n) => type(n).is<number>()));
  // @ts-expect-error: it takes two arguments
  lib.curried(repeat, 3);
}

export function boundaryAndControl<A>(item: A | undefined): Option<A> {
  type(lib.boundary<Flag>((label) => label.break("on"))).is<Flag>();
  type(lib.boundary<Flag>(() => Promise.resolve("on"))).is<Promise<Flag>>();
  type(lib.optional((ok) => ok("a".at(0)))).is<Option<string>>();
  const sum = lib.either<string, number>((ok) => ok(count) + 1);
  type(sum).is<Either<string, number>>();
  type(lib.loop((until) => until(true))).is<void>();
  type(lib.repeat(2, () => Promise.resolve())).is<Promise<void>>();
  type(lib.withDefer(() => "a".length)).is<number>();
  // @ts-expect-error: not a number
  lib.boundary<number>((label) => label.break("51"));
  // @ts-expect-error: the Left would be dropped
  lib.either<string, void>(() => sum);
  // @ts-expect-error: the Left would pass for a value
  lib.optional((ok) => ok(sum));
  lib.either<string, void>(() => [1].push(2));
  lib.either<404, number>((ok) => lib.fail(ok, 404));
  const order = { is: "paid" } as { is: "paid" } | { is: "sent"; kg: number };
  // @ts-expect-error: half of a variant
  lib.copy(order, { is: "sent" });
  lib.copy(order, { is: "paid" });
  return lib.optional((ok) => ok(item));
}

export function noOption<A extends string, B extends { id: 1; value: 2 }>(
  a: A | undefined,
  b: B | null,
): Option<[A, B]> {
  return lib.optional<[A, B]>((ok) => [ok(a), ok(b)]);
}

type Shape = { kind: "circle"; r: number } | { kind: "square"; side: number };

export function patterns(shape: Shape, value: unknown): void {
  const circles = match(shape).case({ kind: "circle" }, ({ r }) => r);
  const size = circles.case({ kind: "square" }, (s) => s.side).exhaustive();
  type(size).is<number>();
  // @ts-expect-error: a square is not covered
  circles.exhaustive();
  match(maybe).case(Some(_), () => 1).case(None, () => 0).exhaustive();
  match(count).case(Left(_), (why) => type(why).is<string>());
  match(value).case([lib.typeOf("string"), _], ([s]) => type(s).is<string>());
  const yes = match(maybe).case(Some(true), () => 1);
  yes.case(Some(false), () => 0).case(None, () => -1).exhaustive();
  yes.case(lib.not(Some(true)), () => 0).exhaustive();
  match([1] as number[]).case(
    lib.arrayOf((n) => n > 0),
    (ns) => type(ns).is<number[]>(),
  );
  type(lib.destructure(["a"] as string[], [lib.rest, "."])).is<
    [...string[], "."]
  >();
  if (lib.matches(value, { id: lib.typeOf("number") })) {
    type(value.id).is<number>();
  }
  // @ts-expect-error: the field may hold undefined
  lib.destructure({} as { a?: string }, { a: _ }).a.length;
  type Cents = bigint & { brand: "cents" };
  // @ts-expect-error: one value does not cover a branded type
  match(1n as Cents).case(0n as Cents, () => 0).exhaustive();
}

export function stringsAndParsing(): void {
  const server = lib.s("$host:$port", { port: lib.FromDigits.Int });
  type(server.unapply("a:1").get()).is<{ host: string; port: number }>();
  // @ts-expect-error: no such hole
  server.unapply("a:1").get().size;
  type(lib.parseAsOption(lib.FromDigits.Long, "1")).is<Option<bigint>>();
  lib.main(
    { age: lib.FromString.Int, names: [lib.FromString.String] },
    (given) => type(given).is<{ age: number; names: string[] }>(),
  );
}

export function concurrency(scope: lib.Scope): void {
  const [n, s] = [scope.future(() => 1), scope.future(() => "a")];
  type(n).is<Future<number>>();
  type(lib.zip(n, s)).is<Future<[number, string]>>();
  type(lib.zip([n, s])).is<Future<[number, string]>>();
  type(lib.or(n, s)).is<Future<number | string>>();
  type(lib.group(() => n)).is<Promise<number>>();
  const read = lib.Channel.unbounded<string>().onRead((word) => word);
  const chosen = lib.select(scope, read, n.onValue((n) => Promise.resolve(n)));
  type(chosen).is<Promise<Option<string> | number>>();
  const flag: Promise<Flag> = lib.select(scope, [n.onValue(() => "on")]);
  type(lib.parallelMap(scope, [1], 2, () => flag)).is<Promise<Flag[]>>();
}

export function types(show: <T>(value: T & lib.NotGiven<T, Date>) => T): void {
  type(lib.Numeric.bigint.plus(1n, 2n)).is<bigint>();
  const byAge = lib.Ordering.by((person: { age: number }) => person.age);
  const ann = { name: "Ann", age: 41 };
  type(byAge.max(ann, ann)).is<typeof ann>();
  show(1);
  // @ts-expect-error: a Date is given
  show(new Date());
}
