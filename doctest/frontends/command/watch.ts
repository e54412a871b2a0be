/** `--watch`: after each change, runs the examples that it can affect. */

import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Runner } from "../../engine/engine.ts";
import { findTests } from "../../project/read/find.ts";
import type { Page } from "../../project/read/page.ts";
import {
  ancestors,
  exists,
  projectFiles,
  stampOf,
} from "../../project/read/project.ts";
import { count, visible } from "../report/reporter.ts";
import { warn } from "../report/warnings.ts";
import { SETTINGS_NAME } from "../../project/settings/file.ts";
import type { Result } from "../../project/test.ts";
import { UsageError } from "../../core/usage_error.ts";
import { type Call, parseCall } from "./args.ts";
import { runAndReport } from "./run.ts";
import { filtered, nothingFound, sharded } from "./select.ts";

/** An editor saves a file in several steps. */
const SETTLE_MS = 15;

/** Goes on until `signal` aborts. */
export async function watch(call: Call, signal: AbortSignal): Promise<never> {
  /** How each file was when an example last read it. */
  const stamps = new Map<string, string>();
  const folders = new Set<string>();
  const ownSettings = ancestors(Deno.cwd()).map((at) =>
    join(at, SETTINGS_NAME)
  );
  let pages = new Map<string, Page>();
  let results = new Map<string, Result>();
  let runner = new Runner(call.options, signal);
  await using _ = {
    [Symbol.asyncDispose]: () => runner[Symbol.asyncDispose](),
  };
  for (const path of ownSettings) stamps.set(path, stampOf(path));

  /** Runs what is stale, and says whether anything was. */
  async function round(): Promise<boolean> {
    // They are stamped before they are read, so that no change is missed.
    const now = new Map([...stamps.keys()].map((at) => [at, stampOf(at)]));
    const hasChanged = (path: string) => {
      if (!now.has(path)) now.set(path, stampOf(path));
      return now.get(path) !== (stamps.get(path) ?? "");
    };
    if (ownSettings.some(hasChanged)) {
      call = parseCall(call.args);
      pages.clear();
      await runner[Symbol.asyncDispose]();
      runner = new Runner(call.options, signal);
    }
    const isCurrent = ({ examples }: Page) =>
      !examples.some(({ included }) => included && hasChanged(included.path));
    const paths: string[] = [];
    const found = findTests(call.paths, call.options, {
      searched: folders,
      unchanged(path) {
        paths.push(path);
        const page = !hasChanged(path) && pages.get(path);
        return page && isCurrent(page) ? page : undefined;
      },
    });
    found.pages.filter((page, i) => page !== pages.get(paths[i])).forEach(warn);
    pages = new Map(paths.map((path, i) => [path, found.pages[i]]));
    const settings = projectFiles([Deno.cwd(), ...paths.map(dirname)]);
    const allStale = settings.filter(hasChanged).length > 0;
    const changed = new Set([...now.keys()].filter(hasChanged));
    now.forEach((stamp, path) => stamps.set(path, stamp));

    const tests = sharded(filtered(found.pages, call), call);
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
    const engine = (tests: typeof stale) => runner.run(tests);
    for (const result of await runAndReport(stale, call, signal, engine)) {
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
