import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  CancellationError,
  type Flow,
  flow,
  group,
  ScopeClosedError,
  zip,
} from "scalinata/concurrency";
import {
  errorsOf,
  failing,
  idle,
  thrownBy,
  turn,
  untilCancelled,
} from "./_support.ts";

const [first, second] = ["1st", "2nd"].map((m) => new Error(m));

const of = <T>(...items: T[]) =>
  flow<T>(async (emit) => {
    for (const item of items) await emit(item);
  });

/** Counts from 1 for ever, and logs what it does. */
const counter = (log: unknown[], cleanUp: () => unknown = turn) =>
  flow<number>(async (emit) => {
    try {
      for (let n = 1;; n++) {
        log.push(n);
        await emit(n);
      }
    } finally {
      await cleanUp();
      log.push("stopped");
    }
  });

Deno.test("operators keep the order and the types", async () => {
  const result = of<number | string>(1, "x", 2)
    .filter((item) => typeof item === "number")
    .flatMap((n) => of(n, n * 10))
    .filter((n) => Promise.resolve(n !== 10))
    .map((n, scope) => scope.sleep(0).then(() => `${n}`));
  expectTypeOf(result).toEqualTypeOf<Flow<string>>();
  assert.deepEqual(await result.toArray(), ["1", "2", "20"]);
  assert.deepEqual(await Array.fromAsync(result), ["1", "2", "20"]);
  assert.deepEqual(await result.take(9).take(2).toArray(), ["1", "2"]);
  assert.deepEqual(await result.take(2).take(2).toArray(), ["1", "2"]);
});

Deno.test("a flow is cold, and stopping early stops it without running ahead", async () => {
  const log: unknown[] = [];
  const numbers = counter(log).map((n) => n);
  await turn();
  assert.deepEqual(log, []);
  assert.deepEqual(await numbers.take(2).toArray(), [1, 2]);
  assert.deepEqual(log.splice(0), [1, 2, "stopped"]);
  for await (const n of numbers) {
    await turn();
    if (n === 2) break;
  }
  assert.deepEqual(log, [1, 2, "stopped"]);
});

Deno.test("a producer's failure comes after its items", async () => {
  const broken = flow<number>((emit) => emit(1).then(failing(first)));
  const seen: number[] = [];
  const looping = async () => {
    for await (const n of broken) seen.push(n);
  };
  assert.equal(await thrownBy(looping()), first);
  assert.equal(
    await thrownBy(broken.take(5).collect((n) => seen.push(n))),
    first,
  );
  assert.deepEqual(seen, [1, 1]);
});

Deno.test("a producer cannot swallow its collector's failure", async () => {
  let calls = 0;
  const careless = flow<number>(async (emit) => {
    for (const n of [1, 2]) await emit(n).catch(() => {});
  });
  const work = careless.collect(() => (calls++, failing(first)()));
  assert.equal(await thrownBy(work), first);
  assert.equal(calls, 1);
});

Deno.test("a failure in the producer's clean-up is not lost, and hides none", async () => {
  const broken = counter([], failing(second));
  assert.equal(await thrownBy(broken.take(1).toArray()), second);
  assert.deepEqual(await errorsOf(broken.collect(failing(first))), [
    first,
    second,
  ]);
  const leaving = async () => {
    for await (const _ of broken) break;
  };
  assert.equal(await thrownBy(leaving()), second);
  const throwing = group(async (scope) => {
    for await (const _ of broken.values(scope)) throw first;
  });
  assert.deepEqual(await errorsOf(throwing), [first, second]);
});

Deno.test("emits that overlap, or that nobody awaits, take turns", async () => {
  const log: string[] = [];
  await flow<number>(async (emit, scope) => {
    await zip([1, 2].map((n) => scope.future(() => emit(n))));
    emit(3);
    emit(4);
  }).collect(async (n) => {
    log.push(`${n}(`);
    await turn();
    log.push(")");
  });
  assert.equal(log.join(""), "1()2()3()4()");
});

Deno.test("emitting after the end is refused", async () => {
  let leaked!: (n: number) => Promise<void>;
  await flow<number>((emit) => leaked = emit).toArray();
  await assert.rejects(leaked(1), ScopeClosedError);
});

Deno.test("a collection ends with its scope, even an abandoned one", async () => {
  const log: unknown[] = [];
  await group(async (scope) => {
    await counter(log).values(scope).next();
    const silent = flow(() => {}).flatMap(() => of(1));
    assert.deepEqual(await silent.toArray(scope), []);
    const waiting = flow((_, s) => untilCancelled(() => log.push("woken"))(s));
    const collectors = [
      scope.future((scope) => Array.fromAsync(waiting.values(scope))),
      scope.future((scope) => of(1).take(1).collect((_, s) => idle(s), scope)),
    ];
    await turn();
    for (const collector of collectors) {
      collector.cancel();
      await assert.rejects(collector, CancellationError);
    }
  });
  assert.deepEqual(log, [1, "woken", "stopped"]);
});
