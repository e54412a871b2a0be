import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { boundary } from "scalinata/boundary";
import { type Defer, withDefer } from "scalinata/control";

Deno.test("withDefer gives the body's result", async () => {
  const sync = withDefer(() => 1 + 1);
  const later = withDefer<string>(async () => await "a");
  expectTypeOf(sync).toEqualTypeOf<number>();
  expectTypeOf(later).toEqualTypeOf<Promise<string>>();
  assert.deepEqual([sync, await later], [2, "a"]);
});

Deno.test("every step runs in order, and no error is lost", async () => {
  const step = fc.record({ async: fc.boolean(), fails: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1 }), async (steps) => {
      const log: number[] = [];
      const [body, ...actions] = steps.map(({ async, fails }, i) => {
        const work = () => {
          log.push(i);
          if (fails) throw i;
          return "result";
        };
        return async ? () => Promise.resolve().then().then(work) : work;
      });
      const [outcome] = await Promise.allSettled([
        Promise.resolve().then(() =>
          withDefer((defer) => (actions.forEach(defer), body()))
        ),
      ]);
      const errors = [...steps.keys()].filter((i) => steps[i].fails);
      assert.deepEqual(log, [...steps.keys()]);
      if (outcome.status === "fulfilled") {
        assert.deepEqual([outcome.value, errors], ["result", []]);
      } else if (errors.length === 1) assert.equal(outcome.reason, errors[0]);
      else assert.deepEqual(outcome.reason.errors, errors);
    }),
    { seed: 1 },
  );
});

Deno.test("a thrown undefined is an error too", () => {
  const fail = () => {
    throw undefined;
  };
  assert.throws(
    () => withDefer((defer) => defer(fail)),
    (thrown) => thrown === undefined,
  );
});

Deno.test("a break goes on after the actions", async () => {
  const log: string[] = [];
  const result = await boundary<number>((label) =>
    withDefer(async (defer) => {
      defer(async () => log.push(await "closed"));
      return label.break(await 1);
    })
  );
  assert.deepEqual([result, log], [1, ["closed"]]);
});

Deno.test("an error takes the place of a break, whichever came first", () => {
  const error = new Error("own");
  const fail = () => assert.fail(error);
  const same = (thrown: unknown) => thrown === error;
  assert.throws(
    () =>
      boundary((label) => withDefer((defer) => (defer(fail), label.break()))),
    same,
  );
  assert.throws(
    () =>
      boundary((label) => withDefer((defer) => (defer(label.break), fail()))),
    same,
  );
});

Deno.test("an action may break, and the others still run", () => {
  let ran = false;
  const result = boundary<string>((label) =>
    withDefer((defer) => {
      defer(() => label.break("action"));
      defer(() => ran = true);
      return "body";
    })
  );
  assert.deepEqual([result, ran], ["action", true]);
});

Deno.test("an action may defer, without limit or stack", () => {
  let n = 0;
  withDefer((defer) => {
    const again = () => ++n < 200_000 && defer(again);
    defer(again);
  });
  assert.equal(n, 200_000);
});

Deno.test("a defer that comes too late is an error", async () => {
  const kept: Defer[] = [];
  withDefer((defer) => kept.push(defer));
  await withDefer(async (defer) => kept.push(await defer));
  assert.throws(() => withDefer((defer) => (kept.push(defer), assert.fail())));
  assert.equal(kept.length, 3);
  for (const defer of kept) {
    assert.throws(() => defer(() => {}), /already ended/);
  }
});
