/** Has the runner check the examples, and knows how each has fared. */

import {
  count,
  type Engine,
  location,
  type Page,
  parseCall,
  type Result,
  runAndReport,
  tryDenoFlags,
  visible,
  warn,
} from "../doctest/engine.ts";
import type { Sources } from "./content/sources.ts";
import type { DoubtOf } from "./output/mod.ts";
import type { Settings } from "./settings/mod.ts";
import { describe, SiteError } from "./site_error.ts";

/** A page is checked once. When its file or the library changes, it is a new page. */
export class Checks {
  readonly #results = new WeakMap<Page, Result[]>();
  /** Why a page could not be checked. */
  readonly #complaints = new WeakMap<Page, string>();
  readonly #underWay = new WeakSet<Page>();
  #runner?: Engine;

  readonly doubtOf: DoubtOf = ({ page, example }) => {
    const complaint = this.#complaints.get(page);
    if (complaint) return { kind: "unchecked", why: complaint };
    const results = (this.#results.get(page) ?? [])
      .filter((result) => result.example.line === example.line);
    const [failure] = results.flatMap(({ failures }) => failures);
    const skipped = results.find(({ status }) => status === "skipped");
    if (skipped?.unexcused) {
      return { kind: "known", why: "The baseline lists it" };
    }
    if (count(results, "failed") > 0) {
      return { kind: "failed", why: failure?.message };
    }
    if (skipped && skipped.checked !== "none") {
      return { kind: "typed", why: skipped.example.skipReason };
    }
    return this.#underWay.has(page) ? { kind: "pending" } : undefined;
  };

  /** Checks every page with the runner's own report, and throws if one fails. */
  async all(
    sources: Pick<Sources, "checked">,
    { runner: options, project, reportFlags }: Settings,
    runner: Engine,
  ): Promise<void> {
    const pages = [...sources.checked.values()];
    pages.forEach(warn);
    await tryDenoFlags(options.denoFlags ?? []);
    const call = parseCall(
      reportFlags,
      () => ({ root: project.root, options }),
    );
    const results = await runAndReport(pages, call, runner);
    this.#keep(pages, results);
    if (count(results, "failed") === 0) return;
    throw new SiteError(
      "Cannot build the site: an example failed. The last build is untouched.\n" +
        "To publish it as known to fail, use --baseline=FILE --write-baseline",
    );
  }

  /** Checks the pages that are new, and prints a line for each failure. */
  async changed(
    sources: Pick<Sources, "checked">,
    runner: Engine,
  ): Promise<void> {
    this.#runner = runner;
    const pages = [...sources.checked.values()]
      .filter((page) => !this.#results.has(page));
    if (pages.length === 0) return;
    this.#keep(pages, []);
    for (const page of pages) this.#underWay.add(page);
    try {
      const results = await Array.fromAsync(runner.run(pages));
      if (runner !== this.#runner) return;
      this.#keep(pages, results);
      for (const line of results.flatMap(failureLines)) console.error(line);
      const name = pages.length === 1 ? pages[0].name : `${pages.length} files`;
      const tally = (["passed", "failed"] as const)
        .map((status) => `${count(results, status)} ${status}`);
      console.log(`Checked ${visible(name)}: ${tally.join(", ")}`);
    } catch (error) {
      // A runner that has been replaced was stopped in the middle of its work.
      if (runner !== this.#runner) return;
      console.error(describe(error));
      for (const page of pages) this.#complaints.set(page, describe(error));
    } finally {
      for (const page of pages) this.#underWay.delete(page);
    }
  }

  /** Takes no more notice of the checks that are under way. */
  forget(): void {
    this.#runner = undefined;
  }

  /** A message with its place for each example of `sources` that fails. */
  failures({ checked }: Sources): string[] {
    const lines = [...checked.values()].flatMap((page) =>
      this.#complaints.get(page) ??
        (this.#results.get(page) ?? []).flatMap(failureLines)
    );
    return [...new Set(lines)];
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
