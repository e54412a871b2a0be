import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { setTimeout as nodeSleep } from "node:timers/promises";
import { expectTypeOf } from "expect-type";
import {
  CancellationError,
  type Future,
  group,
  orWithCancel,
  type Scope,
  ScopeClosedError,
  Task,
  uninterruptible,
} from "scalinata/concurrency";
import {
  errorsOf,
  failing,
  idle,
  leavingNoTimer,
  thrownBy,
  turn,
  untilCancelled,
} from "./_support.ts";

const [first, second, third] = ["1st", "2nd", "3rd"].map((m) => new Error(m));

Deno.test("the quick future wins, and the slow one leaves no timer", () =>
  leavingNoTimer(async () => {
    const result = await group(async (scope) => {
      const slow = scope.future(async (scope) => {
        await scope.sleep(1000);
        return 1;
      });
      // deno-lint-ignore require-await
      const quick = scope.future(async () => 2);
      return await orWithCancel(slow, quick);
    });
    expectTypeOf(result).toEqualTypeOf<number>();
    assert.equal(result, 2);
  }));

Deno.test("a future behaves as a promise", () =>
  group(async (scope) => {
    const one = scope.future(() => Promise.resolve(1));
    expectTypeOf(one).toEqualTypeOf<Future<number>>();
    expectTypeOf(one).toExtend<Promise<number>>();
    assert.equal(await one.then().then((n) => Promise.resolve(n + 1)), 2);
    assert.equal(await one.catch(() => 0).finally(() => 5), 1);
    assert.deepEqual(await Promise.all([one, one]), [1, 1]);
    assert.equal(await scope.future(failing(first)).catch((e) => e), first);
    assert.equal(await thrownBy(one.finally(failing(second))), second);

    const order: string[] = [];
    const late = one.then(() => order.push("callback"));
    order.push("caller");
    await late;
    assert.deepEqual(order, ["caller", "callback"]);
  }));

Deno.test("a future can be awaited after its scope has closed", async () => {
  const [done, cut] = await group((scope) => [
    scope.future(() => 1),
    scope.future(idle),
  ]);
  assert.equal(await done, 1);
  await assert.rejects(cut, CancellationError);
});

Deno.test("a group waits for the async clean-up of every descendant", async () => {
  for (const end of [() => {}, failing(first)]) {
    const log: string[] = [];
    const slowly = (name: string) =>
      untilCancelled(() => turn().then(() => log.push(name)));
    await group((scope) => {
      scope.future((scope) => {
        scope.future(slowly("grandchild"));
        return slowly("child")(scope);
      });
      return end();
    }).catch((error) => assert.equal(error, first));
    assert.deepEqual(log.toSorted(), ["child", "grandchild"]);
  }
});

Deno.test("chains that nobody awaits stay in the scope", async () => {
  const log: string[] = [];
  await group((scope) => {
    scope.sleep(1000).then(() => log.push("never"));
    scope.future(idle).finally(() => turn().then(() => log.push("finally")));
  });
  assert.deepEqual(log, ["finally"]);
  const passedOn = group((scope) => void scope.future(failing(first)).then());
  assert.equal(await thrownBy(passedOn), first);
  const fromCallback = group((scope) => {
    scope.future(() => 1).then(failing(second));
  });
  assert.equal(await thrownBy(fromCallback), second);
});

Deno.test("whatever is thrown comes out as it is", async () => {
  for (const value of [undefined, null, 0, "", Object.create(null), first]) {
    const raise = () => {
      throw value;
    };
    assert.equal(await thrownBy(group(raise)), value);
    assert.equal(await thrownBy(group((s) => s.future(raise))), value);
    assert.equal(await thrownBy(group((s) => void s.future(raise))), value);
    const inCleanUp = group((s) => void s.future(untilCancelled(raise)));
    assert.equal(await thrownBy(inCleanUp), value);
  }
});

Deno.test("a failure that was caught, however late, is not reported again", async () => {
  const result = await group(async (scope) => {
    const broken = scope.future(failing(first));
    await turn();
    return await broken.catch(() => "handled");
  });
  assert.equal(result, "handled");
});

Deno.test("a failure that several futures pass on is reported once", async () => {
  const work = group(async (scope) => {
    const broken = scope.future(failing(first));
    scope.future(() => broken);
    scope.future(() => broken);
    await turn();
    await broken;
  });
  assert.equal(await thrownBy(work), first);
});

