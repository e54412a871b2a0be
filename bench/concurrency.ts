/** Futures and channels beside Effection, Effect and the platform. */

import { Effect, Fiber } from "effect";
import * as effection from "effection";
import {
  cancel,
  CAPACITY,
  FUTURES,
  HOUR,
  ITEMS,
  join,
  joinPromises,
  pipe,
  range,
  sum,
} from "./concurrent_work.ts";
import { race } from "./measure.ts";

async function cancelInEffection(n: number) {
  let cleaned = 0;
  await effection.run(function* () {
    const allWaiting = effection.withResolvers<void>();
    for (let i = 1; i <= n; i++) {
      yield* effection.spawn(function* () {
        try {
          if (i === n) allWaiting.resolve();
          yield* effection.sleep(HOUR);
        } finally {
          cleaned += i;
        }
      });
    }
    yield* allWaiting.operation;
  });
  return cleaned;
}

async function cancelInEffect(n: number) {
  let cleaned = 0;
  await Effect.runPromise(Effect.gen(function* () {
    const fibers = [];
    for (let i = 1; i <= n; i++) {
      const child = Effect.ensuring(
        Effect.sleep(HOUR),
        Effect.sync(() => cleaned += i),
      );
      fibers.push(yield* Effect.forkChild(child, { startImmediately: true }));
    }
    yield* Fiber.interruptAll(fibers);
  }));
  return cleaned;
}

// A signal for each child: listeners on a shared one take quadratic time.
async function cancelPromises(n: number) {
  let cleaned = 0;
  const controllers = range(n).map(() => new AbortController());
  const children = controllers.map(async ({ signal }, i) => {
    try {
      await new Promise((resolve, reject) => {
        const timer = setTimeout(resolve, HOUR);
        signal.addEventListener("abort", () => {
          clearTimeout(timer);
          reject(signal.reason);
        });
      });
    } finally {
      cleaned += i + 1;
    }
  });
  const all = Promise.all(children.map((child) => child.catch(() => {})));
  const reason = new Error("cancelled");
  for (const controller of controllers) controller.abort(reason);
  await all;
  return cleaned;
}

async function pipeStream(n: number) {
  const { readable, writable } = new TransformStream<number, number>(
    {},
    { highWaterMark: 1 },
    { highWaterMark: CAPACITY },
  );
  const writing = (async () => {
    const writer = writable.getWriter();
    for (let i = 0; i < n; i++) await writer.write(i);
    await writer.close();
  })();
  let total = 0;
  for await (const item of readable) total += item;
  await writing;
  return total;
}

await race({
  work: "start and join 10,000 futures, per future",
  operations: FUTURES,
  ours: () => join(FUTURES),
  peers: {
    Effection: () =>
      effection.run(function* () {
        const children = range(FUTURES).map((i) =>
          (function* () {
            return (yield* effection.until(Promise.resolve(i))) * 2;
          })()
        );
        return sum(yield* effection.all(children));
      }),
    Effect: () =>
      Effect.runPromise(Effect.forEach(
        range(FUTURES),
        (i) =>
          Effect.map(Effect.promise(() => Promise.resolve(i)), (n) => n * 2),
        { concurrency: "unbounded" },
      )).then(sum),
    "Promise.all": () => joinPromises(FUTURES),
  },
  targets: { Effection: 10 },
  rounds: 7,
});

await race({
  work: "start and cancel 10,000 sleeping futures, per future",
  operations: FUTURES,
  ours: () => cancel(FUTURES),
  peers: {
    Effection: () => cancelInEffection(FUTURES),
    Effect: () => cancelInEffect(FUTURES),
    "Promise.all with AbortController": () => cancelPromises(FUTURES),
  },
  targets: { Effection: 10 },
  rounds: 7,
});

await race({
  work: "a million items through a buffer of 64, per item",
  operations: ITEMS,
  ours: () => pipe(ITEMS),
  peers: { TransformStream: () => pipeStream(ITEMS) },
  rounds: 3,
});
