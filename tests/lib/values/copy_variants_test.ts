import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { copy } from "scalinata/values";

type Order =
  | { is: "open"; id: number }
  | { is: "paid"; id: number }
  | { is: "sent"; id: number; weight: number };
type Cell = { kind: "n"; value: number } | { kind: "s"; value: string };

const order = { is: "open", id: 1 } as Order;
const cell = { kind: "n", value: 1 } as Cell;

Deno.test("copy refuses a change that leaves half of a variant", () => {
  // @ts-expect-error: an open order has no weight
  assert.deepEqual(copy(order, { is: "sent" }), { is: "sent", id: 1 });
  // @ts-expect-error: the other order may be a sent one
  copy(order, { is: order.is });
  // @ts-expect-error: the cell may hold numbers
  copy(cell, { value: "a" });
  // @ts-expect-error: the value may be a number
  copy(cell, { kind: "s" });
  // @ts-expect-error: the two do not go together
  copy(cell, { kind: "s", value: 1 });
  // @ts-expect-error: a misspelt field
  copy(order, { di: 2 });
});

Deno.test("copy makes any change that leaves a whole variant", () => {
  expectTypeOf(copy(order, { id: 2 })).toEqualTypeOf<Order>();
  assert.deepEqual(copy(order), order);
  assert.deepEqual(copy(order, { is: "paid" }), { is: "paid", id: 1 });
  assert.deepEqual(copy(cell, { kind: "s", value: "a" }).value, "a");
});

Deno.test("copy works in generic code", () => {
  type Loaded<A> = { id: number } & ({ is: "no" } | { is: "yes"; data: A });
  class Counter {
    private step = 1;
    count = 0;
    with<K extends keyof Counter>(changes: Pick<Counter, K>): Counter {
      return copy<Counter, K>(this, changes);
    }
    like(other: this): this {
      return copy(this, { count: other.count as this["count"] });
    }
    next() {
      return this.with({ count: this.count + this.step });
    }
  }
  const generic = [
    <T extends object, K extends keyof T>(a: T, b: Pick<T, K>): T => copy(a, b),
    <T extends { id: number }>(a: T, id: T["id"]): T => copy(a, { id }),
    <T extends object>(a: T): T => copy(a),
    <T extends object>(a: Readonly<T>, b: Readonly<T>) => copy(a, b),
    <T>(a: T & { id: 1 }, id: (T & { id: 1 })["id"]) => copy(a, { id }),
    <A>(box: { item: A }, item: A) => copy(box, { item }),
    <A>(loaded: Loaded<A>): Loaded<A> => copy(loaded, { id: 2 }),
    <K extends "id">(a: Order, b: Pick<Order, K>): Order => copy(a, b),
  ] as const;
  assert.deepEqual(generic[1]({ id: 1 }, 2), { id: 2 });
  assert.equal(new Counter().like(new Counter().next()).count, 1);
});
