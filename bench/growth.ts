/**
 * What ten times the concurrent work costs. Past some 10,000 live futures, or
 * promises, each costs the garbage collector more: hence the row for
 * `Promise.all`. To leave the collector out, run this file with
 * `--v8-flags=--min-semi-space-size=1024,--max-semi-space-size=1024`.
 */

import {
  cancel,
  FUTURES,
  ITEMS,
  join,
  joinPromises,
  pipe,
} from "./concurrent_work.ts";
import { median, row } from "./measure.ts";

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
  row(label, `${ratio.toFixed(1)}× the time`);
}
