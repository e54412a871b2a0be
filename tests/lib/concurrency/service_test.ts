import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import { boundary } from "scalinata/boundary";
import {
  acquire,
  CancellationError,
  Channel,
  group,
  produce,
  RateLimiter,
  retry,
  type Scope,
  select,
  Semaphore,
  TimeoutError,
  VirtualClock,
  withTimeout,
  withTimeoutOption,
  zip,
} from "scalinata/concurrency";
import { None } from "scalinata/values";
import {
  errorsOf,
  failing,
  idle,
  leavingNoTimer,
  thrownBy,
  turn,
  untilCancelled,
  virtually,
} from "./_support.ts";

const [first, second, third] = ["1st", "2nd", "3rd"].map((m) => new Error(m));
const failFast = { failFast: true };

Deno.test("results are exactly typed", () =>
  group((scope) => {
    expectTypeOf(retry(scope, {}, () => Promise.resolve(1)))
      .toEqualTypeOf<Promise<number>>();
    expectTypeOf(new Semaphore(1).withPermit(scope, () => "a"))
      .toEqualTypeOf<Promise<string>>();
    expectTypeOf(acquire(scope, () => Promise.resolve(1n), (n) => n + 1n))
      .toEqualTypeOf<Promise<bigint>>();
    expectTypeOf(produce<string>(scope, (send) => send("a")))
      .toEqualTypeOf<Channel<string>>();
  }));

Deno.test("a group that fails fast stops at a failure that nobody awaits", async () => {
  const work = group((scope) => {
    scope.future(untilCancelled(failing(second)));
    scope.future(failing(first));
    return idle(scope);
  }, failFast);
  assert.deepEqual(await errorsOf(work), [first, second]);

  const starts: ((scope: Scope) => unknown)[] = [
    (scope) => scope.promise().reject(first),
    (scope) => scope.future(() => 1).then(failing(first)),
    (scope) => zip(scope.future(failing(first)), scope.future(idle)),
    (scope) => produce(scope, failing(first)).read(scope),
  ];
  for (const start of starts) {
    const inner = (scope: Scope) => (start(scope), idle(scope));
    const work = group((scope) => scope.group(inner, failFast));
    assert.equal(await thrownBy(work), first);
  }
});

Deno.test("a group that fails fast passes a break on, and outlives a cancel", async () => {
  const left = await boundary<unknown>((label) =>
    group(async (scope) => {
      scope.future(idle).cancel();
      await scope.group((inner) => inner.future(failing(first)).catch(String));
      assert.equal(scope.isCancelled, false);
      scope.future(() => label.break("left"));
      await idle(scope);
    }, failFast)
  );
  assert.equal(left, "left");
});

Deno.test("a channel's error reaches every waiting reader", () =>
  group(async (scope) => {
    const channel = Channel.rendezvous();
    const readers = [
      channel.read(scope),
      channel.read(),
      channel.values(scope).next(),
      select(scope, channel.onRead(String)),
    ].map(thrownBy);
    channel.fail(undefined);
    assert.deepEqual(await Promise.all(readers), Array(4).fill(undefined));
    await assert.rejects(select(scope, channel.onRead(String)));
  }));

Deno.test("a producer's failure comes out once, whoever gets it", async () => {
  const broken = (scope: Scope) =>
    produce(scope, (send) => send(1).then(failing(first)));
  const toEnd = (scope: Scope) => Array.fromAsync(broken(scope).values(scope));
  assert.equal(await thrownBy(group(toEnd)), first);
  assert.equal(await group((scope) => thrownBy(toEnd(scope))), first);
  const unread = group((scope) => broken(scope).read(scope).then(turn));
  assert.equal(await thrownBy(unread), first);
});

Deno.test("resources go in reverse order, after the futures, and lose no failure", async () => {
  const log: string[] = [];
  const work = virtually(async (scope) => {
    for (const error of [third, second]) {
      await acquire(scope, () => error, async (error, scope) => {
        await scope.sleep(error === second ? 9 : 1);
        log.push(error.message);
        throw error;
      });
    }
    scope.future(untilCancelled(() => turn().then(() => log.push("future"))));
    throw first;
  });
  assert.deepEqual(await errorsOf(work), [first, second, third]);
  assert.deepEqual(log, ["future", "2nd", "3rd"]);
});

