import assert from "node:assert/strict";
import {
  CancellationError,
  type Flow,
  flow,
  flowFrom,
  group,
  merge,
  type Scope,
} from "scalinata/concurrency";
import { forEachSeed, pause, thrownIn } from "./_schedule.ts";

Deno.test("random flows agree with arrays, stop whole and lose no failure", () =>
  forEachSeed([
    "finished",
    "cancelled",
    "one failure",
    "several failures",
  ], async ({ random, pick, saw }) => {
    const planted: unknown[] = [];
    const failureRate = pick([0, 0, 1, 4]);
    let producers = 0;

    async function hazard(scope?: Scope) {
      await (scope ? scope.sleep(random(4)) : pause(random(4)));
      if (random(40) >= failureRate) return;
      planted.push(new Error(`failure ${planted.length}`));
      throw planted.at(-1);
    }

    const of = (items: number[]) =>
      flow<number>(async (emit, scope) => {
        const thrown: unknown[] = [];
        producers++;
        try {
          for (const item of items) await hazard(scope), await emit(item);
        } catch (error) {
          thrown.push(error);
        }
        await hazard().catch((error) => thrown.push(error));
        producers--;
        if (thrown.length > 1) throw new AggregateError(thrown);
        if (thrown.length > 0) throw thrown[0];
      });

    let expected = [1, 2, 3, 4].slice(random(5));
    let numbers = of(expected);
    for (let left = random(4); left > 0; left--) {
      const count = random(5);
      const twice = (n: number) => [n, n + 10];
      const kept = (n: number) => n % 3 > 0;
      [numbers, expected] = pick<[Flow<number>, number[]]>([
        [numbers.take(count), expected.slice(0, count)],
        [numbers.filter(kept), expected.filter(kept)],
        [
          numbers.parallelMap(
            1 + count,
            (n, scope) => hazard(scope).then(() => n),
          ),
          expected,
        ],
        [numbers.batch(1 + count, random(30)).flatMap(flowFrom), expected],
        [merge(numbers, of([])), expected],
        [numbers.flatMap((n) => of(twice(n))), expected.flatMap(twice)],
        [
          numbers.map((n, scope) => hazard(scope).then(() => n * 2)),
          expected.map((n) => n * 2),
        ],
      ]);
    }

    const seen: number[] = [];
    const consume = (n: number, scope: Scope) => (seen.push(n), hazard(scope));
    const thrown = await thrownIn(group(async (scope) => {
      if (random(2)) scope.sleep(random(200)).then(() => scope.cancel());
      if (random(2)) return await numbers.collect(consume, scope);
      for await (const n of numbers.values(scope)) await consume(n, scope);
    }));

    assert.equal(producers, 0, "a producer outlived its collector");
    const failures = thrown.filter((e) => !(e instanceof CancellationError));
    assert.deepEqual(failures.map(String).sort(), planted.map(String).sort());
    if (thrown.length > 0) expected = expected.slice(0, seen.length);
    assert.deepEqual(seen, expected);
    saw(
      ["one failure", "several failures"][Math.min(failures.length, 2) - 1] ??
        (thrown.length ? "cancelled" : "finished"),
    );
  }));
