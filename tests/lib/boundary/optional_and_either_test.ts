import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { either, isBreak, optional } from "scalinata/boundary";
import { type Either, Left, None, Option, Right, Some } from "scalinata/values";

const positive = (n: number): Either<string, number> =>
  n > 0 ? Right(n) : Left(`bad ${n}`);

Deno.test("optional stops at None, null and undefined", async () => {
  for (const gap of [None, null, undefined]) {
    assert.equal(optional((ok) => [ok(gap), assert.fail()]), None);
    assert.equal(await optional(async (ok) => ok(await gap)), None);
  }
});

Deno.test("optional takes everything else for a value", () => {
  const lookalikes = [{ isDefined: false }, { isDefined: true, value: 1 }];
  for (const value of [0, "", false, NaN, ...lookalikes]) {
    assert.deepEqual(optional((ok) => ok(value)), Some(value));
  }
  assert.deepEqual(optional((ok) => ok(Some(null))), Some(null));
  assert.deepEqual(optional((ok) => ok(Some(None))), Some(None));
});

Deno.test("optional's types are exact", async () => {
  const sync = optional((ok) => {
    expectTypeOf(ok(Some(1) as Option<number>)).toEqualTypeOf<number>();
    expectTypeOf(ok(Some(1) as Option<number> | null)).toEqualTypeOf<number>();
    expectTypeOf(ok(Some(1) as Option<number | null>)).toEqualTypeOf<
      number | null
    >();
    expectTypeOf(ok("a" as string | Option<string>)).toEqualTypeOf<string>();
    expectTypeOf(ok("a" as string | Option<number>)).toEqualTypeOf<
      string | number
    >();
    expectTypeOf(ok(true as boolean | null)).toEqualTypeOf<boolean>();
    expectTypeOf(ok("a" as string | number | undefined)).toEqualTypeOf<
      string | number
    >();
    return ok("a".at(0));
  });
  const later = optional<number>(async (ok) => ok(await Some(1)));
  const empty = optional<number>((ok) => ok(None));
  expectTypeOf(sync).toEqualTypeOf<Option<string>>();
  expectTypeOf(later).toEqualTypeOf<Promise<Option<number>>>();
  expectTypeOf(empty).toEqualTypeOf<Option<number>>();
  assert.deepEqual([sync, await later, empty], [Some("a"), Some(1), None]);
});

Deno.test("either agrees with flatMap, sync and async", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer(), fc.integer(), async (a, b) => {
      const expected = positive(a).flatMap((x) =>
        positive(b).map((y) => x + y)
      );
      const sync = either<string, number>((ok) =>
        ok(positive(a)) + ok(positive(b))
      );
      const later = either<string, number>(async (ok) =>
        ok(await positive(a)) + ok(await positive(b))
      );
      expectTypeOf(sync).toEqualTypeOf<Either<string, number>>();
      expectTypeOf(later).toEqualTypeOf<Promise<Either<string, number>>>();
      assert.deepEqual([sync, await later], [expected, expected]);
    }),
    { seed: 1 },
  );
});

Deno.test("either checks the type of each Left", () => {
  const failed = either<string, number>((ok) => ok(Left("no")));
  expectTypeOf(failed).toEqualTypeOf<Either<string, number>>();
  assert.deepEqual(failed, Left("no"));
  // @ts-expect-error: the Left holds a number
  either<string, number>((ok) => ok(Left(404)));
});

Deno.test("a literal in a Left keeps its type", () => {
  type Problem = 404 | { kind: "gone" };
  const results = [0, 1, 2].map((n) =>
    either<Problem, string>((ok) => {
      if (n === 0) ok(Left(404));
      const letter = "ab".at(n) ?? ok(Left({ kind: "gone" }));
      expectTypeOf(letter).toEqualTypeOf<string>();
      return ok(letter ? Right(letter) : Left(404));
    })
  );
  assert.deepEqual(results, [Left(404), Right("b"), Left({ kind: "gone" })]);
  // @ts-expect-error: not one of the problems
  either<Problem, string>((ok) => ok(Left(500)));
});

