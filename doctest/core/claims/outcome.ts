/** Turns what a run reported into failures on the page. */

import type { Failure, Output, Place } from "../parse/example.ts";
import type { Instrumented } from "../program/instrument.ts";
import { isOutput, plainOutput } from "./output.ts";
import type { Verdict } from "./spec.ts";
import { placeOf, type Program } from "../program/program.ts";

/** The message for a claim that a run passed by. */
export const NEVER_REACHED = "This claim was never reached";

/**
 * The claims that did not hold. One that was not reached counts only if the
 * example `finished`; otherwise what stopped it is the failure.
 */
export function claimFailures(
  program: Program,
  claims: Instrumented["claims"],
  verdicts: Verdict[],
  finished: boolean,
): Failure[] {
  const latest = new Map(verdicts.map((verdict) => [verdict.claim, verdict]));
  return claims.flatMap((claim, id): Failure[] => {
    const verdict = latest.get(id);
    if (verdict ? !verdict.refutation : !finished || claim.optional) return [];
    const from = placeOf(program, claim.start);
    // A claim on its statement's line is shown from where the code starts.
    const start = placeOf(program, claim.statement.start);
    const place = start.line === from.line ? start : from;
    if (!verdict) {
      return [{
        ...place,
        message: NEVER_REACHED,
        cause: "claim",
      }];
    }
    const { message, actual, fix: text } = verdict.refutation!;
    const toLine = placeOf(program, claim.end).line;
    const kind = claim.block ? "block" : "comment";
    return [{
      ...place,
      message,
      cause: "claim",
      sides: claim.kind === "value" && claim.text
        ? { claimed: claim.text, actual }
        : undefined,
      fix: text && !claim.ambiguous ? { kind, from, toLine, text } : undefined,
    }];
  });
}

/** The places of the optional claims that a finished run did not judge. */
export function unreachedClaims(
  program: Program,
  claims: Instrumented["claims"],
  verdicts: Verdict[],
  finished: boolean,
): Place[] {
  const judged = new Set(verdicts.map(({ claim }) => claim));
  return claims
    .filter(({ optional }, id) => finished && optional && !judged.has(id))
    .map(({ start }) => placeOf(program, start));
}

/** The failure of an `output` fence that is neither what was `printed` nor one of its `spellings`. */
export function outputFailures(
  output: Output,
  printed: string,
  spellings: string[] = [],
): Failure[] {
  const [claimed, actual] = [output.text, printed].map(plainOutput);
  const texts = [actual, ...spellings.map(plainOutput)];
  if (texts.some((text) => isOutput(claimed, text, output))) return [];
  const { line, column, endLine } = output;
  const from = { line, column };
  return [{
    ...from,
    message: `Claimed ${claimed ? `the output\n${claimed}\n` : "no output, "}` +
      `but it printed${actual ? `\n${actual}` : " nothing"}`,
    cause: "claim",
    sides: { claimed, actual },
    fix: { kind: "output", from, toLine: endLine, text: actual },
  }];
}
