/** What every reporter is, and the words that they share. */

import type { Result } from "../test.ts";
import type { Failure } from "../parse/example.ts";

/** Writes up one run. */
export interface Reporter {
  /** Called for each example, in file order and then line order. */
  result(result: Result): void;
  finish(results: Result[]): void;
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

/** `docs/page.md:12:3`. */
export function location(file: string, { line, column }: Failure): string {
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
