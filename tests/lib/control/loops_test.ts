import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary, isBreak } from "scalinata/boundary";
import { doWhile, loop, repeat, type Until } from "scalinata/control";

type Run = (count: number, body: () => unknown) => unknown;

/** Each loop, made to run `body` `count` times. */
const loops: Record<string, Run> = {
  repeat,
  loop: (count, body) =>
    loop((until) => {
      until(count-- === 0);
      return body();
    }),
  doWhile: (count, body) => doWhile(body, () => --count > 0),
};

for (const [name, run] of Object.entries(loops)) {
  Deno.test(`${name} needs no stack, sync or async`, async () => {
    let n = 0;
    assert.equal(run(200_000, () => n++), undefined);
    assert.equal(n, 200_000);
    assert.equal(await run(50_000, () => Promise.resolve(n++)), undefined);
    assert.equal(n, 250_000);
  });

  Deno.test(`${name} waits for each thenable before the next round`, async () => {
    const log: string[] = [];
    const thenable = {
      then: (done: () => void) => setTimeout(() => (log.push("end"), done())),
    };
    const results = [null, thenable, null, thenable];
    await run(4, () => (log.push("start"), results.shift()));
    assert.equal(log.join(" "), "start start end start start end");
  });

  Deno.test(`${name} lets errors and outer breaks through`, async () => {
    const error = new Error("own");
    const same = (thrown: unknown) => thrown === error;
    assert.throws(() => run(3, () => assert.fail(error)), same);
    await assert.rejects(
      run(3, () => Promise.reject(error)) as Promise<void>,
      same,
    );
    assert.equal(boundary<unknown>((label) => run(3, () => label.break(7))), 7);
    assert.equal(
      await boundary<unknown>((label) =>
        run(3, async () => label.break(await 7))
      ),
      7,
    );
  });
}

Deno.test("a loop's type says whether to await it", async () => {
  const yes = () => Promise.resolve(true);
  const no = () => Promise.resolve(false);
  expectTypeOf(repeat(1, () => 1)).toEqualTypeOf<void>();
  expectTypeOf(repeat(1, () => JSON.parse("1"))).toEqualTypeOf<void>();
  expectTypeOf(repeat(1, (i) => i ? yes() : i)).toEqualTypeOf<
    void | Promise<void>
  >();
  expectTypeOf(loop((until) => until(true))).toEqualTypeOf<void>();
  expectTypeOf(doWhile(() => 1, () => false)).toEqualTypeOf<void>();
  const promises = [
    repeat(1, yes),
    repeat(0, async () => await yes()),
    loop(async (until) => until(await yes())),
    doWhile(no, (more) => more),
    doWhile(() => 1, no),
  ];
  expectTypeOf(promises).toEqualTypeOf<Promise<void>[]>();
  assert.ok(promises.every((promise) => promise instanceof Promise));
  await Promise.all(promises);
});

Deno.test("repeat counts from 0 and refuses a bad count", () => {
  const seen: number[] = [];
  repeat(3, (i) => seen.push(i));
  repeat(0, (i) => seen.push(i));
  for (const count of [-1, 1.5, NaN, Infinity, "3" as never]) {
    assert.throws(
      () => repeat(count, (i) => seen.push(i)),
      /^RangeError: Cannot repeat/,
    );
  }
  assert.deepEqual(seen, [0, 1, 2]);
});

Deno.test("a swallowed until ends the loop with an error", () => {
  assert.throws(
    () => loop((until) => assert.throws(() => until(true), isBreak)),
    /swallowed/,
  );
});

Deno.test("an outer until leaves an inner loop, and is dead afterwards", () => {
  let kept: Until = () => {};
  loop((outer) => loop(() => (kept = outer)(true)));
  assert.throws(() => kept(true), /already ended/);
});
