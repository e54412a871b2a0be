import { fileURLToPath } from "node:url";
import type { Result, Test } from "./test.ts";
import { readSettings } from "./settings/file.ts";
import { type Options, override } from "./settings/options.ts";
import { isSkipped, runTests } from "./pipeline.ts";
import { findTests } from "./read/find.ts";
import { describeFailures } from "./report/failure.ts";
import { warn } from "./report/mod.ts";

/**
 * Declares a `Deno.test` for each example under `paths`, which are files or
 * folders. Run it with `deno test -A`; the examples themselves get only the
 * permissions in `options.denoFlags`.
 *
 * @example
 * ```ts no_run
 * import { doctest } from "scalinata/doctest";
 * doctest(["README.md", "docs", "src"], { jsdoc: true });
 * ```
 */
export function doctest(
  paths: string | URL | readonly (string | URL)[],
  options: Options = {},
): void {
  if (typeof Deno === "undefined") {
    throw new Error(
      "Cannot declare tests outside Deno: use deno test -A, or the scalinata command",
    );
  }
  const places = [paths].flat().map((path) =>
    path instanceof URL || path.startsWith("file:") ? fileURLToPath(path) : path
  );
  options = override(readSettings().options, options);
  const { pages, tests } = findTests(places, options);
  pages.forEach(warn);
  const results = new Map<Test, Result>();

  /**
   * Deno does not say which tests a filter left. The first that asks gets its
   * page run; if another page is asked for, all the rest go in one batch.
   */
  async function resultOf(test: Test): Promise<Result> {
    if (!results.has(test)) {
      const batch = tests.slice(tests.indexOf(test)).filter((other) =>
        results.size === 0 ? other.page === test.page : !results.has(other)
      );
      let i = 0;
      for await (const result of runTests(batch, options)) {
        results.set(batch[i++], result);
      }
    }
    return results.get(test)!;
  }

  for (const test of tests) {
    const ignore = isSkipped(test, options) && !test.example.problems.length;
    Deno.test(test.name, { ignore }, async () => {
      const result = await resultOf(test);
      if (result.status === "failed") fail(describeFailures(result));
    });
  }
  if (tests.length === 0) {
    const where = places.join(", ");
    Deno.test(`${where} has examples`, () => fail(`Found none in ${where}`));
  }
}

/** The message has the place; the runner's own stack would only distract. */
function fail(message: string): never {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Error(message);
  Error.stackTraceLimit = stackTraceLimit;
  throw error;
}
