/** Turns what a run reported into failures on the page. */

import type { Failure, Output } from "../parse/example.ts";
import { splitLines } from "../parse/example.ts";
import type { Instrumented } from "../rewrite/instrument.ts";
import type { Verdict } from "./judge.ts";
import { placeOf, type Program } from "../rewrite/program.ts";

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
    if (verdict ? !verdict.refutation : !finished) return [];
    const from = placeOf(program, claim.start);
    // A claim on its statement's line is shown from where the code starts.
    const start = placeOf(program, claim.statement.start);
    const place = start.line === from.line ? start : from;
    if (!verdict) {
      return [{ ...place, message: "This claim was never reached" }];
    }
    const { message, actual, fix: text } = verdict.refutation!;
    const toLine = placeOf(program, claim.end).line;
    return [{
      ...place,
      message,
      sides: claim.kind === "value" && claim.text
        ? { claimed: claim.text, actual }
        : undefined,
      fix: text ? { kind: "comment", from, toLine, text } : undefined,
    }];
  });
}

/** The failure of an `output` fence that is not what was `printed`. */
export function outputFailures(output: Output, printed: string): Failure[] {
  const [claimed, actual] = [output.text, printed].map((text) =>
    splitLines(text).map((line) => line.trimEnd()).join("\n").trimEnd()
  );
  if (claimed === actual) return [];
  const { line, column, endLine } = output;
  const from = { line, column };
  return [{
    ...from,
    message: `Claimed ${claimed ? `the output\n${claimed}\n` : "no output, "}` +
      `but it printed${actual ? `\n${actual}` : " nothing"}`,
    sides: { claimed, actual },
    fix: { kind: "output", from, toLine: endLine, text: actual },
  }];
}
