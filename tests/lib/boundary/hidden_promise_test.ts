import assert from "node:assert/strict";
import { inspect } from "node:util";
import {
  boundary,
  breakable,
  doWhile,
  either,
  loop,
  optional,
  repeat,
  returning,
  Right,
  Some,
  Success,
  Try,
  tryBreakable,
  withDefer,
} from "scalinata";

type Job = () => void;

const error = new Error("lost");
const fails: Job = () => Promise.reject(error);
const works: Job = () => Promise.resolve();

/** Each takes the result of a block for a plain one. */
const uses: ((job: Job) => unknown)[] = [
  (job) => Try(job).isFailure,
  (job) => Try(job).isSuccess,
  (job) => Try(job).getOrElse(0),
  (job) => `${Try(job)}`,
  (job) => Success(1).flatMap(() => Try(job)).isFailure,
  (job) => either(job).isLeft,
  (job) => either(job).value,
  (job) => either((ok) => ok(either(job))),
  (job) => optional(job).isDefined,
  (job) => optional((ok) => (ok(optional(job)), "done")),
  (job) => optional(job).map(String),
  (job) => `${tryBreakable(job).catchBreak(() => "stopped")}`,
  (job) => withDefer((defer) => (defer(job), 1)) + 1,
  (job) => withDefer((defer) => (defer(job), { rows: 1 })).rows,
  (job) => withDefer((defer) => (defer(job), [1])).length,
  (job) => withDefer((defer) => (defer(job), "a"))[0],
  (job) => withDefer((defer) => (defer(job), [1, 2]))[1],
  (job) => [...withDefer((defer) => (defer(job), [1]))],
];

Deno.test("a result that is a hidden promise refuses to be used", () => {
  for (const use of uses) {
    use(() => {});
    for (const job of [fails, works]) {
      assert.throws(() => use(job), /^TypeError: .*it is a promise/, `${use}`);
    }
  }
});

Deno.test("so does one behind a type parameter", () => {
  const failed = <A>(job: () => A) => Try(job).isFailure;
  assert.equal(failed(() => 1), false);
  assert.throws(() => failed(() => Promise.reject(error)), TypeError);
});

Deno.test("the job's own error is the cause of the refusal", async () => {
  let cause;
  try {
    either(fails).isLeft;
  } catch (refusal) {
    cause = (refusal as Error).cause;
  }
  await assert.rejects(cause as Promise<never>, (thrown) => thrown === error);
});

Deno.test("to code that awaits it, it is a native promise", async () => {
  const one = () => Promise.resolve(1);
  const promises = [Try(one), either(one), optional(one)];
  for (const promise of promises) {
    assert.ok(promise instanceof Promise);
    assert.equal(Promise.resolve(promise), promise);
    assert.match(inspect(promise), /^Promise \{/);
    assert.match(inspect(Object.freeze(promise)), /^Promise \{/);
  }
  assert.deepEqual(await Promise.all(promises), [
    Success(1),
    Right(1),
    Some(1),
  ]);
  assert.equal(await withDefer((defer) => (defer(one), 2)), 2);
});

Deno.test("it has no members of the plain result, and can be given some", () => {
  const promise = Try(() => Promise.resolve(1));
  assert.equal("value" in promise || "isSuccess" in promise, false);
  assert.equal(Object.assign(promise, { value: 2 }).value, 2);
});

Deno.test("withDefer's promise refuses any field after a sync body threw", async () => {
  const read = () =>
    withDefer((defer): { rows: number } => {
      defer(works);
      throw error;
    });
  assert.throws(() => read().rows, /^TypeError: .*it is a promise/);
  await assert.rejects(async () => await read(), (thrown) => thrown === error);
});

Deno.test("a block with no result hands the job's failure on", async () => {
  const results: unknown[] = [
    boundary(fails),
    returning(fails),
    breakable(fails),
    withDefer(fails),
    repeat(2, fails),
    loop(fails),
    doWhile(fails, () => true),
  ];
  assert.deepEqual(
    await Promise.allSettled(results),
    results.map(() => ({ status: "rejected", reason: error })),
  );
});