Deno.test("failures in clean-up follow the first, in one flat list", async () => {
  const work = group((scope) => {
    scope.future((scope) => {
      scope.future(untilCancelled(() => turn().then(failing(third))));
      return untilCancelled(failing(second))(scope);
    });
    throw first;
  });
  assert.deepEqual(await errorsOf(work), [first, second, third]);
  await assert.rejects(work, {
    name: "AggregateError",
    message: /3 failures.*The first: 1st$/,
    cause: first,
  });
});

Deno.test("a cancelled future rejects, and its parent carries on", async () => {
  const result = await group(async (scope) => {
    const stubborn = scope.future(() => turn().then(() => "ignored"));
    const waiter = scope.future(() => stubborn);
    stubborn.cancel();
    assert.equal(stubborn.isCompleted, false);
    await assert.rejects(stubborn, { name: "CancellationError" });
    await turn();
    assert.ok(waiter.isCompleted);
    return scope.isCancelled;
  });
  assert.equal(result, false);
});

Deno.test("cancelling a finished future changes nothing", () =>
  group(async (scope) => {
    const done = scope.future(() => Promise.resolve(1));
    await done;
    done.cancel();
    assert.equal(await done, 1);
  }));

Deno.test("cancelling leaves the stack traces of other errors alone", async () => {
  await group((scope) => void scope.future(idle));
  assert.match(new Error().stack!, /group_test/);
});

Deno.test("the signal is real, and aborts with the scope", async () => {
  let early!: AbortSignal;
  const leaked = await group(async (scope) => {
    const child = scope.future((scope) => (early = scope.signal, idle(scope)));
    assert.ok(early instanceof AbortSignal && !early.aborted);
    child.cancel();
    assert.equal(early.reason, await thrownBy(child));
    assert.equal(scope.signal, scope.signal);
    assert.equal(scope.signal.aborted, false);
    return scope;
  });
  assert.ok(leaked.signal.aborted);
  assert.ok((await group((scope) => scope)).signal.aborted);
});

Deno.test("a cancelled fetch is no failure", async () => {
  const arrived = Promise.withResolvers<void>();
  const release = Promise.withResolvers<Response>();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => (arrived.resolve(), release.promise),
  );
  try {
    const [request] = await group(async (scope) => {
      const url = `http://127.0.0.1:${server.addr.port}/`;
      const request = scope.future(({ signal }) => fetch(url, { signal }));
      await Promise.race([arrived.promise, request]);
      return [request];
    });
    await assert.rejects(request, CancellationError);
  } finally {
    release.resolve(new Response());
    await server.shutdown();
  }
});

Deno.test("an AbortError is a cancellation only when it is ours", async () => {
  const bare = new DOMException("stopped", "AbortError");
  await group((scope) => {
    scope.future(({ signal }) => nodeSleep(60_000, 0, { signal }));
    scope.future(untilCancelled(failing(bare)));
  });
  const uncancelled = group(async (scope) => {
    scope.future(failing(bare));
    await turn();
  });
  assert.equal(await thrownBy(uncancelled), bare);
  const signal = AbortSignal.abort(first);
  const foreign = group((scope) => {
    scope.future(untilCancelled(() => nodeSleep(1, 0, { signal })));
  });
  await assert.rejects(foreign, { name: "AbortError", cause: first });
});

Deno.test("an outside signal cancels the group, and keeps no listener", async () => {
  const outside = new AbortController();
  const { signal } = outside;
  const listeners = () => getEventListeners(signal, "abort").length;
  await group(() => assert.equal(listeners(), 1), { signal });
  await thrownBy(group(failing(first), { signal }));
  assert.equal(listeners(), 0);

  const work = group((scope) => {
    scope.future(untilCancelled(() => signal.throwIfAborted()));
    return idle(scope);
  }, { signal });
  outside.abort(second);
  await assert.rejects(work, { name: "CancellationError", cause: second });
  await assert.rejects(group(() => assert.fail("ran"), { signal }), {
    name: "CancellationError",
    cause: second,
  });
  assert.equal(listeners(), 0);
});

Deno.test("a closed scope starts nothing, and says so", async () => {
  const scope = await group((scope) => scope);
  const body = () => assert.fail("ran");
  assert.throws(() => scope.future(body), /ScopeClosedError.*start a future/);
  assert.throws(() => scope.promise(), ScopeClosedError);
  await assert.rejects(scope.group(body), ScopeClosedError);
  await assert.rejects(scope.sleep(1), ScopeClosedError);
  await assert.rejects(scope.await(Promise.reject(first)), ScopeClosedError);
  await assert.rejects(uninterruptible(scope, body), ScopeClosedError);
});

