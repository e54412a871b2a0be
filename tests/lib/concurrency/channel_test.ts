import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  CancellationError,
  Channel,
  ChannelClosedError,
  group,
  type Scope,
  withTimeout,
} from "scalinata/concurrency";
import { None, type Option, Some } from "scalinata/values";
import { thrownBy, turn } from "./_support.ts";

Deno.test("a sender waits exactly when the channel is full", async () => {
  const kinds: [Channel<number>, number][] = [
    [Channel.rendezvous(), 0],
    [Channel.buffered(3), 3],
    [Channel.unbounded(), 10],
  ];
  for (const [channel, room] of kinds) {
    await group(async (scope) => {
      let sent = 0;
      scope.future(async (scope) => {
        for (; sent < 10; sent++) await channel.send(sent, scope);
      });
      await turn();
      assert.equal(sent, room);
      assert.deepEqual(await channel.read(scope), Some(0));
      await turn();
      assert.equal(sent, Math.min(room + 1, 10));
    });
  }
});

Deno.test("any value is an item, and arrives untouched", async () => {
  const items = [undefined, null, None, Promise.resolve(1)];
  const channel = Channel.unbounded<unknown>();
  expectTypeOf(channel.read).returns.toEqualTypeOf<Promise<Option<unknown>>>();
  for (const item of items) await channel.send(item);
  channel.close();
  let count = 0;
  for await (const item of channel) assert.equal(item, items[count++]);
  assert.equal(count, 4);
});

Deno.test("closing delivers the buffer, refuses senders and wakes readers", async () => {
  const channel = Channel.buffered<number>(1);
  await channel.send(1);
  const waiting = channel.send(2);
  channel.close();
  channel.close();
  await assert.rejects(waiting, ChannelClosedError);
  await assert.rejects(channel.send(3), /ChannelClosedError: Cannot send/);
  assert.deepEqual(await Array.fromAsync(channel), [1]);

  const empty = new Channel<number>();
  const readers = [empty.read(), empty.read()];
  empty.close();
  assert.deepEqual(await Promise.all(readers), [None, None]);
});

Deno.test("a refused send that nobody awaits comes out of its scope", async () => {
  const channel = new Channel<number>();
  channel.close();
  const error = await thrownBy(group((scope) => void channel.send(1, scope)));
  assert.ok(error instanceof ChannelClosedError);
});

Deno.test("a cancelled reader takes no item, and a cancelled sender gives none", () =>
  group(async (scope) => {
    const channel = Channel.buffered<number>(1);
    const reader = scope.future((scope) => channel.read(scope));
    reader.cancel();
    assert.ok(channel.trySend(1));
    const sender = scope.future((scope) => channel.send(2, scope));
    sender.cancel();
    const late = scope.future((scope) => (scope.cancel(), channel.read(scope)));
    channel.close();
    for (const future of [reader, sender, late]) {
      await assert.rejects(future, CancellationError);
    }
    assert.deepEqual(await Array.fromAsync(channel), [1]);
  }));

Deno.test("a hand-over stands, however soon after it the cancellation comes", async () => {
  type Work = (scope: Scope) => Promise<unknown>;
  const wrappers: ((work: Work) => Work)[] = [
    (work) => work,
    (work) => (scope) => scope.group(work),
    (work) => async (scope) => await withTimeout(scope, 60_000, work),
  ];
  for (const wrap of wrappers) {
    for (let ticks = 0; ticks < 12; ticks++) {
      await group(async (scope) => {
        const channel = Channel.rendezvous<number>();
        const read = () => scope.future(wrap((s) => channel.read(s)));
        const send = () => scope.future(wrap((s) => channel.send(7, s)));
        const pairs = [[read(), send()], [send(), read()].reverse()];
        for (let i = 0; i < ticks; i++) await undefined;
        for (const future of pairs.flat()) future.cancel();
        for (const pair of pairs) {
          assert.deepEqual(await Promise.all(pair), [Some(7), undefined]);
        }
      });
    }
  }
});

Deno.test("readers and senders are served in the order they came", async () => {
  const numbers = Array.from({ length: 20_000 }, (_, i) => i);
  const channel = Channel.rendezvous<number>();
  const reads = numbers.map(() => channel.read());
  const sends = [...numbers, ...numbers].map((n) => channel.send(n));
  reads.push(...numbers.map(() => channel.read()));
  await Promise.all(sends);
  const items = (await Promise.all(reads)).map((item) => item.get());
  assert.deepEqual(items, [...numbers, ...numbers]);
});

Deno.test("a capacity must be a whole number from 0", () => {
  for (const capacity of [-1, 1.5, NaN, -Infinity, "2" as never]) {
    assert.throws(() => Channel.buffered(capacity), RangeError);
  }
});
