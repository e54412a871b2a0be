/** Sorts failed examples by what went wrong. */

import type { Cause, Failure } from "../../core/parse/example.ts";
import type { Result } from "../../project/test.ts";
import { location } from "./reporter.ts";

/** In the order of a report. */
const TITLES: Record<Cause | "fault" | "page", string> = {
  claim: "Wrong values",
  fault: "Faults in imported files",
  thrown: "Errors thrown",
  type: "Type errors",
  import: "Imports that failed",
  syntax: "Syntax errors",
  limit: "Limits passed",
  page: "Mistakes in the page",
};

type Heading = keyof typeof TITLES;

const ORDER = Object.keys(TITLES) as Heading[];

/** One thing to mend: an example's own failures, or a fault that stops some. */
export interface Problem {
  /** The example, or the first that the fault stops. */
  result: Result;
  /** The one that comes first in `ORDER` leads. */
  failures: Failure[];
  /** How many examples it fails. */
  examples: number;
}

/** The problems of one cause. */
export interface Group {
  heading: Heading;
  title: string;
  problems: Problem[];
  /** How many examples it fails. */
  examples: number;
}

function headingOf({ fault, cause }: Failure): Heading {
  return fault ? "fault" : cause ?? "page";
}

/** Equal for two failures that are one fault in an imported file. */
export function faultKey({ fault, message }: Failure): string | undefined {
  return fault && `${location(fault.file, fault)}: ${message}`;
}

/** Wrong values come first, and each fault in an imported file comes once. */
export function byCause(results: Result[]): Group[] {
  const rank = (failure: Failure) => ORDER.indexOf(headingOf(failure));
  const own = results.flatMap((result): Problem[] => {
    const failures = result.failures.filter(({ fault }) => !fault)
      .sort((a, b) => rank(a) - rank(b));
    return failures.length > 0 ? [{ result, failures, examples: 1 }] : [];
  });
  const stopped = results.flatMap((result) =>
    result.failures.filter(({ fault }) => fault)
      .map((failure) => ({ result, failure }))
  );
  const distinct = (list: { result: Result }[]) =>
    new Set(list.map(({ result }) => result)).size;
  const faults = [
    ...Map.groupBy(stopped, (at) => faultKey(at.failure)).values(),
  ]
    .map((same): Problem => ({
      result: same[0].result,
      failures: [same[0].failure],
      examples: distinct(same),
    }))
    .sort((a, b) => b.examples - a.examples);
  const groups = Map.groupBy(
    [...own, ...faults],
    ({ failures }) => headingOf(failures[0]),
  );
  return ORDER.filter((heading) => groups.has(heading)).map((heading) => {
    const problems = groups.get(heading)!;
    const examples = distinct(heading === "fault" ? stopped : problems);
    return { heading, title: TITLES[heading], problems, examples };
  });
}

/** Gathers problems whose messages differ only in names, the commonest first. */
export function alike(problems: Problem[]): Problem[][] {
  const kinds = Map.groupBy(problems, ({ failures: [{ message }] }) => {
    const [first] = message.split("\n");
    return /^TS\d+/.exec(first)?.[0] ??
      first.replace(/(["'`]).*\1|\S+:\d+|\d+|\S+(?= is not )/g, "…");
  });
  return [...kinds.values()].sort((a, b) => b.length - a.length);
}
