/** Runs some tests once, updates their pages if asked, and reports. */

import { type Result, type Test, testsOf } from "../test.ts";
import { runTests } from "../pipeline.ts";
import { readPage } from "../read/page.ts";
import { Progress } from "../report/progress.ts";
import { visible } from "../report/reporter.ts";
import { updatePages } from "../update/mod.ts";
import type { Call } from "./args.ts";

/** Returns the results that it reported. */
export async function runAndReport(
  tests: Test[],
  call: Call,
  signal: AbortSignal,
): Promise<Result[]> {
  const reporter = call.reporter();
  let results: Result[];
  if (call.update) {
    results = await update(await run(tests, call, signal), call, signal);
    for (const result of results) reporter.result(result);
  } else results = await run(tests, call, signal, reporter.result);
  reporter.finish(results);
  return results;
}

async function run(
  tests: Test[],
  { options }: Call,
  signal: AbortSignal,
  onResult?: (result: Result) => void,
): Promise<Result[]> {
  using progress = new Progress(tests.length);
  const results: Result[] = [];
  for await (const result of runTests(tests, options, signal)) {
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
  signal: AbortSignal,
): Promise<Result[]> {
  const names = new Set(results.map(({ name }) => name));
  const again = updatePages(results).flatMap(({ page, written, problems }) => {
    for (const problem of problems) console.error(visible(problem));
    if (written === 0) return [];
    const claims = written === 1 ? "1 claim" : `${written} claims`;
    console.error(visible(`Updated ${claims} in ${page.name}`));
    return testsOf(readPage(page.path, {}, page.name), call.options)
      .filter(({ name }) => names.has(name));
  });
  const fresh = new Map(
    (await run(again, call, signal)).map((result) => [result.name, result]),
  );
  return results.map((result) => fresh.get(result.name) ?? result);
}
