/** What goes to standard error, where it spoils no report. */

import { relative } from "node:path";
import type { Unchecked } from "../../core/parse/example.ts";
import type { Page } from "../../project/read/page.ts";
import type { Mended } from "../../engine/baseline.ts";
import type { Result } from "../../project/test.ts";
import { location, plural, shorten, visible } from "./reporter.ts";

/** How many places a warning names, unless it is `verbose`. */
const FIRST_FEW = 5;

/** Prints a page's own warnings. */
export function warn({ name, warnings }: Page): void {
  for (const warning of warnings) {
    const line = `warning: ${location(name, warning)}: ${warning.message}`;
    console.error(visible(line));
  }
}

/** The one warning for all that looks like an example or a stated value. */
export function uncheckedWarning(
  pages: Page[],
  results: Result[],
  { loose = false, verbose = false },
): string | undefined {
  const byPage = Map.groupBy(results, ({ page }) => page);
  const all = pages.flatMap((page) => {
    const notReached = (byPage.get(page) ?? [])
      .flatMap(({ unchecked = [] }) => unchecked)
      .map((place): Unchecked => ({ ...place, kind: "claim" }));
    return [...page.unchecked, ...notReached].sort((a, b) => a.line - b.line)
      .map((one) => ({ ...one, file: page.name }));
  });
  if (all.length === 0) return;
  const nouns = { example: "example", claim: "stated value" };
  const counts = Object.entries(nouns).flatMap(([kind, noun]) => {
    const { length } = all.filter((one) => one.kind === kind);
    return length > 0 ? plural(length, noun) : [];
  });
  const places = all.map((one) =>
    `${location(one.file, one)}: ${nouns[one.kind]}`
  );
  return visible([
    `warning: Did not check what looks like ${counts.join(" and ")}` +
    (loose ? "" : ". --loose reads more forms"),
    ...firstFew(places, verbose),
  ].join("\n"));
}

/** Points out the entries that the baseline in `file` no longer needs. */
export function mendedWarning(
  mended: Mended[],
  file: string,
  verbose = false,
): string | undefined {
  if (mended.length === 0) return;
  const entries = mended.map(({ file, example, code }) =>
    `${[file, example].filter(Boolean).join(" > ")}: ${shorten(code, 100)}`
  );
  return visible([
    `warning: Mended, and no longer failing: ${
      plural(mended.length, "known failure")
    }. ` +
    `--write-baseline updates ${relative(".", file)}`,
    ...firstFew(entries, verbose),
  ].join("\n"));
}

function firstFew(lines: string[], verbose: boolean): string[] {
  const shown = verbose ? lines : lines.slice(0, FIRST_FEW);
  const rest = lines.length - shown.length;
  const more = rest > 0 ? [`… and ${rest} more, which --verbose lists`] : [];
  return [...shown, ...more].map((line) => `  ${line}`);
}

/** Says what the runtimes of a run could not refuse its examples. */
export async function caveatNotes(
  engine: { caveats(): Promise<string[]> },
): Promise<string[]> {
  return (await engine.caveats()).map((caveat) => `note: ${caveat}`);
}
