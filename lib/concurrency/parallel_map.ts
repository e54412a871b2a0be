import { checkCount } from "../_internal/check_count.ts";
import { quote } from "../_internal/quote.ts";
import { begin } from "./_begin.ts";
import { Job } from "./_job.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import { soon } from "./_soon.ts";
import type { Scope } from "./scope.ts";

/**
 * What `transform` makes of each item, in the order of the items, with at most
 * `limit` calls running at a time. Each call has a scope of its own, and an
 * item is taken from `items` only when there is room for its call.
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
 * });
 * ```
 */
export function parallelMap<T, U>(
  scope: Scope,
  items: Iterable<T>,
  limit: number,
  transform: (item: T, scope: Scope) => U | PromiseLike<U>,
): Promise<U[]> {
  return begin(jobOf(scope), "map in parallel", (job) => {
    if (limit !== Infinity) checkCount("map in parallel", "limit", limit, 1);
    assertBody(transform);
    const iterator = iteratorOf(items);
    const results: unknown[] = [];
    let running = 0;

    // Ends with the last item. If the map stops first, it closes the iterator.
    const input = new Job(job);
    input.onCancel = () =>
      soon(() => input.run(() => iterator.return?.(), undefined));

    function fill() {
      try {
        while (running < limit && !input.outcome && !job.outcome) {
          const step = iterator.next();
          if (step.done) input.resolve(undefined);
          else if (!job.outcome) start(step.value);
        }
        if (running === 0) job.resolve(results);
      } catch (error) {
        job.reject(error);
      }
    }

    function start(item: T) {
      const call = new Call(job, results.push(undefined) - 1);
      running++;
      call.listen(finish);
      enter(call, (scope) => transform(item, scope));
    }

    function finish(call: Job) {
      running--;
      if (call.outcome !== "value") return job.reject(call.result);
      results[(call as Call).index] = call.result;
      fill();
    }

    job.onCancel = job.reject;
    fill();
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

function iteratorOf<T>(items: Iterable<T>): Iterator<T> {
  if (typeof items?.[Symbol.iterator] === "function") {
    return items[Symbol.iterator]();
  }
  throw new TypeError(
    `Cannot map in parallel: ${quote(items)} is not iterable. ` +
      "Pass an array, a set or a generator that is not async",
  );
}
