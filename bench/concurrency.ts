/** Futures and channels beside Effection, Effect and the platform. */

import { Effect, Fiber } from "effect";
import * as effection from "effection";
import { Channel, group, zip } from "scalinata";
import { median, race, row } from "./measure.ts";

const FUTURES = 10_000;
const ITEMS = 1_000_000;
const CAPACITY = 64;
const HOUR = 3_600_000;

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);

// Every child suspends once, on a promise, and then gives a value.
const join = (n: number) =>
  group(async (scope) =>
    sum(
      await zip(
        range(n).map((i) =>
          scope.future(async () => await Promise.resolve(i) * 2)
        ),
      ),
    )
  );

const joinPromises = (n: number) =>
  Promise.all(range(n).map(async (i) => await Promise.resolve(i) * 2)).then(
    sum,
  );

// Every child is waiting when its scope ends, and has clean-up to do.
async function cancel(n: number) {
  let cleaned = 0;
  await group(async (scope) => {
    const allWaiting = scope.promise();
    for (let i = 1; i <= n; i++) {
      scope.future(async (scope) => {
        try {
          if (i === n) allWaiting.resolve();
          await scope.sleep(HOUR);
        } finally {
          cleaned += i;
        }
      });
    }
    await allWaiting.future;
  });
  return cleaned;
}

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

const pipe = (n: number) =>
  group(async (scope) => {
    const channel = Channel.buffered<number>(CAPACITY);
    scope.future(async (scope) => {
      for (let i = 0; i < n; i++) await channel.send(i, scope);
      channel.close();
    });
    let total = 0;
    for await (const item of channel.values(scope)) total += item;
    return total;
  });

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

// One run of 10n against ten runs of n, so that both pay for their garbage.
async function growth(n: number, work: (n: number) => Promise<number>) {
  const time = async (runs: number, size: number) => {
    const start = performance.now();
    for (let run = 0; run < runs; run++) await work(size);
    return (performance.now() - start) / runs;
  };
  await time(3, n);
  const ratios = [];
  for (let round = 0; round < 3; round++) {
    ratios.push(await time(1, n * 10) / await time(10, n));
  }
  return median(ratios);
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

// Last, since it leaves a large heap. Past some 10,000 live futures, or
// promises, each costs the garbage collector more: hence the row for Promise.all.
// To leave the collector out, give it a young generation that holds them all:
// --v8-flags=--min-semi-space-size=1024,--max-semi-space-size=1024
console.log("ten times the work");
for (
  const [label, n, work] of [
    ["join 1,000 and 10,000 futures", FUTURES / 10, join],
    ["join 10,000 and 100,000", FUTURES, join],
    ["  the same with Promise.all", FUTURES, joinPromises],
    ["cancel 10,000 and 100,000", FUTURES, cancel],
    ["pipe 100,000 and 1,000,000 items", ITEMS / 10, pipe],
  ] as const
) {
  const ratio = await growth(n, work);
  const target = { goal: "about 10×, under 20×", met: ratio < 20 };
  row(
    label,
    `${ratio.toFixed(1)}× the time`,
    work === joinPromises ? undefined : target,
  );
}
