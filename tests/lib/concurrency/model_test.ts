import assert from "node:assert/strict";
import {
  acquire,
  CancellationError,
  Channel,
  ChannelClosedError,
  type Future,
  group,
  produce,
  retry,
  type Scope,
  select,
  Semaphore,
  TimeoutError,
  withTimeout,
  withTimeoutOption,
} from "scalinata/concurrency";
import { Try } from "scalinata/values";
import {
  forEachSeed,
  leaves,
  NEVER,
  pause,
  type Run,
  thrownIn,
} from "./_schedule.ts";

type Step = (scope: Scope) => unknown;

/**
 * A random program of scopes, channels, time limits, retries, permits and
 * resources, and the ledger of what it did, kept apart from the library.
 */
function program({ random, pick, saw, check }: Run) {
  const ledger = {
    planted: [] as unknown[],
    handled: [] as unknown[],
    accepted: [] as number[],
    refused: [] as number[],
    delivered: [] as number[],
    offered: 0,
    open: 0,
  };
  const channels = [0, 1].map(() =>
    new Channel<number>(pick([0, 1, Infinity]))
  );
  const permits = new Semaphore(2);
  const futures: Future<unknown>[] = [];
  const failureRate = pick([0, 1, 3]);
  let [budget, holders] = [50, 0];

  function hazard() {
    if (random(6) >= failureRate) return;
    ledger.planted.push(new Error(`failure ${ledger.planted.length}`));
    throw ledger.planted.at(-1);
  }

  /** Offers a new item with `send`, and notes what became of it. */
  async function offer(send: (item: number) => Promise<unknown>) {
    const item = ledger.offered++;
    try {
      await send(item);
      ledger.accepted.push(item);
    } catch (error) {
      ledger.refused.push(item);
      saw("an item was refused");
      if (!leaves(error).every(isRefusal)) throw error;
    }
  }

  /** Sometimes under a time limit, so that an item has to get through one. */
  const hurried = <T>(scope: Scope, work: (scope: Scope) => Promise<T>) =>
    random(2) ? work(scope) : withTimeout(scope, random(12), work);

  async function receive(channel: Channel<number>, scope: Scope) {
    const item = await hurried(
      scope,
      pick([
        (scope: Scope) => channel.read(scope),
        (scope: Scope) => select(scope, channel.onRead((item) => item)),
      ]),
    );
    if (item.isDefined) ledger.delivered.push(item.value);
    return item.isDefined;
  }

  const steps: Step[] = [
    hazard,
    () => pause(random(8)),
    (scope) => scope.sleep(random(8)),
    (scope) => void futures.push(scope.future(body)),
    (scope) => void futures.push(scope.future(body)),
    () => pick(futures)?.cancel(),
    () => random(6) === 0 && pick(channels).close(),
    (scope) => scope.group(body, { failFast: !random(2) }),
    (scope) => withTimeout(scope, random(30), body),
    (scope) => withTimeoutOption(scope, random(30), body),
    (scope) => offer((n) => hurried(scope, (s) => pick(channels).send(n, s))),
    (scope) => offer((n) => hurried(scope, (s) => pick(channels).send(n, s))),
    (scope) => receive(pick(channels), scope),
    // A client that wraps its cancellation.
    (scope) =>
      scope.sleep(random(20)).catch((cause) => {
        saw("a cancellation was wrapped");
        throw new Error("request failed", { cause });
      }),
    // Work under a deadline of its own, which is a failure here if it passes.
    async () => {
      const deadline = new AbortController();
      pause(random(6)).then(() => deadline.abort());
      const { signal } = deadline;
      await group((s) => s.sleep(random(6)), { signal }).catch((error) => {
        saw("another scope was cancelled");
        ledger.planted.push(error);
        throw error;
      });
    },
    // Work that reports progress and then gives up must not pass for a success.
    async (scope) => {
      const progress = Channel.unbounded<void>();
      const result = await withTimeoutOption(
        scope,
        random(10),
        async (scope) => {
          await progress.send(undefined, scope);
          await scope.sleep(NEVER).catch(() => saw("gave up after a send"));
        },
      );
      check(!result.isDefined, "an earlier send hid a timeout");
    },
    async (scope) => {
      const result = await Try(() => scope.group(body));
      if (result.isFailure) ledger.handled.push(result.error);
    },
    (scope) =>
      retry(scope, {
        delay: random(4),
        onRetry: (error) => (saw("a retry"), ledger.handled.push(error)),
      }, body),
    async (scope) => {
      // Each waits for its reader, so no item is left in a buffer.
      const items = produce<number>(scope, async (send) => {
        for (let left = random(3); left > 0; left--) {
          await offer(send), hazard();
        }
      });
      while (await receive(items, scope));
    },
    (scope) =>
      permits.withPermit(scope, async (scope) => {
        check(++holders <= 2, "too many permits are out");
        await scope.sleep(random(20)).finally(() => holders--);
        hazard();
      }),
    (scope) =>
      scope.group(async (scope) => {
        const stack: object[] = [];
        const open = async () => {
          await pause(random(8));
          if (scope.isCancelled) saw("a resource came late");
          ledger.open++;
          return stack[stack.push({}) - 1];
        };
        const release = async (resource: object, scope: Scope) => {
          check(stack.pop() === resource, "a release is out of order");
          await scope.sleep(random(4));
          ledger.open--;
          hazard();
        };
        for (const _ of [1, 2]) await acquire(scope, open, release);
        await body(scope);
      }),
  ];

  async function body(scope: Scope): Promise<void> {
    for (let left = random(5); left >= 0 && budget-- > 0; left--) {
      await pick(steps)(scope);
    }
  }

  return { body, ledger, channels, permits };
}

