import { fileURLToPath } from "node:url";
import { isSkipped, runTests } from "../engine/engine.ts";
import { findTests } from "../project/read/find.ts";
import { faultKey } from "./report/causes.ts";
import { describeCrash } from "./report/crash.ts";
import { describeFailures } from "./report/failure.ts";
import { visible } from "./report/reporter.ts";
import { mendedWarning, uncheckedWarning, warn } from "./report/warnings.ts";
import { Baseline, pagesRunWhole } from "../engine/baseline.ts";
import { readSettings } from "../project/settings/file.ts";
import { type Options, override } from "../project/settings/options.ts";
import type { Result, Test } from "../project/test.ts";
import { UsageError } from "../core/usage_error.ts";

/**
 * Declares a `Deno.test` for each example under `paths`, which are files,
 * folders or globs. It reads `scalinata.json`, and its arguments win. Run it
 * with `deno test -A`; the examples themselves get only the permissions in
 * `options.denoFlags`.
 *
 * @example
 * ```ts no_run
 * import { doctest } from "scalinata/doctest";
 * doctest(["README.md", "docs", "src"], { jsdoc: true });
 * ```
 */
export function doctest(
  paths?: string | URL | readonly (string | URL)[],
  options: Options = {},
): void {
  if (typeof Deno === "undefined") {
    throw new Error(
      "Cannot declare tests outside Deno: use deno test -A, or the scalinata command",
    );
  }
  try {
    // Without the permission, every path would only seem to be missing.
    Deno.statSync(".");
    const settings = readSettings();
    const places = [paths ?? settings.paths ?? "."].flat().map((path) =>
      path instanceof URL || path.startsWith("file:")
        ? fileURLToPath(path)
        : path
    );
    declareTests(places, override(settings.options, options));
  } catch (error) {
    fail(describeCrash(error), UsageError);
  }
}

function declareTests(paths: string[], options: Options): void {
  const { pages, tests } = findTests(paths, options);
  const baseline = Baseline.of(options);
  pages.forEach(warn);
  say(uncheckedWarning(pages, [], options));
  const results = new Map<Test, Result>();
  const reportedFaults = new Set<string>();

  /**
   * Deno does not say which tests a filter left. The first that asks gets its
   * page run; if another page is asked for, all the rest go in one batch.
   */
  async function resultOf(test: Test): Promise<Result> {
    if (results.has(test)) return results.get(test)!;
    const batch = tests.slice(tests.indexOf(test)).filter((other) =>
      results.size === 0 ? other.page === test.page : !results.has(other)
    );
    // A baseline is compared with whole pages.
    const ran = baseline ? withTheirPages(batch) : batch;
    let got = await Array.fromAsync(runTests(ran, options));
    if (baseline) {
      const own = [...new Set(ran.map(({ page }) => page))];
      const mended = baseline.mended(got, pagesRunWhole(own, got, options));
      say(mendedWarning(mended, baseline.file));
      got = baseline.excuse(got);
    }
    ran.forEach((one, i) => results.set(one, got[i]));
    return results.get(test)!;
  }

  function withTheirPages(batch: Test[]): Test[] {
    const pages = new Set(batch.map(({ page }) => page));
    return tests.filter(({ page }) => pages.has(page));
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

  for (const test of tests) {
    const ignore = isSkipped(test, options) && !test.example.problems.length;
    Deno.test(test.name, { ignore }, async () => {
      const result = await resultOf(test)
        .catch((error) => fail(describeCrash(error)));
      if (result.status === "failed") fail(describe(result));
    });
  }
  if (tests.length === 0) {
    const where = visible(paths.join(", "));
    Deno.test(`${where} has examples`, () => fail(`Found none in ${where}`));
  }
}

function say(warning?: string): void {
  if (warning) console.error(warning);
}

/** The message has the place; the runner's own stack would only distract. */
function fail(
  message: string,
  Kind: new (message: string) => Error = Error,
): never {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Kind(message);
  Error.stackTraceLimit = stackTraceLimit;
  throw error;
}
