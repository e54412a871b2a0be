import assert from "node:assert/strict";
import { EventEmitter, on } from "node:events";
import { expectTypeOf } from "expect-type";
import {
  Channel,
  type Flow,
  flow,
  flowFrom,
  group,
  merge,
  parallelMap,
  withTimeoutOption,
} from "scalinata/concurrency";
import { None } from "scalinata/values";
import { errorsOf, failing, idle, thrownBy, virtually } from "./_support.ts";

const [first, second] = ["1st", "2nd"].map((m) => new Error(m));

Deno.test("sources and operators are exactly typed", async () => {
  const stream = ReadableStream.from([1, 2, 3]);
  const mixed = merge(stream, flowFrom(() => ["a"]))
    .parallelMap(2, (item) => Promise.resolve([item]));
  expectTypeOf(mixed.batch(2)).toEqualTypeOf<Flow<(number | string)[][]>>();
  expectTypeOf(merge([flowFrom([1n])])).toEqualTypeOf<Flow<bigint>>();
  assert.deepEqual((await mixed.toArray()).flat().sort(), [1, 2, 3, "a"]);
});

Deno.test("a source that answers late is closed and waited for", () =>
  virtually(async (outer, clock) => {
    async function* slow() {
      try {
        yield 1;
        await outer.sleep(99);
        yield 2;
      } finally {
        await outer.sleep(1000);
        await Promise.reject(second);
      }
    }
    const work = parallelMap(outer, slow(), 2, failing(first));
    assert.deepEqual(await errorsOf(work), [first, second]);
    assert.equal(clock.now, 1099);
  }));

Deno.test("a silent source holds up neither a time limit nor a failure", () =>
  virtually(async (scope, clock) => {
    const silent = flowFrom(async function* () {
      yield 1;
      await new Promise(() => {});
    });
    assert.equal(
      await withTimeoutOption(scope, 5, (s) => silent.toArray(s)),
      None,
    );
    assert.equal(clock.now, 105);
    const work = parallelMap(scope, silent, 2, failing(first));
    assert.equal(await thrownBy(work), first);
  }));

Deno.test("a source that can be interrupted stops at once, and keeps its items", () =>
  virtually(async (scope, clock) => {
    const [emitter, channel] = [new EventEmitter(), Channel.rendezvous()];
    for (
      const source of [on(emitter, "line"), channel, channel.values(scope)]
    ) {
      await withTimeoutOption(scope, 5, (s) => flowFrom(source).toArray(s));
    }
    assert.equal(clock.now, 15);
    assert.equal(emitter.listenerCount("line"), 0);
    assert.equal(channel.trySend(1), false);
  }));

Deno.test("a concurrent map holds no more items than its limit", () =>
  virtually(async (scope) => {
    for (const ordered of [true, false]) {
      let [held, most] = [0, 0];
      await flowFrom(Array(20).keys()).map((n) => {
        most = Math.max(most, ++held);
        return n;
      })
        .parallelMap(3, (n, scope) => scope.sleep(n === 0 ? 500 : 1), {
          ordered,
        })
        .collect((_, scope) => scope.sleep(10).then(() => held--), scope);
      assert.deepEqual([held, most], [0, 3]);
    }
  }));

Deno.test("a batch goes out when it is full, or its time after its first item", () =>
  virtually(async (scope, clock) => {
    const arrivals = flow<number>(async (emit, scope) => {
      for (const at of [0, 1, 2, 5, 14, 40, 60]) {
        await scope.sleep(at - clock.now);
        await emit(at);
      }
    });
    const seen = await arrivals.batch(3, 10)
      .map((batch) => `${batch} at ${clock.now}`).toArray(scope);
    assert.deepEqual(seen, [
      "0,1,2 at 2",
      "5,14 at 15",
      "40 at 50",
      "60 at 60",
    ]);
  }));

Deno.test("a full batch takes no item beyond its own", async () => {
  const channel = Channel.unbounded<number>();
  for (const n of [1, 2, 3]) channel.trySend(n);
  assert.deepEqual(await flowFrom(channel).batch(2).take(1).toArray(), [[
    1,
    2,
  ]]);
  channel.close();
  assert.deepEqual(await Array.fromAsync(channel), [3]);
});

Deno.test("a flow that is cut short never looks complete", async () => {
  const channel = Channel.unbounded<number>();
  channel.trySend(1);
  const careless = flow(async (emit, scope) => {
    await emit(await channel.read(scope));
    await channel.read(scope).catch(() => {});
  });
  for (const source of [careless, merge(careless, flow((_, s) => idle(s)))]) {
    const all = group((s) => withTimeoutOption(s, 1, (s) => source.toArray(s)));
    assert.equal(await all, None);
  }
});
