import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { breakable, Breaks, isBreak, tryBreakable } from "scalinata/boundary";

const swallow = (breaks: Breaks) => assert.throws(breaks.break, isBreak);

Deno.test("breakable gives nothing, or a promise of nothing", async () => {
  const sync = breakable((breaks) => breaks.break());
  const later = breakable(async (breaks) => (await breaks).break());
  expectTypeOf(sync).toEqualTypeOf<void>();
  expectTypeOf(later).toEqualTypeOf<Promise<void>>();
  assert.deepEqual(
    [sync, await later, breakable(() => 1)],
    Array(3).fill(undefined),
  );
});

Deno.test("the nearest block of the same Breaks catches a break", () => {
  const [shared, other] = [new Breaks(), new Breaks()];
  const log: string[] = [];
  shared.breakable(() => {
    shared.breakable(shared.break);
    log.push("after inner");
    other.breakable(shared.break);
    log.push("after other");
  });
  assert.deepEqual(log, ["after inner"]);
});

Deno.test("concurrent blocks can share one Breaks", async () => {
  const breaks = new Breaks();
  const results = [3, 0, 2, 1, 5, 4].map((n) =>
    breaks.tryBreakable(async () => {
      for (let i = 0; i < n; i++) await null;
      return n % 2 ? breaks.break() : n;
    }).catchBreak(() => "odd")
  );
  expectTypeOf(results).toEqualTypeOf<Promise<string | number>[]>();
  assert.deepEqual(await Promise.all(results), ["odd", 0, 2, "odd", "odd", 4]);
});

Deno.test("branches of one block may all break", async () => {
  const result = await tryBreakable((breaks) =>
    Promise.all([1, 2].map(async () => (await breaks).break()))
  ).catchBreak(() => "stopped");
  assert.equal(result, "stopped");
});

Deno.test("a break in the handler leaves the next block out", () => {
  const breaks = new Breaks();
  const result = breaks.tryBreakable(() =>
    breaks.tryBreakable(breaks.break).catchBreak(breaks.break)
  ).catchBreak(() => "outer");
  assert.equal(result, "outer");
});

Deno.test("a swallowed break is reported once", async () => {
  const breaks = new Breaks();
  const bodies = [
    () => swallow(breaks),
    () => (swallow(breaks), breaks.break()),
    () => breaks.breakable(() => swallow(breaks)),
  ];
  for (const body of bodies) {
    assert.throws(() => breaks.breakable(body), /swallowed/);
    await assert.rejects(
      breaks.breakable(() => Promise.resolve().then(body)),
      /swallowed/,
    );
    assert.equal(breaks.tryBreakable(() => 1).catchBreak(() => 2), 1);
  }
});

Deno.test("an error passes through, and ends the block", () => {
  const breaks = new Breaks();
  const error = new Error("own");
  assert.throws(() =>
    breaks.breakable(() => {
      swallow(breaks);
      throw error;
    }), (thrown) => thrown === error);
  assert.throws(breaks.break, /no breakable block/);
});
