import assert from "node:assert/strict";
import {
  CancellationError,
  Channel,
  ChannelClosedError,
  type Future,
  group,
  type Scope,
  TimeoutError,
  withTimeout,
} from "scalinata/concurrency";
import { forEachSeed, leaves, pause } from "./_schedule.ts";

type Attempt = (scope: Scope) => Promise<number | undefined>;

Deno.test("random channels deliver each accepted item once, in order", () =>
  forEachSeed([
    "sender cancelled",
    "sender refused",
    "sender timed out",
    "reader cancelled",
    "reader timed out",
    "cancelled before the call",
    "cancelled after the hand-over",
    "left in the buffer",
  ], async ({ random, pick, saw, check }) => {
    const capacity = pick([0, 1, 3, Infinity]);
    const channel = new Channel<number>(capacity);
    // Each list is in the order of the calls, which is the order of service.
    const sends: ReturnType<Attempt>[] = [];
    const reads: ReturnType<Attempt>[] = [];
    const futures: Future<unknown>[] = [];
    const cancelled = new Set<Future<unknown>>();

    const send = (item: number): Attempt => async (scope) => {
      const closed = channel.isClosed;
      await channel.send(item, scope);
      check(!closed, "a closed channel accepted an item");
      return item;
    };
    const read: Attempt = async (scope) =>
      random(2)
        ? (await channel.read(scope)).getOrElse(undefined)
        : (await channel.values(scope).next()).value;

    const wrap = (attempt: Attempt) =>
      pick<Attempt>([
        attempt,
        attempt,
        (scope) => scope.group(attempt),
        (scope) => withTimeout(scope, random(12), attempt),
        async (scope) => {
          scope.cancel();
          saw("cancelled before the call");
          const item = await attempt(scope);
          check(false, "a cancelled scope used the channel");
          return item;
        },
      ]);

    // The outcome is read from the future, where a cancellation could drop it.
    function start(scope: Scope, role: string, attempt: Attempt) {
      const future = scope.future(wrap(attempt));
      futures.push(future);
      return future.then((item) => {
        if (cancelled.has(future)) saw("cancelled after the hand-over");
        return item;
      }, (thrown) => {
        for (const error of leaves(thrown)) {
          if (error instanceof CancellationError) saw(`${role} cancelled`);
          else if (error instanceof TimeoutError) saw(`${role} timed out`);
          else if (error instanceof ChannelClosedError) {
            check(channel.isClosed, "an open channel refused an item");
            saw(`${role} refused`);
          } else throw error;
        }
        return undefined;
      });
    }

    await group(async (scope) => {
      for (let step = 0; step < 60; step++) {
        const choice = random(100);
        if (choice < 26) sends.push(start(scope, "sender", send(step)));
        else if (choice < 30) {
          if (!channel.isClosed && channel.trySend(step)) {
            sends.push(Promise.resolve(step));
          }
        } else if (choice < 55) reads.push(start(scope, "reader", read));
        else if (choice < 80) {
          const future = futures.at(-1 - random(4));
          if (future && !future.isCompleted) cancelled.add(future);
          future?.cancel();
        } else if (choice < 99) await pause(random(5));
        else channel.close();
      }
      // Closing must end every wait. If it is left open, the scope's end must.
      if (channel.isClosed) await Promise.all([...sends, ...reads]);
    });

    channel.close();
    const left = await Array.fromAsync(channel);
    if (left.length > 0) saw("left in the buffer");
    const items = async (all: typeof sends) =>
      (await Promise.all(all)).filter((item) => item !== undefined);
    assert.ok(left.length <= capacity, "it held more than its capacity");
    assert.deepEqual([...await items(reads), ...left], await items(sends));
  }));
