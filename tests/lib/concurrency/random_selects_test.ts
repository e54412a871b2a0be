import assert from "node:assert/strict";
import {
  CancellationError,
  Channel,
  ChannelClosedError,
  type Future,
  group,
  type Scope,
  select,
  type SelectCase,
  TimeoutError,
  withTimeout,
} from "scalinata/concurrency";
import { forEachSeed, leaves, pause, thrownIn } from "./_schedule.ts";

Deno.test("random selects run one handler, and lose no item or failure", () =>
  forEachSeed([
    "read",
    "read the end",
    "sent",
    "future's value",
    "future's failure",
    "failure left to the scope",
    "refused",
    "cancelled",
    "timed out",
    "cancelled after the choice",
    "left in the buffer",
  ], async ({ random, pick, saw, check }) => {
    const lanes = Array.from({ length: 1 + random(3) }, () => ({
      channel: new Channel<number>(pick([0, 0, 1, 3, Infinity])),
      sent: [] as number[],
      read: [] as number[],
    }));
    const failures = new Set<unknown>();
    const reported = new Set<unknown>();
    const selects: Future<unknown>[] = [];
    const verdicts: Promise<void>[] = [];
    let items = 0;

    /** Starts a select of up to four cases, perhaps under a time limit. */
    function start(scope: Scope, futures: Future<number>[]) {
      const handled: string[] = [];
      let movedAnItem = false;
      const handle = async (event: string, scope: Scope) => {
        handled.push(event);
        saw(event);
        movedAnItem = event === "read" || event === "sent";
        if (scope.isCancelled) saw("cancelled after the choice");
        await pause(random(3));
        return event;
      };
      const randomCase = (scope: Scope): SelectCase<string> => {
        const { channel, sent, read } = pick(lanes);
        const [kind, item] = [random(10), items++];
        if (kind < 5) {
          return channel.onRead((next) => {
            if (next.isDefined) read.push(next.value);
            else check(channel.isClosed, "an open channel gave None");
            return handle(next.isDefined ? "read" : "read the end", scope);
          });
        }
        if (kind < 9) {
          return channel.onSend(item, () => {
            sent.push(item);
            return handle("sent", scope);
          });
        }
        return pick(futures).onValue(() => handle("future's value", scope));
      };
      const body = (scope: Scope) =>
        select(
          scope,
          Array.from({ length: 1 + random(4) }, () => randomCase(scope)),
        );

      const future = scope.future(
        random(3) ? body : (scope) => withTimeout(scope, random(12), body),
      );
      selects.push(future);
      verdicts.push(future.then((event) => {
        check(handled.join() === event, "not exactly one handler ran");
      }, (thrown) => {
        check(!movedAnItem, "an item changed hands, and the select rejected");
        for (const error of leaves(thrown)) {
          if (error instanceof CancellationError) saw("cancelled");
          else if (error instanceof TimeoutError) saw("timed out");
          else if (error instanceof ChannelClosedError) saw("refused");
          else {
            saw("future's failure");
            reported.add(error);
          }
        }
      }));
    }

    const leftOver = await thrownIn(group(async (scope) => {
      const futures = [1, 2].map((n) =>
        scope.future(async () => {
          await pause(random(60));
          if (random(3)) return n;
          const failure = new Error(`future ${n}`);
          failures.add(failure);
          throw failure;
        })
      );
      for (let step = 0; step < 40; step++) {
        const choice = random(100);
        const { channel, sent, read } = pick(lanes);
        if (choice < 45) start(scope, futures);
        else if (choice < 52) {
          const item = items++;
          if (!channel.isClosed && channel.trySend(item)) sent.push(item);
        } else if (choice < 57) {
          channel.read(scope).then((next) => next.map((n) => read.push(n)));
        } else if (choice < 77) selects.at(-1 - random(3))?.cancel();
        else if (choice < 98) await pause(random(5));
        else channel.close();
      }
      // Closing must end every wait on a channel, and the futures do end.
      if (lanes.every(({ channel }) => channel.isClosed)) {
        await Promise.all(verdicts);
      }
    }));

    if (leftOver.length > 0) saw("failure left to the scope");
    assert.deepEqual(new Set([...reported, ...leftOver]), failures);
    const ascending = (ns: number[]) => ns.toSorted((a, b) => a - b);
    for (const { channel, sent, read } of lanes) {
      channel.close();
      const left = await Array.fromAsync(channel);
      if (left.length > 0) saw("left in the buffer");
      assert.deepEqual(ascending([...read, ...left]), ascending(sent));
    }
  }));
