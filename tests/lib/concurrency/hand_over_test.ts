import assert from "node:assert/strict";
import {
  CancellationError,
  Channel,
  group,
  type Scope,
  select,
  TimeoutError,
  uninterruptible,
  withTimeout,
} from "scalinata/concurrency";
import { idle, turn } from "./_support.ts";

type Step = (scope: Scope) => unknown;

function stocked() {
  const channel = Channel.unbounded<string>();
  channel.trySend("item");
  return channel;
}

const sends: Step[] = [
  (scope) => stocked().send("progress", scope),
  (scope) => scope.group((scope) => stocked().send("progress", scope)),
  (scope) => select(scope, stocked().onSend("progress", () => {})),
  (scope) => {
    const channel = Channel.rendezvous();
    return Promise.all([channel.send("progress", scope), channel.read()]);
  },
];
const reads: ((scope: Scope) => Promise<string>)[] = [
  async (scope) => (await stocked().read(scope)).get(),
  async (scope) => (await stocked().values(scope).next()).value,
  (scope) => select(scope, stocked().onRead((item) => item.get())),
];

/** Ways to wait for the cancellation, and to learn of it. */
const hearing: Step[] = [
  async (scope) => {
    while (!scope.isCancelled) await turn();
  },
  (scope) => idle(scope).catch(() => {}),
  (scope) => scope.future(idle).catch(() => {}),
];

/**
 * What comes of `body` under a time limit. Its `deaf` is a wait that ends just
 * after the limit has passed, and tells it nothing.
 */
function limited<T>(
  body: (scope: Scope, deaf: () => Promise<void>) => Promise<T>,
) {
  return group((scope) => {
    const work = withTimeout(scope, 1, (scope) => body(scope, () => later));
    const later = new Promise<void>((done) => setTimeout(done, 1)).then(turn);
    return work;
  });
}

Deno.test("an earlier send does not make a success of cancelled work", async () => {
  const waits: Step[] = [
    ...hearing,
    ({ signal }) => new Promise((done) => signal.onabort = done),
    (scope) => Channel.rendezvous().read(scope).catch(() => {}),
    async (scope) => {
      await idle(scope).catch(() => {});
      await uninterruptible(scope, sends[0]);
    },
  ];
  for (const send of sends) {
    for (const wait of waits) {
      const body = async (scope: Scope) => {
        await send(scope);
        await wait(scope);
        return "half done";
      };
      await assert.rejects(limited(body), TimeoutError);
      await group(async (scope) => {
        const future = scope.future(body);
        await turn();
        future.cancel();
        await assert.rejects(future, CancellationError);
      });
    }
    const late = limited(async (scope, deaf) => (await send(scope), deaf()));
    await assert.rejects(late, TimeoutError);
  }
});

Deno.test("an earlier read does not make a success of work that gave up", async () => {
  for (const read of reads) {
    for (const wait of hearing) {
      const work = limited(async (scope) => {
        await read(scope);
        await wait(scope);
        return { status: "half done" };
      });
      await assert.rejects(work, TimeoutError);
    }
  }
});

Deno.test("a result that holds the item, or is complete but late, stands", async () => {
  const shapes = [
    (item: string) => item,
    (item: string) => ({ batch: [item] }),
    (item: string) => new Map([[1, new Set([item])]]),
  ];
  for (const read of reads) {
    for (const shape of shapes) {
      const result = await limited(async (scope) => {
        const item = await read(scope);
        await hearing[1](scope);
        return shape(item);
      });
      assert.deepEqual(result, shape("item"));
    }
    const late = limited(async (scope, deaf) => {
      const item = await read(scope);
      await deaf();
      return item.toUpperCase();
    });
    assert.equal(await late, "ITEM");
  }
});

Deno.test("a reader that is stopped in a read keeps what it made of its items", async () => {
  const batch = await limited(async (scope) => {
    const lengths: number[] = [];
    try {
      for await (const item of stocked().values(scope)) {
        lengths.push(item.length);
      }
    } catch (error) {
      assert.ok(error instanceof CancellationError);
    }
    return lengths;
  });
  assert.deepEqual(batch, [4]);
});
