import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  type Either,
  Left,
  mapN,
  None,
  Option,
  Right,
  sequence,
  Some,
} from "scalinata/values";

const half = (n: number): Option<number> => n % 2 ? None : Some(n / 2);
const never = (): never => assert.fail("must not be called");

Deno.test("Option() drops only null and undefined", () => {
  for (const value of [0, "", false, NaN]) {
    assert.deepEqual(Option(value), Some(value));
  }
  assert.equal(Option(null), None);
  assert.equal(Option(undefined), None);
  expectTypeOf(Option([1].at(0))).toEqualTypeOf<Option<number>>();
  assert.notDeepEqual(Some(undefined), None);
  assert.deepEqual(Some(1).map(() => null), Some(null));
});

Deno.test("an option narrows by isDefined and by isEmpty", () => {
  const option = half(4);
  // @ts-expect-error: it may be None
  option.value;
  if (option.isDefined) expectTypeOf(option).toEqualTypeOf<Some<number>>();
  else expectTypeOf(option).toEqualTypeOf<None>();
  if (!option.isEmpty) expectTypeOf(option.value).toEqualTypeOf<number>();
  assert.deepEqual([option.isEmpty, half(1).isEmpty], [false, true]);
});

Deno.test("option methods have exact types on the union", () => {
  const option = half(4);
  expectTypeOf(option.map(String)).toEqualTypeOf<Option<string>>();
  expectTypeOf(option.flatMap((n) => n ? Some([n]) : None)).toEqualTypeOf<
    Option<number[]>
  >();
  expectTypeOf(option.getOrElse(0)).toEqualTypeOf<number>();
  expectTypeOf(option.getOrElse(null)).toEqualTypeOf<number | null>();
  expectTypeOf(option.orElse(None)).toEqualTypeOf<Option<number>>();
  expectTypeOf(option.fold(() => "", String)).toEqualTypeOf<string>();
  expectTypeOf(option.toRight(new Error())).toEqualTypeOf<
    Either<Error, number>
  >();
  expectTypeOf(None.toArray()).toEqualTypeOf<never[]>();
  const mixed: Option<string | number> = Some<string | number>("a");
  const text = mixed.filter((x) => typeof x === "string");
  expectTypeOf(text).toEqualTypeOf<Option<string>>();
  assert.deepEqual(text, Some("a"));
  expectTypeOf<Option<1>>().toExtend<Option<number>>();
  expectTypeOf<Option<number>>().not.toExtend<Option<1>>();
});

Deno.test("Some uses its value", () => {
  const some = half(4);
  assert.equal(some.get(), 2);
  assert.equal(some.orElse(never), some);
  assert.deepEqual(some.flatMap(half), Some(1));
  assert.equal(some.filter((n) => n > 2), None);
  assert.deepEqual([some.exists((n) => n === 2), some.forall((n) => n > 2)], [
    true,
    false,
  ]);
  assert.deepEqual([some.orNull(), some.orUndefined(), some.toArray()], [2, 2, [
    2,
  ]]);
  assert.deepEqual(some.toRight("odd"), Right(2));
});

Deno.test("None calls nothing", () => {
  const none = half(1);
  for (
    const result of [none.map(never), none.flatMap(never), none.filter(never)]
  ) {
    assert.equal(result, None);
  }
  none.forEach(never);
  assert.deepEqual([none.exists(never), none.forall(never)], [false, true]);
  assert.deepEqual([none.orNull(), none.orUndefined(), none.toArray()], [
    null,
    undefined,
    [],
  ]);
  assert.deepEqual(none.orElse(Some(1)), Some(1));
  assert.deepEqual(none.toRight("odd"), Left("odd"));
  assert.throws(() => none.get(), /^TypeError: Cannot get the value of None/);
});

Deno.test("sequence keeps the types of a tuple and of an array", () => {
  const pair = sequence([half(2), Option("a" as string)]);
  expectTypeOf(pair).toEqualTypeOf<Option<[number, string]>>();
  assert.deepEqual(pair, Some([1, "a"]));
  const many = sequence([2, 3].map(half));
  expectTypeOf(many).toEqualTypeOf<Option<number[]>>();
  assert.equal(many, None);
  // @ts-expect-error: an Either is not an Option
  assert.throws(() => sequence([Right(1)]), /is not an Option/);
});

Deno.test("sequence stops reading at the first None", () => {
  function* options() {
    yield half(2);
    yield half(3);
    never();
  }
  const result = sequence(options());
  expectTypeOf(result).toEqualTypeOf<Option<number[]>>();
  assert.equal(result, None);
});

Deno.test("mapN types each argument", () => {
  const result = mapN([Some("ab"), half(4)], (text, n) => text.repeat(n));
  expectTypeOf(result).toEqualTypeOf<Option<string>>();
  assert.deepEqual(result, Some("abab"));
  assert.equal(mapN([half(2), half(3)], never), None);
  // @ts-expect-error: the arguments are the wrong way round
  mapN([Some("a"), half(1)], (_n: number, _text: string) => 0);
});
