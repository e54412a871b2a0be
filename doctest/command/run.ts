/** Runs some tests once, updates their pages if asked, and reports. */

import { type Result, type Test, testsOf } from "../test.ts";
import { runTests } from "../pipeline.ts";
import { readOptions } from "../read/find.ts";
import { readPage } from "../read/page.ts";
import { REPORTERS } from "../report/mod.ts";
import { Progress } from "../report/progress.ts";
import { visible } from "../report/reporter.ts";
import { updatePages } from "../update/mod.ts";
import type { Call } from "./args.ts";

/** Returns the results that it reported. */
export async function runAndReport(
  tests: Test[],
  call: Call,
  signal: AbortSignal,
  engine: typeof runTests = runTests,
): Promise<Result[]> {
  const run: Run = (tests, onResult) =>
    collect(engine(tests, call.options, signal), tests.length, onResult);
  const reporter = REPORTERS.get(call.reporter)!();
  let results: Result[];
  if (call.update) {
    results = await update(await run(tests), call, run);
    for (const result of results) reporter.result(result);
  } else results = await run(tests, reporter.result);
  reporter.finish(results);
  return results;
}

type Run = (
  tests: Test[],
  onResult?: (result: Result) => void,
) => Promise<Result[]>;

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

/** Writes the fixes, then runs the changed pages again to see that they hold. */
async function update(
  results: Result[],
  call: Call,
  run: Run,
): Promise<Result[]> {
  const names = new Set(results.map(({ name }) => name));
  const again = updatePages(results).flatMap(({ page, written, problems }) => {
    for (const problem of problems) console.error(visible(problem));
    if (written === 0) return [];
    const claims = written === 1 ? "1 claim" : `${written} claims`;
    console.error(visible(`Updated ${claims} in ${page.name}`));
    return testsOf(
      readPage(page.path, readOptions(call.options), page.name),
      call.options,
    )
      .filter(({ name }) => names.has(name));
  });
  const fresh = new Map(
    (await run(again)).map((result) => [result.name, result]),
  );
  return results.map((result) => fresh.get(result.name) ?? result);
}