Deno.test("either infers its types from an annotation", async () => {
  const sync: Either<string, number> = either((ok) => ok(positive(1)));
  const bare = either(async (ok) => ok(await positive(1)));
  expectTypeOf(bare).toEqualTypeOf<Promise<Either<unknown, number>>>();
  assert.deepEqual(await bare, sync);
});

Deno.test("either refuses a step that is not an Either", () => {
  for (const step of [Promise.resolve(Right(1)), Some(1), null, 3]) {
    assert.throws(() => either((ok) => ok(step as never)), /not an Either/);
  }
});

Deno.test("misuse of ok is as loud as that of a label", () => {
  assert.throws(
    () => optional((ok) => assert.throws(() => ok(None), isBreak)),
    /swallowed/,
  );
  assert.throws(
    () => either((ok) => assert.throws(() => ok(Left(1)), isBreak)),
    /swallowed/,
  );
  assert.throws(optional((ok) => () => ok(None)).get(), /already ended/);
  assert.throws(
    either((ok) => () => ok(Left(1))).toOption().get(),
    /already ended/,
  );
});

Deno.test("ok works in generic code", () => {
  const pair = <A, B extends string | { id: number }>(
    a: Option<A>,
    b: B | undefined,
  ): Option<[A, B]> => optional<[A, B]>((ok) => [ok(a), ok(b)]);
  const all = <L, A>(steps: Either<L, A>[]): Either<L, A[]> =>
    either<L, A[]>((ok) => steps.map((step) => ok(step)));
  assert.deepEqual(pair(Some(1), "b"), Some([1, "b"]));
  assert.deepEqual(all([1, -2, -3].map(positive)), Left("bad -2"));
});

Deno.test("ok keeps a type parameter whose bound rules out an option", () => {
  const sound = [
    <A extends string>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends number>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends unknown[]>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends Map<1, 2>>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends () => void>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends Either<1, 2>>(a?: A): Option<A> => optional((ok) => ok(a)),
    <A extends { id: 1; value: 2 }>(a?: A): Option<A> =>
      optional((ok) => ok(a)),
  ] as const;
  assert.deepEqual([sound[0]("a"), sound[2]()], [Some("a"), None]);
});

Deno.test("a literal that ok passes through widens", () => {
  const start = (known: boolean) => optional((ok) => [ok(known ? 0 : null)]);
  expectTypeOf(start).returns.toEqualTypeOf<Option<number[]>>();
  assert.deepEqual(start(true), Some([0]));
});

Deno.test("ok gives never for what is sure to leave", () => {
  const none = optional((ok) => [ok(None), ok(null)]);
  const left = either((ok) => [ok(Left("no"))]);
  expectTypeOf(none).toEqualTypeOf<Option<never[]>>();
  expectTypeOf(left).toEqualTypeOf<Either<unknown, never[]>>();
  assert.deepEqual([none, left], [None, Left("no")]);
});

Deno.test("ok gives a value of any type parameter that same type", () => {
  const kept = [
    <A>(a: A): Option<A> => optional((ok) => ok(a)),
    <A>(a: A | undefined): Option<A> => optional((ok) => ok(a)),
    <A extends object>(a: A | null): Option<A> => optional((ok) => ok(a)),
    <A extends string | object>(a: A): Option<A> => optional((ok) => ok(a)),
    <A>(a: NonNullable<A>): Option<A> => optional((ok) => ok(a)),
    <A>(a: A | Option<A>): Option<A> => optional((ok) => ok(a)),
    <A, K extends keyof A>(a: A, key: K): Option<A[K]> =>
      optional((ok) => ok(a[key])),
  ] as const;
  assert.deepEqual([kept[0](1), kept[1](undefined)], [Some(1), None]);

  const twice = <A>(a: A | undefined, b: A) =>
    optional((ok) => {
      const items = [ok(a)];
      items.push(b);
      return items;
    });
  expectTypeOf(twice("a", "b")).toEqualTypeOf<Option<string[]>>();

  const whole = <A>(a: A | undefined): Option<A> =>
    optional((ok) => ok(Option(a)));
  const opened = <A>(a: Option<A>): Option<A> => optional((ok) => ok(a));
  assert.deepEqual(whole(Some(1)), Some(Some(1)));
  assert.deepEqual([whole(None), opened(Some(None))], [Some(None), Some(None)]);
});
