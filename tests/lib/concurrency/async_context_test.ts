import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import {
  acquire,
  Channel,
  flow,
  flowFrom,
  group,
  parallelMap,
  RateLimiter,
  retry,
  type Scope,
  select,
  Semaphore,
} from "scalinata/concurrency";
import { idle, turn, virtually } from "./_support.ts";

const user = new AsyncLocalStorage<string>();
const who = () => user.getStore();

type Reader = (channel: Channel<number>, scope: Scope) => unknown;

const readers: Record<string, Reader> = {
  "select": (channel, scope) => select(scope, channel.onRead(who)),
  "read().then": (channel, scope) => channel.read(scope).then(who),
  "read().then with no scope": (channel) => channel.read().then(who),
  "a longer chain": (channel, scope) => channel.read(scope).catch().then(who),
  "a future's case": (channel, scope) => {
    const done = scope.promise();
    user.run("other", () => channel.read().then(() => done.resolve()));
    return select(scope, done.future.onValue(who));
  },
  "a cancelled wait": (channel, scope) => {
    const future = scope.future(idle);
    user.run("other", () => channel.read().then(() => future.cancel()));
    return future.catch(who);
  },
  "parallelMap": async (channel, scope) =>
    (await parallelMap(scope, channel, 1, who))[0],
  "a flow's parallelMap and batch": async (channel, scope) =>
    (await flowFrom(channel).batch(1).parallelMap(1, who).toArray(scope))[0],
  "a collector": async (channel, scope) => {
    const events = flow((emit) =>
      user.run("other", () => channel.read().then(emit))
    );
    return (await events.map(who).toArray(scope))[0];
  },
  "a semaphore": (channel, scope) => {
    const lock = new Semaphore(1);
    user.run("other", () => lock.withPermit(scope, (s) => channel.read(s)));
    return lock.withPermit(scope, who);
  },
  "a retry": (channel, scope) =>
    retry(scope, { delay: 0 }, (scope, attempt) => {
      if (attempt > 1) return who();
      return channel.read(scope).then(() => Promise.reject(0));
    }),
};

for (const [name, read] of Object.entries(readers)) {
  Deno.test(`a reader keeps its async context: ${name}`, async () => {
    const channel = Channel.rendezvous<number>();
    const seen = user.run("reader", () => group((s) => read(channel, s)));
    await turn();
    user.run("sender", () => (channel.trySend(1), channel.close()));
    assert.equal(await seen, "reader");
  });
}

Deno.test("a turn and a release come in the context that asked for them", async () => {
  const seen: unknown[] = [];
  const limiter = new RateLimiter({ limit: 1, per: 10 });
  await virtually((scope) =>
    Promise.all(["a", "b", "c"].map((name) =>
      user.run(name, async () => {
        await limiter.acquire(scope).then(() => seen.push(who()));
        await acquire(scope, who, () => seen.push(who()));
      })
    ))
  );
  assert.equal(seen.join(""), "abccba");
});
