/**
 * A semaphore, a concurrent map of an async iterable and `retry`, each beside
 * the small library that does only that, and beside Effect.
 */

import { Effect, Semaphore as EffectSemaphore, Stream } from "effect";
import pLimit from "p-limit";
import pMap, { pMapIterable } from "p-map";
import pRetry from "p-retry";
import {
  flowFrom,
  group,
  parallelMap,
  retry,
  type Scope,
  Semaphore,
  zip,
} from "scalinata";
import { double, FUTURES, range, sum } from "./concurrent_work.ts";
import { raceEach } from "./measure.ts";

const LIMIT = 8;
const rounds = 21;

const doubleInEffect = (n: number) => Effect.promise(() => double(n));

async function* numbers() {
  for (let i = 0; i < FUTURES; i++) yield i;
}

/** Work that fails `failures` times, and then gives `n` doubled. */
function flaky(n: number, failures: number) {
  return async () => {
    const result = await double(n);
    if (failures-- > 0) throw new Error("busy");
    return result;
  };
}

async function inTurn(call: (n: number) => Promise<number>) {
  let total = 0;
  for (let i = 0; i < FUTURES; i++) total += await call(i);
  return total;
}

/** Without `options`, the callers take their turns. */
function sharePermitsInEffect(options?: { concurrency: "unbounded" }) {
  const permits = EffectSemaphore.makeUnsafe(LIMIT);
  return Effect.runPromise(
    Effect.forEach(
      range(FUTURES),
      (i) => permits.withPermit(doubleInEffect(i)),
      options,
    ),
  ).then(sum);
}

const sharers = {
  "futures in zip": (permits: Semaphore, scope: Scope) =>
    zip(range(FUTURES).map((i) => permits.future(scope, () => double(i)))),
  "withPermit in Promise.all": (permits: Semaphore, scope: Scope) =>
    Promise.all(
      range(FUTURES).map((i) => permits.withPermit(scope, () => double(i))),
    ),
};

for (const [how, share] of Object.entries(sharers)) {
  await raceEach({
    work: `10,000 callers at once share ${LIMIT} permits, ${how}, per call`,
    operations: FUTURES,
    ours: () => group((scope) => share(new Semaphore(LIMIT), scope)).then(sum),
    peers: {
      "p-limit": () => {
        const limit = pLimit(LIMIT);
        return Promise.all(range(FUTURES).map((i) => limit(() => double(i))))
          .then(sum);
      },
      Effect: () => sharePermitsInEffect({ concurrency: "unbounded" }),
    },
    rounds,
  });
}

await raceEach({
  work: "10,000 callers in turn take a free permit, per call",
  operations: FUTURES,
  ours: () => {
    const permits = new Semaphore(LIMIT);
    return group((scope) =>
      inTurn((i) => permits.withPermit(scope, () => double(i)))
    );
  },
  peers: {
    "p-limit": () => {
      const limit = pLimit(LIMIT);
      return inTurn((i) => limit(() => double(i)));
    },
    Effect: () => sharePermitsInEffect(),
  },
  rounds,
});

const mapStream = () =>
  Stream.fromAsyncIterable(numbers(), String).pipe(
    Stream.mapEffect(doubleInEffect, { concurrency: LIMIT }),
  );

await raceEach({
  work: `map an async generator to an array, ${LIMIT} at a time, per item`,
  operations: FUTURES,
  ours: () =>
    group((scope) => parallelMap(scope, numbers(), LIMIT, double)).then(sum),
  peers: {
    "p-map": () => pMap(numbers(), double, { concurrency: LIMIT }).then(sum),
    Effect: () => Effect.runPromise(Stream.runCollect(mapStream())).then(sum),
  },
  rounds,
});

await raceEach({
  work: `map an async generator to a stream, ${LIMIT} at a time, per item`,
  operations: FUTURES,
  ours: async () => {
    let total = 0;
    await flowFrom(numbers).parallelMap(LIMIT, double)
      .collect((n) => total += n);
    return total;
  },
  peers: {
    "p-map's pMapIterable": async () => {
      let total = 0;
      const results = pMapIterable(numbers(), double, { concurrency: LIMIT });
      for await (const n of results) total += n;
      return total;
    },
    Effect: () => Effect.runPromise(Stream.runSum(mapStream())),
  },
  rounds,
});

for (const failures of [0, 2]) {
  await raceEach({
    work: `retry work that fails ${failures} times, with no delay, per call`,
    operations: FUTURES,
    ours: () =>
      group((scope) =>
        inTurn((i) =>
          retry(scope, { attempts: 3, delay: 0 }, flaky(i, failures))
        )
      ),
    peers: {
      "p-retry": () =>
        inTurn((i) =>
          pRetry(flaky(i, failures), { retries: 2, minTimeout: 0 })
        ),
      Effect: () =>
        Effect.runPromise(
          Effect.forEach(
            range(FUTURES),
            (i) =>
              Effect.retry(Effect.tryPromise(flaky(i, failures)), { times: 2 }),
          ),
        ).then(sum),
    },
  });
}
