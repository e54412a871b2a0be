/** Tells the failures that a baseline lists from new ones. */

import { dirname, relative, resolve, sep } from "node:path";
import type { Failure } from "../core/parse/example.ts";
import type { Page } from "../project/read/page.ts";
import { exists } from "../project/read/project.ts";
import type { Options } from "../project/settings/options.ts";
import { type Result, type Test, testsOf } from "../project/test.ts";
import {
  entryOf,
  isSameFailure,
  mayBeOf,
  type Occurrence,
  occurrences,
  titleOf,
} from "./baseline_entry.ts";
import { type Entries, type Entry, readEntries } from "./baseline_file.ts";

/** The `skipReason` of an example whose failures are all known. */
const KNOWN = "a known failure";

/** A known failure that did not happen. */
export interface Mended extends Entry {
  /** The page, from the working directory. */
  file: string;
}

/** The known failures of a project. */
export class Baseline {
  /** Absolute. */
  readonly file: string;
  /** By page, from the baseline's folder. */
  readonly entries: Entries;
  #acceptsAll = false;

  constructor(file: string, entries: Entries) {
    this.file = file;
    this.entries = entries;
  }

  /** The path of the baseline that `options` name, if they name one. */
  static fileOf({ baseline, root = "." }: Options): string | undefined {
    return baseline ? resolve(root, baseline) : undefined;
  }

  /** The baseline that `options` name, if they name one. */
  static of(
    options: Options,
    { mayBeMissing = false } = {},
  ): Baseline | undefined {
    const file = Baseline.fileOf(options);
    if (!file) return;
    const isNew = mayBeMissing && !exists(file);
    return new Baseline(file, isNew ? new Map() : readEntries(file));
  }

  /** One that knows every failure, for the run whose failures are to be written. */
  acceptingAll(): Baseline {
    const baseline = new Baseline(this.file, this.entries);
    baseline.#acceptsAll = true;
    return baseline;
  }

  /** Whether it lists a failure of `test`. */
  lists(test: Test): boolean {
    return this.#entriesOf(test.page).some(({ example }) =>
      example === titleOf(test)
    );
  }

  /** Whether its page has an entry for each of these failures of `test`. */
  knows(test: Test, failures: Failure[]): boolean {
    const listed = this.#entriesOf(test.page);
    return this.#acceptsAll || failures.every((failure) => {
      const own = entryOf(test, failure);
      return listed.some((entry) => isSameFailure(entry, own));
    });
  }

  /**
   * Drops the known failures from the results of one page. An example that has
   * no other is skipped. `others` are the page's tests that did not run.
   */
  excuse(results: Result[], others: Test[] = []): Result[] {
    if (results.length === 0) return [];
    const { known } = this.#match(results[0].page, results, others);
    const isNew = (failure: Failure) =>
      !this.#acceptsAll && !known.has(failure);
    return results.map((result) => {
      const { failures: all, masked = [] } = result;
      let failures = all.filter(isNew);
      if (failures.length === all.length) return result;
      if (failures.length === 0) {
        // An entry from before errors in the run were listed says nothing of them.
        const listsRun = all.some((failure) => known.get(failure)?.ran);
        failures = masked.filter(isNew)
          .filter(({ cause }) => listsRun || cause === "claim");
      }
      const excused = { ...result, failures, unexcused: result };
      if (failures.length > 0) return excused;
      const example = { ...result.example, skipReason: KNOWN };
      return { ...excused, example, status: "skipped" };
    });
  }

  /** What is listed, and did not fail on those of `pages` that ran whole, or are gone. */
  mended(results: Result[], pages: Page[], options: Options): Mended[] {
    const ran = byPage(results);
    const whole = isEveryCheck(options)
      ? pages.filter((page) => hasRunWhole(page, ran, options))
      : [];
    const left = whole.flatMap((page) =>
      this.#match(page, ran.get(page) ?? []).left
        .map((entry) => ({ ...entry, file: page.name }))
    );
    const gone = [...this.entries].flatMap(([key, entries]) => {
      const file = relative(".", this.#pathOf(key)).replaceAll(sep, "/");
      return exists(file) ? [] : entries.map((entry) => ({ ...entry, file }));
    });
    return [...left, ...gone];
  }

  /** With the failures of `results`, and what it lists that this run could not see. */
  rewritten(results: Result[], pages: Page[], options: Options): Baseline {
    const entries = new Map(
      [...this.entries].filter(([key]) => exists(this.#pathOf(key))),
    );
    const ran = byPage(results);
    for (const page of pages) {
      const own = ran.get(page) ?? [];
      const found = occurrences(own);
      const listed = this.#entriesOf(page);
      const titles = new Set(own.map(titleOf));
      const others = testsOf(page, options).filter((test) =>
        !titles.has(titleOf(test))
      );
      const { known, left } = this.#match(page, own, others);
      const unseen = isEveryCheck(options)
        ? left.filter((entry) => others.some((test) => mayBeOf(entry, test)))
        : listed;
      const seen = isEveryCheck(options)
        ? found
        : found.filter(({ failure }) => !known.has(failure));
      entries.set(this.#keyOf(page), [
        ...unseen,
        ...seen.map(({ entry }) => entry),
      ]);
    }
    return new Baseline(this.file, entries);
  }

  /**
   * Each entry excuses one failure: of its own example, or else of any, unless
   * it may be that of an example that did not run.
   */
  #match(
    page: Page,
    results: Result[],
    others: Test[] = [],
  ): { known: Map<Failure, Entry>; left: Entry[] } {
    const left = [...this.#entriesOf(page)];
    const known = new Map<Failure, Entry>();
    const found = left.length > 0 ? occurrences(results) : [];
    const rounds = [
      (entry: Entry, one: Occurrence) => entry.example === one.entry.example,
      (entry: Entry) => !others.some((test) => mayBeOf(entry, test)),
    ];
    for (const isFree of rounds) {
      for (const one of found.filter(({ failure }) => !known.has(failure))) {
        const at = left.findIndex((entry) =>
          isSameFailure(entry, one.entry) && isFree(entry, one)
        );
        if (at >= 0) known.set(one.failure, left.splice(at, 1)[0]);
      }
    }
    return { known, left };
  }

  #entriesOf(page: Page): readonly Entry[] {
    return this.entries.get(this.#keyOf(page)) ?? [];
  }

  #keyOf({ name }: Page): string {
    return relative(dirname(this.file), name).replaceAll(sep, "/");
  }

  #pathOf(key: string): string {
    return resolve(dirname(this.file), key);
  }
}

/** Whether a run with `options` finds every failure that an example can have. */
function isEveryCheck({ run, check, claims }: Options): boolean {
  return run !== false && check !== false && claims !== false;
}

function hasRunWhole(
  page: Page,
  ran: Map<Page, Result[]>,
  options: Options,
): boolean {
  return (ran.get(page)?.length ?? 0) === testsOf(page, options).length;
}

/** The results as they were before any failure was excused. */
function byPage(results: Result[]): Map<Page, Result[]> {
  const whole = results.map((result) => result.unexcused ?? result);
  return Map.groupBy(whole, ({ page }) => page);
}
