import { lstat } from "node:fs/promises";

/** The longest stretch of parsing, in milliseconds, before other work gets a turn. */
const STRETCH = 8;

/**
 * Maps `items` one by one, and now and then lets the event loop run, so that
 * the compiler is given its next request while we parse, and Ctrl-C is heard.
 */
export async function mapWithPauses<T, U>(
  items: Iterable<T>,
  work: (item: T) => U | Promise<U>,
  signal?: AbortSignal,
): Promise<U[]> {
  const results: U[] = [];
  let since = performance.now();
  for (const item of items) {
    if (performance.now() - since > STRETCH) {
      // Neither `setImmediate` nor a resolved promise has Deno poll its pipes.
      await lstat(".");
      signal?.throwIfAborted();
      since = performance.now();
    }
    results.push(await work(item));
  }
  return results;
}

let queue: Promise<unknown> = Promise.resolve();
let queueSince = 0;

/** Does `work` after all that was queued before it, with the same pauses. */
export function inTurn<T>(work: () => T): Promise<T> {
  const done = queue.then(async () => {
    if (performance.now() - queueSince > STRETCH) {
      await lstat(".");
      queueSince = performance.now();
    }
    return work();
  });
  queue = done.catch(() => {});
  return done;
}
