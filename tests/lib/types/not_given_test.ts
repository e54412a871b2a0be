import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import type { NotGiven } from "../../../lib/types/mod.ts";

type Given = string | Date;
const keep = <T>(value: T & NotGiven<T, Given>): T => value;

Deno.test("NotGiven accepts other types and keeps them", () => {
  const kept = keep({ id: 1 });
  expectTypeOf(kept).toEqualTypeOf<{ id: number }>();
  assert.deepEqual(kept, { id: 1 });
  assert.equal(keep(null), null);
  expectTypeOf<NotGiven<unknown, Given>>().toBeUnknown();
  expectTypeOf<NotGiven<string, never>>().toBeUnknown();
});

Deno.test("NotGiven refuses a given type, its subtypes and unions with it", () => {
  expectTypeOf<NotGiven<Date, Given>>().toBeNever();
  expectTypeOf<NotGiven<"a", Given>>().toBeNever();
  expectTypeOf<NotGiven<number | Date, Given>>().toBeNever();
  // @ts-expect-error: a string is given
  keep("a");
  // @ts-expect-error: it may be a string
  keep(1 as number | string);
  // @ts-expect-error: `any` may be a string
  keep(JSON.parse("1"));
  // @ts-expect-error: a type parameter may be a string
  void (<T>(value: T) => keep(value));
});
