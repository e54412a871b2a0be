import { renameSync } from "node:fs";
import process from "node:process";

/** Milliseconds to wait before each new try. */
const PAUSES = [10, 20, 50, 100, 200, 500, 1000];

/** On Windows a scanner or an indexer may hold a file for a moment, so this tries again. */
export function rename(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? PAUSES : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = "" } = error as { code?: string };
      if (!/^(EPERM|EACCES|EBUSY)$/.test(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
