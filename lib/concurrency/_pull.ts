import { Job } from "./_job.ts";
import type { Emit } from "./_producer.ts";

/** How long a cancelled job still waits for an iterator's pending `next`. */
const GRACE_MS = 100;

/**
 * Emits the items of `iterator` as the work of `job`. If that is cancelled, it
 * closes the iterator and waits for its clean-up. An async generator cannot be
 * closed while it is waiting, so one that stays silent is left to close later.
 */
export function pull<T>(
  iterator: Iterator<T> | AsyncIterator<T>,
  emit: Emit<T>,
  job: Job,
): Promise<unknown> {
  let closing: Promise<unknown> | undefined;
  const close = () => closing ??= (async () => await iterator.return?.())();
  let isWaiting = false;
  let endGrace: (() => void) | undefined;

  async function emitAll() {
    while (!job.reason) {
      let step;
      try {
        isWaiting = true;
        step = await iterator.next();
      } finally {
        isWaiting = false;
        endGrace?.();
      }
      if (step.done) return await closing;
      try {
        const wait = emit(step.value);
        if (wait) await wait;
      } catch (error) {
        await close();
        throw error;
      }
    }
    await close();
  }

  return new Promise((resolve, reject) => {
    const watch = new Job(job);
    watch.onCancel = watch.reject;
    watch.completion.then(() => {
      if (!isWaiting) return;
      endGrace = job.setting.clock.schedule(GRACE_MS, () => resolve(undefined));
      close().catch(() => {});
    });
    emitAll().then(resolve, reject);
  });
}
