import { assertOpen } from "./_begin.ts";
import { Bell } from "./_bell.ts";
import { Job } from "./_job.ts";
import { List } from "./_list.ts";
import { feed, type Producer } from "./_producer.ts";
import { enter, jobOf } from "./_scope.ts";
import type { Scope } from "./scope.ts";

/** The producer of `source.parallelMap(limit, transform, { ordered })`. */
export function mapConcurrently<T, U>(
  source: Producer<T>,
  limit: number,
  transform: (item: T, scope: Scope) => U | PromiseLike<U>,
  ordered: boolean,
): Producer<U> {
  return async (emit, scope) => {
    const job = jobOf(scope);
    job.more.failFast = true;
    const [news, room] = [new Bell(job), new Bell(job)];
    /** The calls, in the order in which their results are to be emitted. */
    const line = new List<Job>();
    /** Items that were taken, and whose results have not been dealt with. */
    let held = 0;

    function finish(work: Job) {
      if (work.outcome !== "value") job.cancel();
      if (!ordered && work !== feeder) line.push(work);
      news.ring();
    }

    function start(item: T) {
      const call = new Job(job, "future");
      if (ordered) line.push(call);
      call.onComplete = finish;
      enter(call, (scope) => transform(item, scope));
      if (++held === limit) return room.wait();
    }

    const feeder = new Job(job, "future");
    feeder.onComplete = finish;
    feed(source, start, feeder);

    while (held > 0 || feeder.outcome !== "value" || !feeder.isCompleted) {
      assertOpen(job, "emit");
      const call = line.first?.value;
      if (call?.isCompleted && call.outcome === "value") {
        const wait = emit(line.shift().result as U);
        if (wait) await wait;
        held--;
        room.ring();
      } else await news.wait();
    }
  };
}
