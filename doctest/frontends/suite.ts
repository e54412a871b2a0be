/** Makes each example a test of another program's, whichever that is. */

import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { UsageError } from "../core/usage_error.ts";
import { Baseline } from "../engine/baseline.ts";
import { Engine } from "../engine/engine.ts";
import type { Page } from "../project/read/page.ts";
import { readSettings } from "../project/settings/file.ts";
import { type Options, override } from "../project/settings/options.ts";
import type { Result } from "../project/test.ts";
import { faultKey } from "./report/causes.ts";
import { describeCrash } from "./report/crash.ts";
import { describeFailures } from "./report/failure.ts";
import { visible } from "./report/reporter.ts";
import {
  caveatNotes,
  mendedWarning,
  uncheckedWarning,
  warn,
} from "./report/warnings.ts";

/** Files, folders or globs. */
export type Paths = string | URL | readonly (string | URL)[];

/** Declares one test. Its body rejects if the example fails. */
export type Declare = (
  name: string,
  isSkipped: boolean,
  body: () => Promise<void>,
  at?: { path: string; line: number },
) => void;

/** Declares the examples under `paths`. It reads the settings, and `options` win. */
export function declareSuite(
  paths: Paths | undefined,
  options: Options,
  declare: Declare,
): void {
  try {
    // Without the permission, every path would only seem to be missing.
    statSync(".");
    const settings = readSettings();
    const places = [paths ?? settings.paths ?? "."].flat().map((path) =>
      path instanceof URL || path.startsWith("file:")
        ? fileURLToPath(path)
        : path
    );
    declareTests(places, override(settings.options, options), declare);
  } catch (error) {
    fail(describeCrash(error), UsageError);
  }
}

function declareTests(
  paths: string[],
  options: Options,
  declare: Declare,
): void {
  const reader = new Engine(options);
  const pages = reader.list(paths).map((path) => reader.read(path));
  const baseline = Baseline.of(options);
  pages.forEach(warn);
  say(uncheckedWarning(pages, [], options));
  const results = new Map<Page, Promise<Result[]>>();
  const reportedFaults = new Set<string>();

  /** A test runner lets no process outlive a test, so each batch has its own engine. */
  async function run(batch: Page[]): Promise<Result[]> {
    const isFirst = results.size === 0;
    await using engine = new Engine(options);
    const found = await Array.fromAsync(engine.run(batch, { baseline }));
    // Only the first batch says them.
    if (isFirst) (await caveatNotes(engine)).forEach(say);
    if (baseline) {
      say(mendedWarning(baseline.mended(found, batch, options), baseline.file));
    }
    return found;
  }

  /**
   * A test runner does not say which tests a filter left. The first that asks
   * gets its page run; if another page is asked for, all the rest go in one batch.
   */
  function resultsOf(page: Page): Promise<Result[]> {
    if (results.has(page)) return results.get(page)!;
    const batch = results.size === 0
      ? [page]
      : pages.slice(pages.indexOf(page)).filter((other) => !results.has(other));
    const byPage = run(batch).then((all) =>
      Map.groupBy(all, (one) => one.page)
    );
    for (const one of batch) {
      results.set(one, byPage.then((found) => found.get(one) ?? []));
      results.get(one)!.catch(() => {});
    }
    return results.get(page)!;
  }

  /** Only the first test that a fault in an imported file stops describes it. */
  function describe(result: Result): string {
    const failures = result.failures.map((failure) => {
      const key = faultKey(failure);
      if (!key) return failure;
      if (reportedFaults.has(key)) {
        return { ...failure, message: "The fault that an earlier test shows" };
      }
      reportedFaults.add(key);
      return failure;
    });
    return describeFailures({ ...result, failures });
  }

  for (const page of pages) {
    reader.testsOf(page).forEach((test, i) => {
      const isSkipped = reader.skips(test) && !test.example.problems.length;
      declare(test.name, isSkipped, async () => {
        const all = await resultsOf(page)
          .catch((error) => fail(describeCrash(error)));
        if (all[i].status === "failed") {
          const [{ line, column }] = all[i].failures;
          fail(describe(all[i]), Error, `${page.path}:${line}:${column}`);
        }
      }, { path: page.path, line: test.example.line });
    });
  }
  if (pages.every((page) => reader.testsOf(page).length === 0)) {
    const where = visible(paths.join(", "));
    declare(
      `${where} has examples`,
      false,
      () => fail(`Found none in ${where}`),
    );
  }
}

function say(warning?: string): void {
  if (warning) console.error(warning);
}

/** Its stack is the `place` alone, since the runner's own would only distract. */
function fail(
  message: string,
  Kind: new (message: string) => Error = Error,
  place?: string,
): never {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Kind(message);
  Error.stackTraceLimit = stackTraceLimit;
  if (place) error.stack += `\n    at ${place}`;
  throw error;
}
