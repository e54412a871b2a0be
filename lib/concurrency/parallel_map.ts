import { checkCount } from "../_internal/check_count.ts";
import { begin } from "./_begin.ts";
import { Bell } from "./_bell.ts";
import { Job } from "./_job.ts";
import { feed } from "./_producer.ts";
import { producerOf } from "./_producer_of.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import type { Scope } from "./scope.ts";

/**
 * What `transform` makes of each item, in the order of the items, with at most
 * `limit` calls running at a time. Each call has a scope of its own, and an
 * item is taken from `items` only when there is room for its call. The items
 * may be async, and are then read as `flowFrom` reads them.
 *
 * At the first failure no more calls start, and those that run are cancelled.
 * It rejects with that failure when they have stopped, or with an
 * `AggregateError` if some of them fail too.
 *
 * @example
 * ```ts
 * import { group, parallelMap } from "scalinata";
 *
 * await group(async (scope) => {
 *   await parallelMap(scope, [3, 1, 2], 2, async (ms, scope) => {
 *     await scope.sleep(ms);
 *     return ms * 10;
 *   }); // => [30, 10, 20]
 *
 *   await parallelMap(scope, ["1", "x"], Infinity, BigInt); // throws SyntaxError
 *   await parallelMap(scope, [1], 0, String); // throws RangeError: the limit is 0
 *
 *   async function* later() {
 *     yield* [1, 2, 3];
 *     throw new Error("cursor lost");
 *   }
 *   await parallelMap(scope, later(), 2, (n) => n); // throws Error: cursor lost
 * });
 * ```
 */
export function parallelMap<T, U>(
  scope: Scope,
  items: Iterable<T> | AsyncIterable<T>,
  limit: number,
  transform: (item: T, scope: Scope) => U | PromiseLike<U>,
): Promise<U[]> {
  return begin(jobOf(scope), "map in parallel", (job) => {
    if (limit !== Infinity) checkCount("map in parallel", "limit", limit, 1);
    assertBody(transform);
    const produce = producerOf(items, "map in parallel");
    const results: unknown[] = [];
    let running = 0;
    const room = new Bell(job);
    /** Ends with the last item. */
    const input = new Job(job);

    function start(item: T) {
      const call = new Call(job, results.push(undefined) - 1);
      running++;
      call.onComplete = finish;
      enter(call, (scope) => transform(item, scope));
      if (running === limit) return room.wait();
    }

    function finish(work: Job) {
      if (work.outcome !== "value") return job.reject(work.result);
      if (work instanceof Call) {
        running--;
        results[work.index] = work.result;
        room.ring();
      }
      if (running === 0 && input.isCompleted) job.resolve(results);
    }

    job.onCancel = job.reject;
    input.onComplete = finish;
    feed(produce, start, input);
  });
}

/** One call. When it throws, the map stops without waiting for its clean-up. */
class Call extends Job {
  readonly index: number;

  constructor(map: Job, index: number) {
    super(map);
    this.index = index;
  }

  override reject(error: unknown): void {
    super.reject(error);
    this.parent!.reject(this.result);
  }
}
