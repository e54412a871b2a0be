/** Runs some tests once, writes what was asked for, and reports. */

import { relative } from "node:path";
import { runTests } from "../../engine/engine.ts";
import { type Found, readOptions } from "../../project/read/find.ts";
import { type Page, readPage } from "../../project/read/page.ts";
import { REPORTERS } from "../report/mod.ts";
import { Progress } from "../report/progress.ts";
import { plural, visible } from "../report/reporter.ts";
import { mendedWarning, uncheckedWarning } from "../report/warnings.ts";
import { Baseline, pagesRunWhole } from "../../engine/baseline.ts";
import { writeEntries } from "../../engine/baseline_file.ts";
import { type Result, type Test, testsOf } from "../../project/test.ts";
import { updatePages } from "../update/mod.ts";
import type { Call } from "./args.ts";

/**
 * Returns the results that it reported. Given pages too, it also warns of
 * those that have no test. `engine` stands in for `runTests`.
 */
export async function runAndReport(
  chosen: Test[] | Found,
  call: Call,
  signal: AbortSignal,
  engine: typeof runTests = runTests,
): Promise<Result[]> {
  const { options, verbose } = call;
  const tests = Array.isArray(chosen) ? chosen : chosen.tests;
  const tested = [...new Set(tests.map(({ page }) => page))];
  let pages = Array.isArray(chosen) ? tested : chosen.pages;
  let baseline = Baseline.of(options, { mayBeMissing: call.writeBaseline });
  const reporter = REPORTERS[call.reporter]({
    verbose,
    files: tested.length,
    print: console.log,
  });
  const run = (tests: Test[], onResult?: (result: Result) => void) =>
    collect(engine(tests, options, signal), tests.length, onResult);

  // An update or a baseline may yet change a result.
  const isFinal = !call.update && !baseline;
  let results = await run(tests, isFinal ? reporter.result : undefined);
  if (call.update) {
    const updated = update(results, call);
    pages = pages.map((page) => updated.get(page) ?? page);
    const names = new Set(results.map(({ name }) => name));
    const again = [...updated.values()].flatMap((at) => testsOf(at, options))
      .filter(({ name }) => names.has(name));
    const fresh = new Map((await run(again)).map((one) => [one.name, one]));
    results = results.map((result) => fresh.get(result.name) ?? result);
  }
  const notes = [uncheckedWarning(pages, results, { ...options, verbose })];
  if (baseline) {
    const whole = pagesRunWhole(pages, results, options);
    if (call.writeBaseline) {
      baseline = baseline.rewritten(results, whole);
      notes.push(write(baseline));
    }
    const mended = baseline.mended(results, whole);
    notes.push(mendedWarning(mended, baseline.file, verbose));
    results = baseline.excuse(results);
  }
  if (!isFinal) results.forEach(reporter.result);
  reporter.review?.(results);
  for (const note of notes) if (note) console.error(note);
  reporter.finish(results);
  return results;
}

async function collect(
  coming: AsyncIterable<Result>,
  total: number,
  onResult?: (result: Result) => void,
): Promise<Result[]> {
  using progress = new Progress(total);
  const results: Result[] = [];
  for await (const result of coming) {
    progress.step();
    results.push(result);
    onResult?.(result);
  }
  return results;
}

/** Writes the fixes, and gives each changed page as it now is. */
function update(results: Result[], { options }: Call): Map<Page, Page> {
  return new Map(
    updatePages(results).flatMap(({ page, written, problems }) => {
      for (const problem of problems) console.error(visible(problem));
      if (written === 0) return [];
      const claims = plural(written, "claim");
      console.error(visible(`Updated ${claims} in ${page.name}`));
      return [[page, readPage(page.path, readOptions(options), page.name)]];
    }),
  );
}

function write({ file, entries }: Baseline): string {
  writeEntries(file, entries);
  const failures = plural([...entries.values()].flat().length, "known failure");
  return visible(`Wrote ${failures} to ${relative(".", file)}`);
}
