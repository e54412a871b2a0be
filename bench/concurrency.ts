/**
 * Futures, channels, `select` and `parallelMap`, each beside the fastest
 * library that does the same work, and beside plain promises. Effect keeps a
 * tree of cancellable work, as we do. The other peers do not.
 */

import { once } from "node:events";
import { PassThrough } from "node:stream";
import { Effect, Fiber } from "effect";
import pMap from "p-map";
import { Channel, group, parallelMap, type Scope, select } from "scalinata";
import {
  cancel,
  CAPACITY,
  double,
  FUTURES,
  HOUR,
  ITEMS,
  join,
  joinPromises,
  pipe,
  range,
  sum,
} from "./concurrent_work.ts";
import { raceEach } from "./measure.ts";

const LIMIT = 8;

const mapInEffect = (n: number, concurrency: number | "unbounded") =>
  Effect.runPromise(
    Effect.forEach(range(n), (i) => Effect.promise(() => double(i)), {
      concurrency,
    }),
  ).then(sum);

async function mapWithWorkers(n: number) {
  const entries = range(n).entries();
  const results: number[] = [];
  await Promise.all(
    range(LIMIT).map(async () => {
      for (const [index, item] of entries) results[index] = await double(item);
    }),
  );
  return sum(results);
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

async function pipeInNodeStream(n: number) {
  // Each of the stream's two sides has a buffer of this size.
  const highWaterMark = CAPACITY / 2;
  const stream = new PassThrough({ objectMode: true, highWaterMark });
  const writing = (async () => {
    for (let i = 0; i < n; i++) {
      if (!stream.write(i)) await once(stream, "drain");
    }
    stream.end();
  })();
  let total = 0;
  for await (const item of stream) total += item;
  await writing;
  return total;
}

// For one sender and one reader, and with no closing or cancelling.
async function pipeWithPromises(n: number) {
  const buffer: number[] = [];
  let wake: (() => void) | undefined;
  const change = () => new Promise<void>((resolve) => wake = resolve);
  const notify = () => {
    wake?.();
    wake = undefined;
  };
  const send = async (item: number) => {
    while (buffer.length === CAPACITY) await change();
    buffer.push(item);
    notify();
  };
  const read = async () => {
    while (buffer.length === 0) await change();
    notify();
    return buffer.shift()!;
  };
  const sending = (async () => {
    for (let i = 0; i < n; i++) await send(i);
  })();
  let total = 0;
  for (let i = 0; i < n; i++) total += await read();
  await sending;
  return total;
}

// One sender feeds two channels in turn, and waits for each item to be read.
const readEither = (
  n: number,
  reader: (channels: Channel<number>[], scope: Scope) => () => Promise<number>,
) =>
  group(async (scope) => {
    const channels = range(2).map(() => Channel.rendezvous<number>());
    scope.future(async (scope) => {
      for (let i = 0; i < n; i++) await channels[i % 2].send(i, scope);
    });
    const next = reader(channels, scope);
    let total = 0;
    for (let i = 0; i < n; i++) total += await next();
    return total;
  });

const selectEither = (n: number) =>
  readEither(
    n,
    (channels, scope) => () =>
      select(scope, channels.map((from) => from.onRead((item) => item.get()))),
  );

// The read that loses is kept for the next race, or its item would be lost.
const raceEither = (n: number) =>
  readEither(n, (channels) => {
    const read = (i: number) =>
      channels[i].read().then((item) => ({ i, item }));
    const reads = channels.map((_, i) => read(i));
    return async () => {
      const { i, item } = await Promise.race(reads);
      reads[i] = read(i);
      return item.get();
    };
  });

await raceEach({
  work: "start and join 10,000 futures, per future",
  operations: FUTURES,
  ours: () => join(FUTURES),
  peers: {
    Effect: () => mapInEffect(FUTURES, "unbounded"),
    "Promise.all": () => joinPromises(FUTURES),
  },
  rounds: 31,
});

await raceEach({
  work: "start and cancel 10,000 sleeping futures, per future",
  operations: FUTURES,
  ours: () => cancel(FUTURES),
  peers: {
    Effect: () => cancelInEffect(FUTURES),
    "Promise.all with AbortController": () => cancelPromises(FUTURES),
  },
});

await raceEach({
  work: `map 10,000 items, ${LIMIT} at a time, per item`,
  operations: FUTURES,
  ours: () =>
    group((scope) => parallelMap(scope, range(FUTURES), LIMIT, double))
      .then(sum),
  peers: {
    Effect: () => mapInEffect(FUTURES, LIMIT),
    "p-map": () =>
      pMap(range(FUTURES), double, { concurrency: LIMIT }).then(sum),
    "workers on plain promises": () => mapWithWorkers(FUTURES),
  },
  rounds: 31,
});

await raceEach({
  work: `a million items through a buffer of ${CAPACITY}, per item`,
  operations: ITEMS,
  ours: () => pipe(ITEMS),
  peers: {
    "Node's PassThrough": () => pipeInNodeStream(ITEMS),
    "an array and plain promises": () => pipeWithPromises(ITEMS),
  },
  rounds: 3,
});

await raceEach({
  work: "select 10,000 items from two channels, per item",
  operations: FUTURES,
  ours: () => selectEither(FUTURES),
  peers: { "Promise.race of the same channels": () => raceEither(FUTURES) },
  rounds: 31,
});
