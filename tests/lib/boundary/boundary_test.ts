import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  boundary,
  isBreak,
  type Label,
  returning,
  throwReturn,
} from "scalinata/boundary";

function swallow(action: () => unknown): void {
  assert.throws(action, isBreak);
}

Deno.test("a sync body gives a value, an async one a promise", async () => {
  const sync = boundary<number>((label) => 1 + label.break(5));
  const later = boundary<string>(async (label) =>
    await null ?? label.break("none")
  );
  expectTypeOf(sync).toEqualTypeOf<number>();
  expectTypeOf(later).toEqualTypeOf<Promise<string>>();
  assert.deepEqual([sync, await later], [5, "none"]);
});

Deno.test("a body that only breaks is not taken for an async one", () => {
  const result = boundary<number>((label) => label.break(1));
  expectTypeOf(result).toEqualTypeOf<number>();
  assert.equal(result, 1);
});

Deno.test("literals and tuples keep their types, sync and async", async () => {
  const word = boundary<"a" | "b">(() => "a");
  const pair = boundary<[number, string]>(() => [1, "b"]);
  // deno-lint-ignore require-await
  const laterWord = boundary<"a" | "b">(async () => "a");
  const made = boundary<[number]>(() => new Promise((done) => done([1])));
  expectTypeOf(word).toEqualTypeOf<"a" | "b">();
  expectTypeOf(pair).toEqualTypeOf<[number, string]>();
  expectTypeOf(laterWord).toEqualTypeOf<Promise<"a" | "b">>();
  expectTypeOf(made).toEqualTypeOf<Promise<[number]>>();
  assert.deepEqual([word, pair, await laterWord, await made], [
    "a",
    [1, "b"],
    "a",
    [1],
  ]);
});

Deno.test("with no type argument a break carries no value", async () => {
  const sync = boundary((label) => label.break());
  const later = boundary(async (label) => {
    await null;
    label.break();
  });
  expectTypeOf(sync).toEqualTypeOf<void>();
  expectTypeOf(later).toEqualTypeOf<Promise<void>>();
  assert.deepEqual([sync, await later], [undefined, undefined]);
});

Deno.test("a break of the wrong type does not compile", () => {
  // @ts-expect-error: a string
  assert.equal(boundary<number>((label) => label.break("a")), "a");
  // @ts-expect-error: no value
  assert.equal(boundary<number>((label) => label.break()), undefined);
  expectTypeOf<Label<number | string>>().toExtend<Label<number>>();
  expectTypeOf<Label<number>>().not.toExtend<Label<number | string>>();
});

Deno.test("a break passes through inner boundaries, even of the same code", () => {
  const descend = (labels: Label<string>[]): string =>
    boundary<string>((label) =>
      labels.length === 4
        ? labels[1].break("!")
        : `${labels.length}${descend([...labels, label])}`
    );
  assert.equal(descend([]), "0!");
});

Deno.test("anything else that is thrown passes through untouched", async () => {
  for (const value of [new Error("own"), undefined, null, 0, { message: "" }]) {
    const fail = () => {
      throw value;
    };
    assert.equal(isBreak(value), false);
    assert.throws(() => boundary(fail), (thrown) => thrown === value);
    await assert.rejects(
      boundary(() => Promise.resolve().then(fail)),
      (thrown) => thrown === value,
    );
    assert.throws(() =>
      boundary((label) => {
        swallow(label.break);
        fail();
      }), (thrown) => thrown === value);
  }
});

Deno.test("a swallowed break is an error", async () => {
  assert.throws(() => boundary((label) => swallow(label.break)), /swallowed/);
  await assert.rejects(
    boundary<number>((label) =>
      Promise.resolve(1).then(label.break).catch(() => -1)
    ),
    /swallowed/,
  );
});

Deno.test("a second break does not hide a swallowed one", async () => {
  const twice = (first: Label, second: Label) => {
    swallow(first.break);
    second.break();
  };
  assert.throws(() => boundary((label) => twice(label, label)), /swallowed/);
  assert.throws(
    () => boundary((outer) => boundary((inner) => twice(inner, outer))),
    /swallowed/,
  );
  assert.throws(
    () => boundary((outer) => boundary((inner) => twice(outer, inner))),
    /swallowed/,
  );
  await assert.rejects(
    boundary(async (label) => twice(label, await label)),
    /swallowed/,
  );
});

Deno.test("of branches that all break, the first wins", async () => {
  const result = await boundary<number>(async (label) => {
    await Promise.all([1, 2, 3].map(async (n) => label.break(await n)));
    return -1;
  });
  assert.equal(result, 1);
});

Deno.test("a label is dead however its boundary ended", async () => {
  const labels: Label[] = [];
  const endings = [() => {}, (label: Label) => label.break(), assert.fail];
  for (const end of endings) {
    const body = (label: Label) => (labels.push(label), end(label as never));
    await Promise.allSettled([
      Promise.resolve().then(() => boundary(body)),
      boundary(async (label) => body(await label)),
    ]);
  }
  assert.equal(labels.length, 6);
  for (const label of labels) assert.throws(label.break, /already ended/);
});

Deno.test("a thenable is awaited like a promise", async () => {
  const result = boundary<number>((label) => ({ then: () => label.break(7) }));
  assert.ok(result instanceof Promise);
  assert.equal(await result, 7);
});

Deno.test("concurrent boundaries keep to themselves", async () => {
  const ns = Array.from({ length: 1000 }, (_, n) => n);
  const results = ns.map((n) =>
    boundary<number>(async (label) => {
      for (let i = 0; i < n % 7; i++) await null;
      return n % 2 ? label.break(n) : n;
    })
  );
  assert.deepEqual(await Promise.all(results), ns);
});

Deno.test("returning is a boundary under other names", async () => {
  const sync = returning<number>((returner) => throwReturn(returner, 1));
  const later = returning<number>(async (r) => r.throwReturn(await 2));
  expectTypeOf(sync).toEqualTypeOf<number>();
  expectTypeOf(later).toEqualTypeOf<Promise<number>>();
  assert.deepEqual([sync, await later], [1, 2]);
  assert.throws(() => returning((r) => swallow(r.throwReturn)), /swallowed/);
  // @ts-expect-error: a string
  returning<number>((returner) => throwReturn(returner, "a"));
});

Deno.test("boundary works in generic code", async () => {
  const leave = <A>(value: A): A => boundary<A>((label) => label.break(value));
  const stay = <A>(value: A): Promise<A> =>
    boundary<A>(async () => await value);
  assert.deepEqual([leave(1), await stay(2)], [1, 2]);
});
