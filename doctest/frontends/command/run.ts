/** Runs some pages once, writes what was asked for, and reports. */

import { relative, resolve } from "node:path";
import { Baseline } from "../../engine/baseline.ts";
import { writeEntries } from "../../engine/baseline_file.ts";
import type { Engine } from "../../engine/engine.ts";
import type { Page } from "../../project/read/page.ts";
import type { Result } from "../../project/test.ts";
import { describeAssumed } from "../report/assumed.ts";
import { REPORTERS } from "../report/mod.ts";
import { Progress } from "../report/progress.ts";
import { fromCache, plural, visible } from "../report/reporter.ts";
import {
  caveatNotes,
  mendedWarning,
  uncheckedWarning,
} from "../report/warnings.ts";
import { updatePages } from "../update/mod.ts";
import type { Call } from "./args.ts";
import { chosenTests } from "./select.ts";

/** Returns the results that it reported. `beforeTotals` may add to the report. */
export async function runAndReport(
  pages: Page[],
  call: Call,
  engine: Engine,
  beforeTotals?: (results: Result[]) => Promise<void>,
): Promise<Result[]> {
  const { options, verbose, filter, writeBaseline } = call;
  const known = Baseline.of(options, { mayBeMissing: writeBaseline });
  const baseline = writeBaseline ? known!.acceptingAll() : known;
  const sizeOf = (page: Page) => chosenTests(page, engine, call).length;
  const reporter = REPORTERS[call.reporter]({
    verbose,
    files: pages.filter(sizeOf).length,
    print: console.log,
  });

  async function run(pages: Page[], onResult?: (result: Result) => void) {
    using progress = new Progress(
      pages.reduce((n, page) => n + sizeOf(page), 0),
    );
    const only = ({ name }: { name: string }) => filter?.(name) ?? true;
    const results: Result[] = [];
    for await (const result of engine.run(pages, { only, baseline })) {
      progress.step();
      results.push(result);
      onResult?.(result);
    }
    return results;
  }

  // An update may yet change a result.
  let results = await run(pages, call.update ? undefined : reporter.result);
  if (call.update) {
    const updated = update(results, engine);
    const all = [...results, ...await run([...updated.values()])];
    const byPage = Map.groupBy(all, ({ page }) => page);
    pages = pages.map((page) => updated.get(page) ?? page);
    results = pages.flatMap((page) => byPage.get(page) ?? []);
    results.forEach(reporter.result);
  }
  const notes = [uncheckedWarning(pages, results, { ...options, verbose })];
  if (known && writeBaseline) {
    notes.push(write(known.rewritten(results, pages, options)));
  } else if (known) {
    const mended = known.mended(results, pages, options);
    notes.push(mendedWarning(mended, known.file, verbose));
  }
  notes.push(...await caveatNotes(engine));
  if (call.reporter !== "pretty") {
    notes.push(describeAssumed(results, verbose), fromCache(results));
  }
  reporter.review?.(results);
  for (const note of notes) if (note) console.error(note);
  await beforeTotals?.(results);
  reporter.finish(results);
  return results;
}

/** Writes the fixes, of known failures too, and gives each changed page as it now is. */
function update(results: Result[], engine: Engine): Map<Page, Page> {
  const whole = results.map((result) => result.unexcused ?? result);
  return new Map(
    updatePages(whole).flatMap(({ page, written, problems }) => {
      for (const problem of problems) console.error(visible(problem));
      if (written === 0) return [];
      const claims = plural(written, "claim");
      console.error(visible(`Updated ${claims} in ${page.name}`));
      return [[page, engine.read(resolve(page.name))]];
    }),
  );
}

function write({ file, entries }: Baseline): string {
  writeEntries(file, entries);
  const failures = plural([...entries.values()].flat().length, "known failure");
  return visible(`Wrote ${failures} to ${relative(".", file)}`);
}
