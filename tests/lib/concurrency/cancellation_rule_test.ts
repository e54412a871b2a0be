import assert from "node:assert/strict";
import { createServer, get, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import {
  CancellationError,
  flow,
  type Future,
  group,
  parallelMap,
  type Scope,
  TimeoutError,
  uninterruptible,
  withTimeout,
  withTimeoutOption,
  zip,
} from "scalinata/concurrency";
import { withDefer } from "scalinata/control";
import { None, Try } from "scalinata/values";
import { idle, thrownBy, turn, untilCancelled, virtually } from "./_support.ts";

const wrap = (cause: unknown) => new Error("request failed", { cause });
const named = (name: string) => Object.assign(new Error("stopped"), { name });

/** A client that, when cancelled, throws what `make` makes of the reason. */
const client = (make: (reason: unknown) => unknown) => (scope: Scope) =>
  idle(scope).catch((reason) => Promise.reject(make(reason)));

Deno.test("cancelled work may wrap its cancellation, or say that it was aborted", async () => {
  const ways = [
    wrap,
    (reason: unknown) => wrap(wrap(wrap(reason))),
    (reason: unknown) => ({ status: "failed", cause: reason }),
    (reason: unknown) => wrap(new AggregateError([reason, wrap(reason)])),
    () => wrap(new DOMException("stopped", "AbortError")),
    () => named("CanceledError"),
  ];
  for (const way of ways) {
    await group((scope) => void scope.future(client(way)));
    const late = virtually((scope) => withTimeoutOption(scope, 5, client(way)));
    assert.equal(await late, None);
  }
});

Deno.test("any other error of cancelled work is a failure", async () => {
  const real = new Error("cannot unlock");
  const cycle = new Error("cycle");
  cycle.cause = cycle;
  const ways = [
    () => real,
    () => cycle,
    () => wrap(real),
    () => wrap(undefined),
    () => new AggregateError([]),
    (reason: unknown) =>
      new AggregateError([reason, real], "", { cause: reason }),
    () => named("TransactionAbortedError"),
    () => Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" }),
  ];
  for (const way of ways) {
    let made;
    const work = group((s) => void s.future(client((r) => made = way(r))));
    assert.equal(await thrownBy(work), made);
  }
});

Deno.test("what fails under uninterruptible stays a failure", async () => {
  for (const way of [wrap, () => named("AbortError")]) {
    let made;
    const work = group((scope) => {
      scope.future(untilCancelled((scope) =>
        uninterruptible(scope, () => {
          throw made = way(scope.signal.reason);
        })
      ));
    });
    assert.equal(await thrownBy(work), made);
  }
});

Deno.test("a node:http body that is cut short on purpose is no failure", async () => {
  const server = createServer((_, response) => response.write("first part"));
  await new Promise<void>((up) => server.listen(0, "127.0.0.1", up));
  const { port } = server.address() as AddressInfo;
  try {
    const [download] = await group(async (scope) => {
      const started = scope.promise();
      const download = scope.future(async ({ signal }) => {
        const response = await new Promise<IncomingMessage>((resolve, reject) =>
          get({ host: "127.0.0.1", port, signal }, resolve).on("error", reject)
        );
        for await (const _ of response) started.resolve();
      });
      await started.future;
      return [download];
    });
    await assert.rejects(download, CancellationError);
  } finally {
    server.closeAllConnections();
    await new Promise((closed) => server.close(closed));
  }
});

const deadline = AbortSignal.abort();
const expired = () => group(idle, { signal: deadline });

function assertCutShort(error: unknown) {
  assert.ok(error instanceof Error && !(error instanceof CancellationError));
  assert.match(error.message, /cut short by the cancellation of another scope/);
  assert.ok(error.cause instanceof CancellationError);
}

Deno.test("another scope's cancellation comes out of work that nobody awaits", async () => {
  const places: ((scope: Scope) => unknown)[] = [
    (scope) => scope.future(expired),
    (scope) => scope.future((scope) => scope.future(expired)),
    (scope) => scope.future(untilCancelled(expired)),
    (scope) => scope.future(() => group((other) => other.cancel())),
    (scope) => scope.sleep(1).then(expired),
    (scope) => parallelMap(scope, [1], 1, expired),
    (scope) => flow((emit) => emit(1).finally(expired)).take(1).toArray(scope),
    (scope) =>
      scope.future((scope) =>
        scope.group(idle, { signal: AbortSignal.abort() })
      ),
    // A future that belongs to a time limit, or to a scope that ends, elsewhere.
    ...[5, Infinity].map((ms) => (scope: Scope) => {
      let shared!: Future<void>;
      withTimeoutOption(scope, ms, (inner) => {
        shared = inner.future(idle);
        return inner.sleep(7);
      });
      scope.future(() => shared);
    }),
  ];
  for (const place of places) {
    assertCutShort(
      await thrownBy(virtually((scope) => (place(scope), scope.sleep(10)))),
    );
  }
});

Deno.test("another scope's cancellation reaches whoever awaits it as it is", () =>
  group(async (scope) => {
    await assert.rejects(scope.future(expired), { cause: deadline.reason });
    await assert.rejects(
      parallelMap(scope, [1], 1, expired),
      CancellationError,
    );
  }));

Deno.test("groups that share a signal share its cancellation", async () => {
  const outside = new AbortController();
  const { signal } = outside;
  const work = group((scope) => {
    scope.future(() => group(idle, { signal }));
    scope.future((scope) => group(idle, { signal: scope.signal }));
    return idle(scope);
  }, { signal });
  outside.abort();
  await assert.rejects(work, CancellationError);
});

Deno.test("a retry loop made of Try ends when it is cancelled", async () => {
  const attempts: ((scope: Scope, child: Future<void>) => unknown)[] = [
    idle,
    client(wrap),
    // As a client that drops the signal's reason, and refuses an aborted one.
    ({ signal }) =>
      new Promise((_, reject) => {
        signal.onabort = () => reject(named("CanceledError"));
        if (signal.aborted) reject(named("CanceledError"));
      }),
    (scope) => scope.future(idle),
    (scope) => zip(scope.future(idle), scope.future(idle)),
    (scope) => withTimeout(scope, 2, idle),
    (scope) => group(idle, { signal: scope.signal }),
    (scope) => turn().then(() => scope.signal.throwIfAborted()),
    (scope) => withDefer((defer) => (defer(() => idle(scope)), idle(scope))),
    (_, child) => child,
    (_, child) => child.then(String),
  ];
  for (const attempt of attempts) {
    let afterwards = 0;
    const polling = virtually((scope) =>
      withTimeout(scope, 5, async (scope) => {
        const child = scope.future(idle);
        while (afterwards < 10) {
          await Try(async () => await attempt(scope, child));
          if (scope.isCancelled) afterwards++;
        }
      })
    );
    await assert.rejects(polling, TimeoutError);
    assert.ok(afterwards <= 1, `${attempt} went round ${afterwards} times`);
  }
});

Deno.test("Try gives a Failure for a cancelled future that it awaits", () =>
  group(async (scope) => {
    const isCancelled = (result: Try<unknown>) =>
      result.isFailure && result.error instanceof CancellationError;
    const future = scope.future(idle);
    future.cancel();
    assert.ok(isCancelled(await Try(() => future)));
    assert.ok(isCancelled(await Try(async () => await future)));
    assert.ok(isCancelled(await Try(expired)));

    // Also in the clean-up of a scope that the same cancellation has reached.
    const results: Try<unknown>[] = [];
    await scope.group((scope) => {
      const others = [scope.future(idle), scope.future(idle)];
      scope.future(untilCancelled(async () => {
        for (const other of others) {
          results.push(await Try(async () => await other));
        }
      }));
    });
    assert.deepEqual(results.map(isCancelled), [true, true]);
  }));

Deno.test("Try keeps the cancellation of a neighbour that is still stopping", () =>
  virtually(async (service) => {
    for (const passOn of [(error: unknown) => error, wrap]) {
      let shared!: Promise<void>;
      withTimeoutOption(service, 5, (scope) => {
        shared = Promise.resolve(idle(scope));
        return shared.finally(() => service.sleep(100));
      });
      const result = await Try(() =>
        service.group(() => shared.catch((e) => Promise.reject(passOn(e))))
      );
      assert.ok(result.isFailure);
    }
  }));

Deno.test("a Try that cancelled code never gets to await is no crash", () =>
  group((scope) => {
    scope.future(async (scope) => {
      const both = [Try(() => idle(scope)), Try(() => idle(scope))];
      for (const one of both) await one;
    });
  }).then(turn));
