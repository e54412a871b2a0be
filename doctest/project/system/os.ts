/** What differs between Linux, macOS and Windows. The Lume plugins load it, so it imports no package. */

import { existsSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import process from "node:process";

/** Windows has no signals, no process groups and no shell that we can use. */
export const IS_WINDOWS: boolean = process.platform === "win32";

/** Whether `a.ts` and `A.ts` are two files, as they are by default on Linux. */
export const IS_CASE_SENSITIVE: boolean = !IS_WINDOWS &&
  process.platform !== "darwin";

/** The signals that stop a run, and the exit code of each. */
export const STOP_SIGNALS: Record<string, number> = IS_WINDOWS
  ? { SIGINT: 130, SIGBREAK: 149 }
  : { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** The POSIX shell, which Windows and some containers lack. */
export function findShell(): string | undefined {
  return !IS_WINDOWS && existsSync("/bin/sh") ? "/bin/sh" : undefined;
}

/** The name of a program's own file. */
export function executable(name: string): string {
  return IS_WINDOWS ? `${name}.exe` : name;
}

/** The folder of the user's caches. */
export function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache");
}

/** How a process ended. Exactly one of the two is set. */
export interface Ending {
  code: number | null;
  signal: string | null;
}

/** The statuses that Windows gives a crash, and the signal that each is elsewhere. */
const CRASHES: Record<number, string> = {
  0x80000003: "SIGTRAP",
  0xc0000005: "SIGSEGV",
  0xc000001d: "SIGILL",
  0xc00000fd: "SIGSEGV",
  0xc000013a: "SIGINT",
  0xc0000409: "SIGABRT",
};

/** Tells a crash from an exit, on any system. */
export function endingOf(code: number | null, signal: string | null): Ending {
  signal ??= CRASHES[code! >>> 0] ?? null;
  return { code: signal ? null : code, signal };
}

/** The pauses between tries, in milliseconds. */
const RETRY_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/**
 * Does `work` to a file. On Windows a virus scanner or an indexer holds a new
 * file for a moment, so there it is tried again for about three seconds.
 */
export function retrying<T>(work: () => T, retries: boolean = IS_WINDOWS): T {
  for (const ms of retries ? RETRY_MS : []) {
    try {
      return work();
    } catch (error) {
      const { code = "" } = error as { code?: string };
      if (!/^E(PERM|ACCES|BUSY|NOTEMPTY)$/.test(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    }
  }
  return work();
}

/** Moves a file or a folder in one step. */
export function rename(from: string, to: string): void {
  retrying(() => renameSync(from, to));
}
