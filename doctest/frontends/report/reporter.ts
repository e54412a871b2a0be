/** What every reporter is, and the words that they share. */

import type { Result } from "../../project/test.ts";
import type { Failure, Place } from "../../core/parse/example.ts";

/** Writes up one run. */
export interface Reporter {
  /** Called for each example, in file order and then line order. */
  result(result: Result): void;
  /** Called after the last example, and before the run's warnings. */
  review?(results: Result[]): void;
  finish(results: Result[]): void;
}

/** What a reporter is told before the run. */
export interface Setup {
  /** Whether to leave nothing out. */
  verbose: boolean;
  /** How many files have tests. */
  files: number;
  /** Writes a line to standard output. */
  print(line: string): void;
}

/** How many of `results` have this status. */
export function count(results: Result[], status: Result["status"]): number {
  return results.filter((result) => result.status === status).length;
}

/** `N passed, N failed`, and `N skipped` when there are some. */
export function summary(results: Result[]): string {
  return (["passed", "failed", "skipped"] as const)
    .map((status) => `${count(results, status)} ${status}`)
    .filter((part) => part !== "0 skipped")
    .join(", ");
}

/** `Checked 12 claims`. */
export function claimsChecked(results: Result[]): string {
  const total = results.reduce((sum, { claims }) => sum + claims, 0);
  return `Checked ${plural(total, "claim")}`;
}

/** `3 run, 2 type-checked only, 1 not checked`. */
export function strengths(results: Result[]): string {
  const words = { run: "run", types: "type-checked only", none: "not checked" };
  return Object.entries(words).map(([strength, word]) =>
    `${results.filter(({ checked }) => checked === strength).length} ${word}`
  ).join(", ");
}

/** `3 of 4 pages came from the cache`, if there is one. */
export function fromCache(results: Result[]): string | undefined {
  if (results.every(({ cached }) => cached === undefined)) return;
  const pagesOf = (some: Result[]) =>
    new Set(some.map(({ page }) => page)).size;
  const hits = pagesOf(results.filter(({ cached }) => cached));
  return `${hits} of ${plural(pagesOf(results), "page")} came from the cache`;
}

/** Why an example was skipped, if it was. */
export function skipReasonOf({ status, example }: Result): string | undefined {
  if (status !== "skipped") return;
  return example.skipReason ??
    (example.flags.ignore ? "marked ignore" : "needs the type check");
}

/** `1 claim`, or `2 claims`. */
export function plural(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Where to mend a failure: on the page, or in a file that it imports. */
export function placeOf({ page }: Result, failure: Failure): string {
  const { fault } = failure;
  return fault ? location(fault.file, fault) : location(page.name, failure);
}

/** A failure's message, for a report that places it on the page. */
export function messageOf({ fault, message }: Failure): string {
  return shorten(
    fault ? `${location(fault.file, fault)}: ${message}` : message,
  );
}

/** `docs/page.md:12:3`. */
export function location(file: string, { line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** Keeps the two ends of a text that is longer than `limit`. */
export function shorten(text: string, limit = 4000): string {
  if (text.length <= limit) return text;
  const gap = ` … ${text.length - limit} more characters … `;
  return (text.slice(0, limit / 2) + gap + text.slice(-limit / 2))
    .toWellFormed();
}

/** Spells out the characters that a terminal or a parser would act on. */
export function visible(text: string): string {
  return text.toWellFormed().replace(
    /[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