Deno.test("clean-up starts futures only under uninterruptible", async () => {
  const log: string[] = [];
  await group((outer) => {
    outer.future(untilCancelled(async (scope) => {
      const body = () => log.push("refused");
      assert.throws(() => scope.future(body), CancellationError);
      assert.throws(() => outer.future(body), CancellationError);
      const word = await uninterruptible(scope, async (scope) => {
        await scope.sleep(1);
        return await scope.future(() => "saved");
      });
      log.push(word);
    }));
  });
  assert.deepEqual(log, ["saved"]);
});

Deno.test("uninterruptible in a finally block hides no failure", async () => {
  const work = group(async (scope) => {
    try {
      throw first;
    } finally {
      const shielded = uninterruptible(scope, (scope) => scope.sleep(1));
      scope.cancel();
      await shielded;
    }
  });
  assert.equal(await thrownBy(work), first);
});

Deno.test("nesting is not limited by the stack", async () => {
  const ways: ((scope: Scope, body: (s: Scope) => unknown) => unknown)[] = [
    (scope, body) => scope.future(body),
    (scope, body) => scope.group(body),
    (scope, body) => group(body, { signal: scope.signal }),
  ];
  for (const nest of ways) {
    const bottom = Promise.withResolvers<void>();
    let cleaned = 0;
    const descend = (left: number) => async (scope: Scope) => {
      try {
        if (left > 1) return await nest(scope, descend(left - 1));
        bottom.resolve();
        await idle(scope);
      } finally {
        cleaned++;
      }
    };
    await group((scope) => (scope.future(descend(20_000)), bottom.promise));
    assert.equal(cleaned, 20_000);
  }
});

Deno.test("a sleep beyond the range of setTimeout is taken in parts", async () => {
  const real = globalThis.setTimeout;
  const asked: number[] = [];
  Object.assign(globalThis, {
    setTimeout: (run: () => void, ms: number, ...args: []) => (
      asked.push(ms), real(run, 0, ...args)
    ),
  });
  try {
    await group((scope) => scope.sleep(2 ** 32));
    await group((scope) => scope.sleep(-5));
  } finally {
    globalThis.setTimeout = real;
  }
  assert.deepEqual(asked, [2 ** 31 - 1, 2 ** 31 - 1, 2, 0]);
});

Deno.test("bad arguments are refused", () =>
  group(async (scope) => {
    await assert.rejects(scope.sleep(NaN), /RangeError.*is NaN/);
    // @ts-expect-error: not a number
    await assert.rejects(scope.sleep("5"), /RangeError.*type string/);
    // @ts-expect-error: not a function
    assert.throws(() => scope.future(Promise.resolve()), /Pass a function/);
    // @ts-expect-error: not a function
    assert.throws(() => uninterruptible(scope, 1), /Pass a function/);
    const signal = new AbortController();
    // @ts-expect-error: not a signal
    await assert.rejects(group(() => 1, { signal }), /not an AbortSignal/);
  }));

Deno.test("scope.await stops waiting, and loses no failure of a future", async () => {
  const work = group(async (outer) => {
    const source = outer.promise<number>();
    const waiters = [source.future, new Promise(() => {})]
      .map((what) => outer.future((scope) => scope.await(what)));
    for (const waiter of waiters) {
      waiter.cancel();
      await assert.rejects(waiter, CancellationError);
    }
    assert.equal(
      await outer.await(outer.future(() => turn().then(() => 1))),
      1,
    );
    assert.equal(
      await thrownBy(outer.await(outer.future(failing(third)))),
      third,
    );
    assert.ok(source.reject(first));
  });
  assert.equal(await thrownBy(work), first);
});

Deno.test("a promise is completed once, or cancelled with its scope", async () => {
  const left = await group(async (scope) => {
    const { future, resolve, reject } = scope.promise<number>();
    assert.deepEqual([resolve(1), resolve(2), reject(first)], [
      true,
      false,
      false,
    ]);
    assert.equal(await future, 1);
    return scope.promise();
  });
  assert.equal(left.resolve(), false);
  await assert.rejects(left.future, CancellationError);
});

Deno.test("a task runs only when asked, and anew each time", async () => {
  let runs = 0;
  const task = Task(() => Promise.resolve(++runs));
  expectTypeOf(task).toEqualTypeOf<Task<number>>();
  assert.equal(runs, 0);
  assert.equal(await group(task.run), 1);
  assert.equal(await group(task.start), 2);
});
