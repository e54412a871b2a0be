import { assertOpen } from "./_begin.ts";
import { Bell } from "./_bell.ts";
import { Job } from "./_job.ts";
import { feed, type Producer } from "./_producer.ts";
import { jobOf } from "./_scope.ts";

/** The producer of `source.batch(size, ms)`. */
export function inBatches<T>(
  source: Producer<T>,
  size: number,
  ms: number,
): Producer<T[]> {
  return async (emit, scope) => {
    const job = jobOf(scope);
    const [news, room] = [new Bell(job), new Bell(job)];
    let batch: T[] = [];
    let isDue = false;
    let clearTimer: (() => void) | undefined;

    function due() {
      isDue = true;
      news.ring();
    }

    function add(item: T) {
      if (batch.push(item) === size) {
        due();
        return room.wait();
      }
      if (batch.length === 1 && ms < Infinity) {
        clearTimer = job.setting.clock.schedule(Math.max(ms, 0), due);
      }
    }

    const feeder = new Job(job);
    feeder.onComplete = due;
    feed(source, add, feeder);

    try {
      while (batch.length > 0 || !feeder.isCompleted) {
        assertOpen(job, "emit");
        if (!isDue || batch.length === 0) {
          await news.wait();
          continue;
        }
        const items = batch;
        const isFull = items.length === size;
        [batch, isDue] = [[], false];
        clearTimer?.();
        await emit(items);
        if (isFull) room.ring();
      }
    } finally {
      clearTimer?.();
    }
    await feeder;
  };
}
