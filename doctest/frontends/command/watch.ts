/** `--watch`: after each change, runs the pages that it can affect. */

import { dirname, join } from "node:path";
import process from "node:process";
import { UsageError } from "../../core/usage_error.ts";
import { Baseline } from "../../engine/baseline.ts";
import { Disk } from "../../engine/disk.ts";
import { Engine } from "../../engine/engine.ts";
import { flattened } from "../../project/read/consulted.ts";
import type { Page } from "../../project/read/page.ts";
import { ancestors, stampOf } from "../../project/read/project.ts";
import { SETTINGS_NAME } from "../../project/settings/file.ts";
import { FolderWatcher } from "../../project/system/folder_watcher.ts";
import type { Result } from "../../project/test.ts";
import { count, visible } from "../report/reporter.ts";
import { warn } from "../report/warnings.ts";
import { type Call, parseCall } from "./args.ts";
import { runAndReport } from "./run.ts";
import { chosenPages, chosenTests, nothingFound } from "./select.ts";

/** A page as it was last read. */
interface Seen {
  page: Page;
  /** How each of its inputs was when it ran. */
  stamps: Map<string, string>;
  /** Absent if it has not run. */
  results?: Result[];
}

/** Goes on until `signal` aborts. */
export async function watch(call: Call, signal: AbortSignal): Promise<never> {
  const settingsFiles = ancestors(process.cwd())
    .map((folder) => join(folder, SETTINGS_NAME));
  const settingsStamp = () =>
    [...settingsFiles, Baseline.fileOf(call.options) ?? ""].map(stampOf).join();
  let settings = settingsStamp();
  let seen = new Map<string, Seen>();
  let engine = new Engine(call.options, signal);
  let lastWords: string | undefined;
  await using _ = {
    [Symbol.asyncDispose]: () => engine[Symbol.asyncDispose](),
  };
  using watcher = new FolderWatcher();
  watcher.add(settingsFiles.map((path) => dirname(path)));

  async function round(): Promise<void> {
    if (settings !== settingsStamp()) {
      call = parseCall(call.args);
      [settings, seen] = [settingsStamp(), new Map()];
      await engine[Symbol.asyncDispose]();
      engine = new Engine(call.options, signal);
    }
    const started = Date.now();
    // Files are stamped before they are read, so that no change is missed.
    const disk = new Disk();
    const stamp = (input: string) => disk.stamp(input);
    const searched = new Set<string>();
    const next = new Map<string, Seen>();
    for (const path of engine.list(call.paths, searched)) {
      const last = seen.get(path);
      const isCurrent = last &&
        [...last.stamps].every(([input, was]) => stamp(input) === was);
      const own = new Map([[path, stamp(path)]]);
      next.set(
        path,
        isCurrent ? last : { page: engine.read(path), stamps: own },
      );
      if (!isCurrent) warn(next.get(path)!.page);
    }
    watcher.add([
      ...searched,
      ...[...next.keys()].map((path) => dirname(path)),
    ]);
    const pages = [...next.values()].map(({ page }) => page);
    const wanted = new Set(chosenPages(pages, engine, call));
    const chosen = [...next.values()].filter(({ page }) =>
      wanted.has(page) && chosenTests(page, engine, call).length > 0
    );

    /** Stamps the inputs that a page did not have, which makes it stale. */
    async function noteInputs(all: Seen[], hasRun: boolean): Promise<void> {
      const inputs = await engine.inputsOf(all.map(({ page }) => page));
      const now = new Disk();
      all.forEach((one, i) => {
        const added = inputs[i].filter((input) => !one.stamps.has(input));
        if (added.length > 0 && !hasRun) one.results = undefined;
        const { path, consulted = new Set() } = one.page;
        const read = new Set([
          path,
          ...one.results ? [] : flattened(consulted),
        ]);
        for (const input of added) {
          // It may have changed since it was read.
          const isLate = (hasRun || read.has(input)) &&
            now.isNewer(input, started);
          one.stamps.set(input, isLate ? "changed" : now.stamp(input));
        }
        // The run that is to come reads the others anew.
        for (const input of one.results ? [] : inputs[i]) {
          if (!read.has(input)) one.stamps.set(input, now.stamp(input));
        }
      });
      const each = [...new Set(inputs.flat())];
      watcher.add(each.flatMap((input) => now.foldersOf(input)));
      watcher.add(engine.searchedFolders());
    }

    // A new file, such as one of global types, can be an input of any page.
    await noteInputs(chosen, false);
    seen = next;
    const stale = chosen.filter(({ results }) => !results);
    if (stale.length > 0) {
      const results = await runAndReport(
        stale.map(({ page }) => page),
        call,
        engine,
      );
      const byPage = Map.groupBy(results, ({ page }) => page.path);
      for (const one of stale) one.results = byPage.get(one.page.path) ?? [];
      await noteInputs(stale, true);
    }
    const all = chosen.flatMap(({ results = [] }) => results);
    const words = nothingFound(pages, engine, call) ??
      `Watching for changes: ${
        count(all, "failed")
      } of ${all.length} examples fail`;
    if (stale.length > 0 || words !== lastWords) console.error(visible(words));
    lastWords = words;
  }

  await round();
  for (;;) {
    await watcher.changed(signal);
    await round().catch(tell);
  }
}

/** A half-saved `deno.json` or a missing file is no reason to stop watching. */
function tell(error: unknown): void {
  if (!(error instanceof UsageError)) throw error;
  console.error(visible(error.message));
}
