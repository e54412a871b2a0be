/** What is left of the findings about an example that lacks something. */

import {
  borrowedLines,
  isEarlierTypeError,
  UNSOUND_BASIS,
} from "./borrowed.ts";
import { type Excuse, plainExcuses } from "./excuse.ts";
import { excuseFor } from "./excuse_for.ts";
import { isConsequence, THREW_ANOTHER } from "./surroundings.ts";
import { type Failure, isTyped, type Place } from "../parse/example.ts";
import { placeOf, type Source } from "../program/program.ts";
import type { Findings, Outcome, Subject } from "../verdict.ts";

/** Stands for the `output` fence, among the places of claims. */
export const OUTPUT = -1;

/** A mismatch with `unknown` or `any`, which the compiler infers from a name that has no type. */
const FROM_UNTYPED =
  /^TS(2322|2345|2769):(?![^]*known properties)[^]*([<'( ]unknown[>',]|<any>)|^TS2349:[^]*<any>'/;

/**
 * Takes out the failures that only show what an example lacks. If there are
 * any, all that still counts of its run is the wrong values that it reached.
 */
export function withoutExcused(
  subject: Subject,
  findings: Findings,
): Findings & { excuses: Excuse[] } {
  const { example, program } = subject;
  if (program.expectedErrors) return { ...findings, excuses: [] };
  const { absent, packages, failedLines = [] } = findings;
  // A run with the wrong thing for a name shows nothing.
  const outcome = findings.typeErrors?.some(({ misfit }) => misfit)
    ? undefined
    : findings.outcome;
  const situation = { example, program, absent, packages };
  const excuses = [...plainExcuses(situation), ...outcome?.excuses ?? []];
  const mayInherit = !!example.borrows && takesFrom(failedLines, example);
  const counts = (failure: Failure) => {
    const excuse = excuseFor(failure, situation) ??
      (mayInherit && mayBeInherited(failure) ? UNSOUND_BASIS : undefined);
    if (excuse) excuses.push(excuse);
    return !excuse;
  };
  // JavaScript that has run has the imports that it names, whatever the types say.
  const hasLinked = outcome?.failures.length === 0 &&
    !isTyped(example.syntax) && !program.usesCommonJs;
  const errors = findings.typeErrors
    ?.filter((failure) => !(hasLinked && failure.cause === "import"))
    .filter((failure) =>
      !isEarlierTypeError(failure, situation) && counts(failure)
    );
  const happened = outcome?.failures.filter(counts) ?? [];
  const isUntyped = excuses.some(({ name, module }) => name ?? module);
  const typeErrors = errors?.filter(({ message }) =>
    !isUntyped || !FROM_UNTYPED.test(message)
  );
  if (borrowedLines(situation).some((line) => failedLines.includes(line))) {
    excuses.push(UNSOUND_BASIS);
  }
  return {
    ...findings,
    typeErrors,
    excuses,
    outcome: outcome && excuses.length > 0
      ? onlyWrongValues(subject, { ...outcome, failures: happened })
      : outcome,
  };
}

/** What an earlier block throws, or fails to parse, can show up anywhere after it. */
function mayBeInherited({ cause, message }: Failure): boolean {
  return cause === "thrown" || cause === "syntax" ||
    THREW_ANOTHER.test(message) ||
    /^TS1(7?\d{3}):/.test(message);
}

/** Whether one of the blocks that an example goes on from starts at one of `lines`. */
function takesFrom(lines: number[], { previous }: Source): boolean {
  return !!previous &&
    (lines.includes(previous.line!) || takesFrom(lines, previous));
}

function onlyWrongValues(
  { example, program }: Subject,
  outcome: Outcome,
): Outcome {
  const claims = outcome.failures.filter(({ cause }) => cause === "claim");
  const failures = claims.filter((one) => !isConsequence(one, program));
  const isDropped = (at: number) => {
    const { line } = at === OUTPUT ? example.output! : placeOf(program, at);
    return claims.some((one) => one.line === line && !failures.includes(one));
  };
  const judged = outcome.judged?.filter((at) => !isDropped(at)) ?? [];
  return { failures, judged, checked: new Set(judged).size };
}

/** The places of an example's claims that nothing judged. `typed` if those of types were. */
export function unjudged(
  { example: { output }, program }: Subject,
  judged: number[],
  typed: boolean,
): Place[] {
  const left = program.claims.filter((claim) =>
    claim.start >= program.ownStart && !judged.includes(claim.start) &&
    (claim.kind === "type"
      ? !typed && claim.text
      : claim.kind === "value" || !claim.tentative)
  );
  const places = left.map(({ start }) => placeOf(program, start));
  return output && !judged.includes(OUTPUT)
    ? [...places, { line: output.line, column: output.column }]
    : places;
}
