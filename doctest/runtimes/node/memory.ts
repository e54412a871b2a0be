/** Holds Bun to a limit on memory, since it has no flag for one. */

import { HEAP_MB } from "../../core/limits.ts";

/** A process also holds its code, and garbage. */
const MOST_BYTES = 1.5 * HEAP_MB * 2 ** 20;

/** It has a thread of its own, since an example may never give up the main one. */
const WATCHER = `setInterval(() => {
  if (process.memoryUsage.rss() < ${MOST_BYTES}) return;
  require("node:fs").writeSync(1, "FATAL ERROR: out of memory");
  process.kill(process.pid, "SIGKILL");
}, 50)`;

/** Ends the process as Node does, once it has taken too much. */
export function limitMemory(): void {
  const url = URL.createObjectURL(new Blob([WATCHER]));
  const worker = new Worker(url, { smol: true } as WorkerOptions);
  // Before Bun 1.4 the option `ref` does nothing, and `unref` only once it is open.
  worker.addEventListener("open", () => Object(worker).unref());
}
