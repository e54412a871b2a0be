/** Has the runner check the examples, and knows how each has fared. */

import { parseCall } from "../doctest/command/args.ts";
import { runAndReport } from "../doctest/command/run.ts";
import { runTests } from "../doctest/pipeline.ts";
import type { Page } from "../doctest/read/page.ts";
import { warn } from "../doctest/report/warnings.ts";
import { count, location, visible } from "../doctest/report/reporter.ts";
import { Baseline } from "../doctest/settings/baseline.ts";
import { tryDenoFlags } from "../doctest/settings/deno_flags.ts";
import { type Result, testsOf } from "../doctest/test.ts";
import type { Sources } from "./content/sources.ts";
import type { IsKnown } from "./output/mod.ts";
import type { Settings } from "./settings/mod.ts";
import { describe, SiteError } from "./site_error.ts";

/** A page is checked once. When its file or the library changes, it is a new page. */
export class Checks {
  readonly #results = new WeakMap<Page, Result[]>();
  readonly #running = new Map<AbortController, Page[]>();
  /** Why the last run could not be finished. */
  #complaint?: string;

  /** The baseline excuses an example by giving its result a reason to skip. */
  readonly isKnown: IsKnown = ({ page, example }) =>
    (this.#results.get(page) ?? []).some((result) =>
      result.example.line === example.line &&
      result.example.skipReason !== example.skipReason
    );

  /** Checks every page with the runner's own report, and throws if one fails. */
  async all(
    sources: Sources,
    { runner, project }: Settings,
    signal: AbortSignal,
  ): Promise<void> {
    const pages = [...sources.checked.values()];
    pages.forEach(warn);
    await tryDenoFlags(runner.denoFlags ?? []);
    const tests = pages.flatMap((page) => testsOf(page, runner));
    const call = parseCall([], () => ({ root: project.root, options: runner }));
    const results = await runAndReport({ pages, tests }, call, signal);
    this.#keep(pages, results);
    if (count(results, "failed") === 0) return;
    throw new SiteError(
      "Cannot build the site: an example failed. The last build is untouched",
    );
  }

  /** Checks the pages that are new, and prints a line for each failure. */
  async changed(sources: Sources, { runner }: Settings): Promise<void> {
    const current = new Set(sources.checked.values());
    for (const [stop, pages] of this.#running) {
      if (!pages.some((page) => current.has(page))) stop.abort();
    }
    const busy = new Set([...this.#running.values()].flat());
    const pages = [...current]
      .filter((page) => !this.#results.has(page) && !busy.has(page));
    if (pages.length === 0) return;

    const stop = new AbortController();
    this.#running.set(stop, pages);
    this.#complaint = undefined;
    try {
      const tests = pages.flatMap((page) => testsOf(page, runner));
      const found = await Array.fromAsync(runTests(tests, runner, stop.signal));
      const results = Baseline.of(runner)?.excuse(found) ?? found;
      this.#keep(pages, results);
      for (const line of results.flatMap(failureLines)) console.error(line);
      const name = pages.length === 1 ? pages[0].name : `${pages.length} files`;
      const [passed, failed] = [
        count(results, "passed"),
        count(results, "failed"),
      ];
      console.log(
        `Checked ${visible(name)}: ${passed} passed, ${failed} failed`,
      );
    } catch (error) {
      if (!stop.signal.aborted) {
        console.error(this.#complaint = describe(error));
      }
    } finally {
      this.#running.delete(stop);
    }
  }

  /** A message with its place for each example of `sources` that fails. */
  failures({ checked }: Sources): string[] {
    return [...checked.values()]
      .flatMap((page) => this.#results.get(page) ?? []).flatMap(failureLines)
      .concat(this.#complaint ?? []);
  }

  /** Stops the checks that are under way. */
  stop(): void {
    for (const stop of this.#running.keys()) stop.abort();
  }

  #keep(pages: Page[], results: Result[]): void {
    const byPage = Map.groupBy(results, ({ page }) => page);
    for (const page of pages) this.#results.set(page, byPage.get(page) ?? []);
  }
}

function failureLines({ page, failures }: Result): string[] {
  return failures.slice(0, 1).map((failure) =>
    visible(`${location(page.name, failure)}: ${failure.message}`)
  );
}
