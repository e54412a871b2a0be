// Programs that compiled against a released version, and must go on compiling.

import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  type Either,
  either,
  Left,
  None,
  type Option,
  optional,
  Some,
  Try,
  type View,
  view,
} from "scalinata";

Deno.test("a generic ok has the type of what it opens", () => {
  const open = <A>(a: A | undefined) => optional((ok) => ok(a));
  const maybe = Some("a") as Option<string>;
  expectTypeOf(open(Some(1))).toEqualTypeOf<Option<number>>();
  expectTypeOf(open(maybe)).toEqualTypeOf<Option<string>>();
  expectTypeOf(open([1])).toEqualTypeOf<Option<number[]>>();
  assert.deepEqual([open(Some(1)), open(None)], [Some(1), None]);

  const present = <A>(a: A) => optional((ok) => ok(a));
  const text = present("a" as string | null);
  expectTypeOf(text).toEqualTypeOf<Option<string>>();
  assert.deepEqual(text, Some("a"));
});

Deno.test("inside generic code, ok's result is the type parameter", () => {
  const larger = <A extends { size: number }>(a: A | undefined, b: A) =>
    optional<A>((ok) => {
      let best = ok(a);
      if (b.size > best.size) best = b;
      return best;
    });
  assert.deepEqual(larger({ size: 1 }, { size: 2 }), Some({ size: 2 }));

  const pair = <A>(a: A | null, b: A, same: (a: A, b: A) => boolean) =>
    optional((ok): Map<A, A[]> => {
      const first = ok(a);
      const items = [first];
      if (!same(first, b)) items.push(b);
      return new Map([[first, items]]);
    });
  assert.deepEqual(pair(1, 2, Object.is), Some(new Map([[1, [1, 2]]])));

  const call = <F extends () => number>(f: F | undefined) =>
    optional((ok) => ok(f)() + 1);
  assert.deepEqual(call(() => 1), Some(2));

  const length = <A>(a: A | undefined) =>
    optional((ok) => {
      const value = ok(a);
      return typeof value === "string" ? value.length : 0;
    });
  assert.deepEqual(length("ab"), Some(2));
});

Deno.test("a block with no result may return a promise of unknown", async () => {
  const save = (): Promise<unknown> => Promise.resolve(1);
  const saved = either<string, void>(() => save());
  expectTypeOf(saved).toEqualTypeOf<Promise<Either<string, void>>>();
  assert.ok((await saved).isRight);
  assert.ok((await optional<void>(async () => await save())).isDefined);
  assert.ok((await Try<void>(save)).isSuccess);

  const mayFail = () => Promise.resolve(Left("no") as Left<string> | undefined);
  // @ts-expect-error: the Left would be dropped
  await either<string, void>(mayFail);
});

Deno.test("a block with no result drops an unknown value with void", () => {
  const notify = <T>(listener: () => T) => Try<void>(() => void listener());
  assert.ok(notify((): unknown => 1).isSuccess);
});

Deno.test("view gives the type View itself, so a variable can take another", () => {
  const evens = (all: View<number>): View<number> =>
    all.filter((n) => n % 2 === 0);
  let numbers = view([1, 2, 3, 4]);
  numbers = evens(numbers);
  assert.deepEqual([...numbers.grouped(2)], [[2, 4]]);
});
