/** `--watch`: after each change, runs the examples that it can affect. */

import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Result } from "../test.ts";
import { discover } from "../read/discover.ts";
import { type Page, readPage } from "../read/page.ts";
import { ancestors, exists, projectFiles } from "../read/project.ts";
import { warn } from "../report/mod.ts";
import { count, visible } from "../report/reporter.ts";
import { UsageError } from "../usage_error.ts";
import type { Call } from "./args.ts";
import { runAndReport } from "./run.ts";
import { filtered, nothingFound, sharded } from "./select.ts";

/** An editor saves a file in several steps. */
const SETTLE_MS = 50;

/** Differs whenever the file at `path` has been changed, made or removed. */
function stampOf(path: string): string {
  if (!exists(path)) return "";
  const { mtime, ctime, size, ino } = Deno.statSync(path);
  return [mtime?.getTime(), ctime?.getTime(), size, ino].join();
}

/** Goes on until `signal` aborts. */
export async function watch(call: Call, signal: AbortSignal): Promise<never> {
  /** How each file was when an example last read it. */
  const stamps = new Map<string, string>();
  const folders = new Set<string>();
  let pages = new Map<string, Page>();
  let results = new Map<string, Result>();

  /** Runs what is stale, and says whether anything was. */
  async function round(): Promise<boolean> {
    const files = discover(call.paths, call.options.jsdoc, folders);
    const settings = projectFiles([Deno.cwd(), ...files.map(dirname)]);
    const changed = new Set<string>();
    for (const path of new Set([...stamps.keys(), ...files, ...settings])) {
      const stamp = stampOf(path);
      if (stamp !== (stamps.get(path) ?? "")) changed.add(path);
      stamps.set(path, stamp);
    }
    const isNew = (path: string) => changed.has(path) || !pages.has(path);
    const read = new Map(files.filter(isNew).map((at) => [at, readPage(at)]));
    read.forEach(warn);
    pages = new Map(files.map((at) => [at, read.get(at) ?? pages.get(at)!]));

    const tests = sharded(filtered([...pages.values()], call), call);
    const allStale = settings.some((path) => changed.has(path));
    const stale = tests.filter(({ name, page }) => {
      const last = results.get(name);
      return allStale || last?.page !== page ||
        last.dependencies.some((path) => changed.has(path));
    });
    if (tests.length === 0 && changed.size > 0) {
      console.error(visible(nothingFound(call)));
    }
    if (stale.length === 0) return false;

    const started = Date.now();
    for (const result of await runAndReport(stale, call, signal)) {
      results.set(result.name, result);
      for (const path of result.dependencies.filter((at) => !stamps.has(at))) {
        // It may have changed after the example read it.
        const stamp = stampOf(path);
        stamps.set(path, parseInt(stamp) > started ? "changed" : stamp);
      }
    }
    results = new Map(tests.map(({ name }) => [name, results.get(name)!]));
    const failing = count([...results.values()], "failed");
    console.error(
      `Watching for changes: ${failing} of ${results.size} examples fail`,
    );
    return true;
  }

  await round();
  for (;;) {
    const places = [...folders, ...[...stamps.keys()].map(dirname)];
    const existing = [...new Set(places)]
      .map((place) => ancestors(place).find(exists)!);
    using watcher = Deno.watchFs([...new Set(existing)], { recursive: false });
    // The watcher comes first, so that no change falls between the two.
    if (!await round().catch(tell)) await nextChange(watcher, signal);
  }
}

/** A half-saved `deno.json` or a missing file is no reason to stop watching. */
function tell(error: unknown): false {
  if (!(error instanceof UsageError)) throw error;
  console.error(visible(error.message));
  return false;
}

async function nextChange(
  watcher: Deno.FsWatcher,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const changed = (async () => {
    const events = watcher[Symbol.asyncIterator]();
    while ((await events.next()).value?.kind === "access");
  })();
  const { promise: aborted, resolve } = Promise.withResolvers();
  signal.addEventListener("abort", resolve);
  await Promise.race([changed, aborted]);
  signal.removeEventListener("abort", resolve);
  await sleep(SETTLE_MS, undefined, { signal });
}
