/** Tells the failures that a baseline lists from new ones. */

import { dirname, relative, resolve, sep } from "node:path";
import { type Failure, splitLines } from "../core/parse/example.ts";
import type { Page } from "../project/read/page.ts";
import { exists } from "../project/read/project.ts";
import { type Result, type Test, testsOf } from "../project/test.ts";
import { type Entries, type Entry, readEntries } from "./baseline_file.ts";
import type { Options } from "../project/settings/options.ts";

/** The `skipReason` of an example whose failures are all known. */
const KNOWN = "a known failure";

/** A known failure that did not happen. */
export interface Mended extends Entry {
  /** The page, from the working directory. */
  file: string;
}

/** A failure of this run, and the entry that would list it. */
interface Occurrence {
  result: Result;
  failure: Failure;
  entry: Entry;
}

/** The known failures of a project. */
export class Baseline {
  /** Absolute. */
  readonly file: string;
  /** By page, from the baseline's folder. */
  readonly entries: Entries;

  constructor(file: string, entries: Entries) {
    this.file = file;
    this.entries = entries;
  }

  /** The baseline that `options` name, if they name one. */
  static of(
    { baseline, root = "." }: Options,
    { mayBeMissing = false } = {},
  ): Baseline | undefined {
    if (!baseline) return;
    const file = resolve(root, baseline);
    const isNew = mayBeMissing && !exists(file);
    return new Baseline(file, isNew ? new Map() : readEntries(file));
  }

  /** Whether it lists a failure of a test. */
  lists(test: Test): boolean {
    return (this.entries.get(this.#keyOf(test.page)) ?? [])
      .some(({ example }) => example === titleOf(test));
  }

  /** Drops the known failures. An example that has no other is skipped. */
  excuse(results: Result[]): Result[] {
    const known = Map.groupBy(
      [...byPage(results)].flatMap(([page, own]) =>
        this.#match(page, own).known
      ),
      ({ result }) => result,
    );
    return results.map((result) => {
      const failures = result.failures.filter((one) =>
        !known.get(result)?.some(({ failure }) => failure === one)
      );
      if (failures.length === result.failures.length) return result;
      if (failures.length > 0) return { ...result, failures };
      const example = { ...result.example, skipReason: KNOWN };
      return { ...result, example, failures, status: "skipped" };
    });
  }

  /** What is listed, and did not fail on the pages that ran `whole`, or are gone. */
  mended(results: Result[], whole: Page[]): Mended[] {
    const pages = byPage(results);
    const left = whole.flatMap((page) =>
      this.#match(page, pages.get(page) ?? []).left
        .map((entry) => ({ ...entry, file: page.name }))
    );
    const gone = [...this.entries].flatMap(([key, entries]) => {
      const file = relative(".", this.#pathOf(key)).replaceAll(sep, "/");
      return exists(file) ? [] : entries.map((entry) => ({ ...entry, file }));
    });
    return [...left, ...gone];
  }

  /** With the failures of `results`, and what it lists of examples that did not run. */
  rewritten(results: Result[], whole: Page[]): Baseline {
    const entries = new Map(
      [...this.entries].filter(([key]) => exists(this.#pathOf(key))),
    );
    for (const page of whole) entries.delete(this.#keyOf(page));
    for (const [page, own] of byPage(results)) {
      const ran = new Set(own.map(titleOf));
      const key = this.#keyOf(page);
      entries.set(key, [
        ...entries.get(key)?.filter(({ example }) => !ran.has(example)) ?? [],
        ...occurrences(page, own).map(({ entry }) => entry),
      ]);
    }
    return new Baseline(this.file, entries);
  }

  /** Each entry excuses one failure: of its own example, or else of any. */
  #match(
    page: Page,
    results: Result[],
  ): { known: Occurrence[]; left: Entry[] } {
    const left = [...this.entries.get(this.#keyOf(page)) ?? []];
    const known = new Set<Occurrence>();
    const found = left.length > 0 ? occurrences(page, results) : [];
    for (const anywhere of [false, true]) {
      for (const one of found) {
        if (known.has(one)) continue;
        const { entry } = one;
        const at = left.findIndex(({ example, cause, code }) =>
          cause === entry.cause && code === entry.code &&
          (anywhere || example === entry.example)
        );
        if (at < 0) continue;
        left.splice(at, 1);
        known.add(one);
      }
    }
    return { known: [...known], left };
  }

  #keyOf({ name }: Page): string {
    return relative(dirname(this.file), name).replaceAll(sep, "/");
  }

  #pathOf(key: string): string {
    return resolve(dirname(this.file), key);
  }
}

/** Those of `pages` for which `results` hold every failure that they can have. */
export function pagesRunWhole(
  pages: Page[],
  results: Result[],
  options: Options,
): Page[] {
  if (options.check === false || options.claims === false) return [];
  const ran = byPage(results);
  return pages.filter((page) =>
    (ran.get(page)?.length ?? 0) === testsOf(page, options).length
  );
}

function byPage(results: Result[]): Map<Page, Result[]> {
  return Map.groupBy(results, ({ page }) => page);
}

/** A test's name without its page's, which depends on the working directory. */
function titleOf({ name, page }: Test): string {
  return name.slice(page.name.length).replace(/^ (> )?/, "");
}

function occurrences(
  page: Page,
  results: Result[],
): Occurrence[] {
  const lines = splitLines(page.source.text);
  return results.flatMap((result) =>
    result.failures.map((failure) => ({
      result,
      failure,
      entry: {
        example: titleOf(result),
        cause: causeOf(failure),
        code: codeOf(failure, result, lines),
      },
    }))
  );
}

/** The message is left out: it may hold a time, a path or a line number. */
function causeOf({ cause, message, fault }: Failure): string {
  const [name] = /^(TS\d+|\w*Error|[A-Z]\w+(?=:))/.exec(message) ?? [];
  return [cause ?? "page", name, fault && "in an imported file"]
    .filter(Boolean).join(" ");
}

/** The text that failed, without its margin or its layout. */
function codeOf(
  { line, sides }: Failure,
  { example }: Result,
  lines: string[],
): string {
  const rows = example.code.trimEnd().split("\n");
  const at = line - example.line - 1;
  let parts: string[];
  if (at >= 0 && at < rows.length) {
    // A claim on a line of its own is about the code above it.
    const start = rows.slice(0, at + 1)
      .findLastIndex((row) => /^\s*[^\s/)\]}]/.test(row));
    parts = rows.slice(Math.max(0, start), at + 1);
  } else {
    // A fence looks like any other, so the whole example stands for it.
    parts = example.code ? rows : [lines[line - 1] ?? ""];
  }
  const text = (list: string[]) => list.join(" ").replace(/\s+/g, " ").trim();
  const [code, claimed] = [text(parts), text([sides?.claimed ?? ""])];
  return code.includes(claimed) ? code : `${code} => ${claimed}`;
}
