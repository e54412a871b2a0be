/** Writes up the failures of a run for a person, however many they are. */

import type { Failure } from "../../core/parse/example.ts";
import type { Result } from "../../project/test.ts";
import { alike, byCause, type Group, type Problem } from "./causes.ts";
import { describeFailures } from "./failure.ts";
import type { Paint } from "./paint.ts";
import { placeOf, plural, visible } from "./reporter.ts";

/** Up to this many problems need no grouping, and are all shown in full. */
const FEW = 10;

/** How many wrong values are shown in full, and how many at all. */
const VALUES = { full: 20, all: 100 };

/** Of any other cause: how many kinds are shown, and how many of each. */
const OTHERS = { kinds: 6, each: 3 };

/** The report's paragraphs. With `verbose`, nothing is cut short. */
export function describeProblems(
  results: Result[],
  paint: Paint,
  verbose: boolean,
): string[] {
  const groups = byCause(results);
  const inFull = (problems: Problem[]) =>
    problems.map((problem) => describe(problem, paint));
  const problems = groups.flatMap((group) => group.problems);
  if (problems.length <= FEW) return inFull(problems);

  function body({ heading, problems }: Group): string[] {
    if (verbose) return inFull(problems);
    if (heading !== "claim" && heading !== "fault") {
      return [byKind(problems, paint)];
    }
    const { full, all } = heading === "claim" ? VALUES : { full: 3, all: 15 };
    const rest = lines(problems.slice(full), all - full, paint).join("\n");
    return [...inFull(problems.slice(0, full)), ...rest ? [rest] : []];
  }
  const width = `${Math.max(...groups.map(({ examples }) => examples))}`.length;
  const totals = groups.map(({ title, examples }) =>
    `  ${`${examples}`.padStart(width)}  ${title}`
  );
  return [
    ...groups.flatMap((group) => [
      paint("bold", `── ${group.title}: ${plural(group.examples, "example")}`),
      ...body(group),
    ]),
    ["Failed examples by cause:", ...totals].join("\n"),
    ...advice(problems, verbose),
  ];
}

function advice(problems: Problem[], verbose: boolean): string[] {
  const unknownNames = problems.filter(({ failures: [{ message }] }) =>
    /^TS(2304|2552):|^ReferenceError: \S+ is not defined/.test(message)
  );
  const sentences = [
    unknownNames.length > FEW &&
    'For names that are not found, "preamble" in scalinata.json can import them.',
    !verbose && "--verbose shows every failure in full.",
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join("\n")] : [];
}

function describe(
  { result, failures, examples }: Problem,
  paint: Paint,
): string {
  const [{ fault }] = failures;
  const title = fault
    ? `${fault.file} stops ${plural(examples, "example")}` +
      `${examples > 1 ? ", the first" : ""} at ${result.page.name}:${
        failures[0].line
      }`
    : result.name;
  const printed = fault ? undefined : result.printed;
  return `${paint("red", "✗")} ${visible(title)}\n` +
    describeFailures({ ...result, failures, printed }, paint);
}

function byKind(problems: Problem[], paint: Paint): string {
  const kinds = alike(problems);
  const rest = kinds.slice(OTHERS.kinds).flat().length;
  return [
    ...kinds.slice(0, OTHERS.kinds)
      .flatMap((kind) => lines(kind, OTHERS.each, paint, " like these")),
    ...rest > 0 ? [paint("dim", `… and ${rest} of other kinds`)] : [],
  ].join("\n");
}

/** A line for each of the first `most` problems, and the count of the rest. */
function lines(
  problems: Problem[],
  most: number,
  paint: Paint,
  like = "",
): string[] {
  const shown = problems.length === most + 1
    ? problems
    : problems.slice(0, most);
  const rest = problems.length - shown.length;
  return [
    ...shown.map(({ result, failures: [failure], examples }) => {
      const stops = failure.fault ? ` (stops ${examples})` : "";
      const place = paint("bold", visible(placeOf(result, failure)));
      return `${place}: ${visible(gist(failure))}${stops}`;
    }),
    ...rest > 0 ? [paint("dim", `  … and ${rest} more${like}`)] : [],
  ];
}

/** A failure in one line, which has room for both sides of a claim. */
function gist({ message, sides }: Failure): string {
  const cut = (text: string, most: number) => {
    const line = text.replace(/\s*\n\s*/g, " ");
    return line.length > most ? `${line.slice(0, most - 1)}…` : line;
  };
  return sides?.claimed && sides.actual
    ? `Claimed ${cut(sides.claimed, 60)}, but got ${cut(sides.actual, 60)}`
    : cut(message.split("\n")[0], 140);
}
