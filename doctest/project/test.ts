/** An example as a test, and its result. */

import type { Options } from "./settings/options.ts";
import type { Example, Failure, Place } from "../core/parse/example.ts";
import type { Excuse } from "../core/excuses/excuse.ts";
import type { Strength } from "../core/verdict.ts";
import type { Page } from "./read/page.ts";
import type { RuntimeName } from "../core/parse/runtimes.ts";

/** One test: an example, or a file whose examples could not be found. */
export interface Test {
  page: Page;
  example: Example;
  name: string;
}

/** What became of a test. */
export interface Result extends Test {
  status: "passed" | "failed" | "skipped";
  failures: Failure[];
  /** Those that it was checked on. */
  runtimes?: RuntimeName[];
  checked: Strength;
  /** Why it was only type-checked. */
  excuses?: Excuse[];
  /** How many of its claims were checked, whether or not they held. */
  claims: number;
  /** Claims that were not judged, and did not have to be. */
  unchecked?: Place[];
  /** What its run did wrong, which its type errors keep out of `failures`. */
  masked?: Failure[];
  /** What it was before the baseline excused some of its failures. */
  unexcused?: Result;
  /** What a failed example printed. */
  printed?: string;
  /** Whether it came from the cache. Absent if there is none. */
  cached?: boolean;
  /** How long it ran, in milliseconds. */
  duration: number;
}

/** The tests of a page, each with a name of its own. */
export function testsOf(page: Page, { claims = true }: Options): Test[] {
  const unowned = [page.unreadable ?? [], claims ? page.strays : []].flat();
  const examples = page.examples.map((example, i): Example => {
    const end = page.examples[i + 1]?.line ?? Infinity;
    const own = unowned.filter(({ line }) => example.line < line && line < end);
    return { ...example, problems: [...example.problems, ...own] };
  });
  const early = unowned.filter(({ line }) =>
    line < (examples[0]?.line ?? Infinity)
  );
  if (early.length > 0) examples.unshift(standIn(early));
  const counts = new Map<string, number>();
  return examples.map((example) => {
    const name = [page.name, example.heading].filter(Boolean).join(" > ");
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { page, example, name: count > 1 ? `${name} #${count}` : name };
  });
}

/** Carries the problems that belong to no example, so that they count. */
function standIn(problems: Failure[]): Example {
  const { line, column } = problems[0];
  const blank = { heading: "", lang: "", code: "", margins: [], flags: {} };
  return { ...blank, line, column, syntax: "ts", problems };
}
