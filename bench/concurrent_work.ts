/** The work that the `concurrency` and `growth` benchmarks time. */

import { Channel, group, zip } from "scalinata";

export const FUTURES = 10_000;
export const ITEMS = 1_000_000;
export const CAPACITY = 64;
export const HOUR = 3_600_000;

export const range = (n: number) => Array.from({ length: n }, (_, i) => i);
export const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);

// Every child suspends once, on a promise, and then gives a value.
export const double = async (n: number) => await Promise.resolve(n) * 2;

export const join = (n: number) =>
  group(async (scope) =>
    sum(
      await zip(
        range(n).map((i) => scope.future(() => double(i))),
      ),
    )
  );

export const joinPromises = (n: number) =>
  Promise.all(range(n).map(double)).then(
    sum,
  );

// Every child is waiting when its scope ends, and has clean-up to do.
export async function cancel(n: number) {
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

export const pipe = (n: number) =>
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