Deno.test("a resource that arrives after a timeout is released before it is thrown", () =>
  virtually(async (outer) => {
    const log: string[] = [];
    const open = (name: string, ms: number, scope: Scope) =>
      acquire(scope, () => outer.sleep(ms), () => log.push(name));
    const work = withTimeout(outer, 5, async (scope) => {
      await open("early", 1, scope);
      await open("late", 50, scope);
      log.push("used");
    });
    await assert.rejects(work, TimeoutError);
    assert.deepEqual(log, ["late", "early"]);
  }));

Deno.test("a release that uses the closing scope fails, and says so", async () => {
  const work = group((outer) => acquire(outer, String, () => outer.sleep(1)));
  await assert.rejects(work, /cut short/);
});

Deno.test("an attempt has cleaned up before the wait, and an hour takes no time", () =>
  virtually(async (scope, clock) => {
    const log: string[] = [];
    const work = retry(scope, { delay: 1_200_000 }, async (scope, n) => {
      await acquire(scope, String, () => log.push(`${n} at ${clock.now}`));
      throw [first, second, third][n - 1];
    });
    assert.equal(await thrownBy(work), third);
    assert.deepEqual(log, ["1 at 0", "2 at 1200000", "3 at 3600000"]);
  }));

Deno.test("retry stops with its scope, in an attempt or a wait", () =>
  leavingNoTimer(() =>
    group(async (scope) => {
      for (const attempt of [idle, failing(first)]) {
        let attempts = 0;
        const result = await withTimeoutOption(scope, 1, (scope) =>
          retry(scope, { delay: 60_000 }, (s) => (attempts++, attempt(s))));
        assert.deepEqual([result, attempts], [None, 1]);
      }
      const broken = (scope: Scope) =>
        retry(scope, {}, untilCancelled(failing(second)));
      assert.equal(await thrownBy(withTimeoutOption(scope, 1, broken)), second);
    })
  ));

Deno.test("retry tries again after another scope's deadline", () =>
  group(async (scope) => {
    const result = await retry(
      scope,
      { delay: 0 },
      (_, n) =>
        group(() => n, { signal: n < 3 ? AbortSignal.abort() : undefined }),
    );
    assert.equal(result, 3);
  }));

Deno.test("a callback of retry that throws hides no failure", async () => {
  const raise = () => {
    throw second;
  };
  for (
    const options of [{ when: raise }, { onRetry: raise }, {
      retryAfter: raise,
    }]
  ) {
    const work = group((scope) => retry(scope, options, failing(first)));
    assert.deepEqual(await errorsOf(work), [second, first]);
  }
});

Deno.test("a permit that is given to a cancelled waiter goes to the next", () =>
  group(async (scope) => {
    const lock = new Semaphore(1);
    const held = scope.promise();
    const holder = lock.withPermit(scope, () => held.future);
    for (let ticks = 0; ticks < 12; ticks++) {
      const waiter = scope.future((scope) => lock.withPermit(scope, idle));
      held.resolve();
      for (let i = 0; i < ticks; i++) await undefined;
      waiter.cancel();
      await assert.rejects(waiter, CancellationError);
      await holder;
      assert.deepEqual([lock.available, lock.waiting], [1, 0]);
    }
  }));

Deno.test("a rate limiter keeps its limit in every window, and its order", () =>
  virtually(async (scope, clock) => {
    const limiter = new RateLimiter({ limit: 3, per: 100 });
    const arrivals = [0, 90, 90, 95, 101, 101, 102, 500];
    const starts = await zip(
      arrivals.map((at) =>
        scope.future(async (scope) => {
          await scope.sleep(at);
          await limiter.acquire(scope);
          return clock.now;
        })
      ),
    );
    assert.deepEqual(starts, [0, 90, 90, 100, 190, 190, 200, 500]);
  }));

Deno.test("a rate limiter leaves no timer, and counts on each clock apart", async () => {
  const limiter = new RateLimiter({ limit: 1, per: 60_000 });
  await leavingNoTimer(() =>
    group(async (scope) => {
      await limiter.acquire(scope);
      limiter.acquire(scope);
    })
  );
  assert.ok(await virtually((scope) => limiter.tryAcquire(scope)));
});

Deno.test("a virtual clock fires many timers in order, and only for its group", async () => {
  const clock = new VirtualClock();
  const times = Array.from({ length: 500 }, (_, i) => i * 7919 % 101);
  const fired: number[] = [];
  await group(async (scope) => {
    await scope.group(
      (scope) =>
        zip(
          times.map((ms) =>
            scope.future((s) => s.sleep(ms).then(() => fired.push(clock.now)))
          ),
        ),
      { clock },
    );
    await scope.sleep(1);
  });
  assert.deepEqual(fired, times.toSorted((a, b) => a - b));
  assert.equal(clock.now, 100);
});