const isRefusal = (error: unknown) =>
  [CancellationError, ChannelClosedError, TimeoutError]
    .some((kind) => error instanceof kind);

/** The error itself, where a scope wraps the cancellation of another. */
const unwrapped = (error: unknown) =>
  error instanceof Error && /cut short/.test(error.message)
    ? error.cause
    : error;

Deno.test("each failure comes out once, and each item is delivered once or refused", () =>
  forEachSeed([
    "no failure",
    "one failure",
    "several failures",
    "a timeout",
    "a retry",
    "a cancellation was wrapped",
    "another scope was cancelled",
    "gave up after a send",
    "an item was delivered",
    "an item was refused",
    "a resource came late",
  ], async (run) => {
    const { body, ledger, channels, permits } = program(run);
    // Whatever waits for ever is stopped from outside.
    const outside = new AbortController();
    const work = thrownIn(group(body, { signal: outside.signal }));
    await pause(run.random(2) ? run.random(200) : 600);
    outside.abort();

    const out = [...await work, ...ledger.handled.flatMap(leaves)].map(
      unwrapped,
    );
    const { planted, accepted, refused, delivered } = ledger;
    for (const error of planted) {
      const times = out.filter((seen) => seen === error).length;
      assert.equal(times, 1, `${error} came out ${times} times`);
    }
    for (const error of out.filter((error) => !planted.includes(error))) {
      if (error instanceof TimeoutError) run.saw("a timeout");
      else assert.ok(error instanceof CancellationError, `${error} is made up`);
    }
    run.saw(
      ["no failure", "one failure"][planted.length] ?? "several failures",
    );

    if (delivered.length > 0) run.saw("an item was delivered");
    for (const channel of channels) {
      channel.close();
      for await (const item of channel) delivered.push(item);
    }
    assert.deepEqual(delivered.toSorted(), accepted.toSorted());
    assert.equal(accepted.length + refused.length, ledger.offered);
    assert.equal(ledger.open, 0, "a resource is still open");
    assert.deepEqual([permits.available, permits.waiting], [2, 0]);
  }));
