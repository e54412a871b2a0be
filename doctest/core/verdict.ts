/**
 * Decides what an example's check and run amount to. The command and the page
 * in a browser both end here, so they cannot disagree.
 */

import {
  claimFailures,
  outputFailures,
  unreachedClaims,
} from "./claims/outcome.ts";
import type { Verdict } from "./claims/spec.ts";
import type { Failure, Place } from "./parse/example.ts";
import { policyOf } from "./parse/policy.ts";
import type { RunClaim } from "./program/claims.ts";
import { droppedClaims } from "./program/exercise.ts";
import type { Program, Source } from "./program/program.ts";

/** What is judged: an example, and its program. */
export interface Subject {
  example: Source & { exercise?: Source };
  program: Program;
}

/** What a run did, in the page's own places. */
export interface Run {
  /** The claims that `verdicts` name by index. */
  claims: RunClaim[];
  verdicts: Verdict[];
  printed: string;
  /** The same, as other runtimes would have printed its objects. */
  spellings?: string[];
  /** What it threw, its false assertions, and what stopped it. */
  errors: Failure[];
}

/** What is wrong with a run. */
export interface Outcome {
  failures: Failure[];
  /** How many of its claims were judged. */
  checked: number;
  /** Comments that may be claims, and were never reached. */
  unchecked?: Place[];
}

/** What the checker and the runtime found. */
export interface Findings {
  /** Absent if it was not type-checked. */
  typeErrors?: Failure[];
  /** Absent if it was not run. */
  outcome?: Outcome;
  /** A package that the project's types need, and that is not installed. */
  missingTypes?: string;
}

/** Which checks were asked for. */
export interface Asked {
  check?: boolean;
  claims?: boolean;
}

/** What became of an example. */
export interface Judgement {
  status: "passed" | "failed" | "skipped";
  failures: Failure[];
  /**
   * What went wrong in the run of an example that has type errors. It may only
   * follow from those, so it is reported once they are known failures.
   */
  masked?: Failure[];
  /** How many of its claims were checked, whether or not they held. */
  claims: number;
  /** Comments that were read loosely as claims, and never reached. */
  unchecked?: Place[];
  /** Why it is skipped although it ran. */
  doubt?: string;
}

/** What is wrong with an example before any tool has seen it. */
export function mistakesOf({ example, program }: Subject): Failure[] {
  const { syntaxError, problems, expectedErrors } = program;
  const unparsed = syntaxError?.fatal && !expectedErrors;
  return [...example.problems ?? [], ...unparsed ? [syntaxError] : problems];
}

/** Compares a run with what the example claims. */
export function judgeRun(
  { example, program }: Subject,
  { claims, verdicts, printed, spellings, errors }: Run,
  asked: Asked = {},
): Outcome {
  const finished = errors.every(({ cause }) => cause === "claim");
  const output = finished && asked.claims !== false && example.output;
  return {
    failures: [
      ...claimFailures(program, claims, verdicts, finished),
      ...errors,
      ...output ? outputFailures(output, printed, spellings) : [],
    ],
    unchecked: unreachedClaims(program, claims, verdicts, finished),
    checked: new Set(verdicts.map(({ claim }) => claim)).size +
      (output ? 1 : 0),
  };
}

/** Makes one verdict of all that was found. */
export function judgeExample(
  subject: Subject,
  findings: Findings,
  asked: Asked = {},
): Judgement {
  const { example, program } = subject;
  const { typeErrors, outcome } = findings;
  const doubt = whyInDoubt(subject, findings);
  const errors = [...mistakesOf(subject), ...doubt ? [] : typeErrors ?? []];
  if (program.runs && errors.length === 0 && !outcome) {
    throw new Error("Cannot judge an example that was never run");
  }
  const showsValues = errors.length === 0 || policyOf(example).valuesFirst;
  const isShown = ({ cause }: Failure) =>
    errors.length === 0 || showsValues && cause === "claim";
  const happened = outcome?.failures ?? [];
  const found = [...happened.filter(isShown), ...errors];
  const failures = judgeExercise(subject, found, asked);
  const failed = failures.length > 0;
  return {
    status: failed ? "failed" : doubt ? "skipped" : "passed",
    failures,
    masked: example.mustFail ? [] : happened.filter((one) => !isShown(one)),
    claims: (showsValues && outcome?.checked || 0) +
      (typeErrors ? typeClaims(program) : 0),
    unchecked: outcome?.unchecked,
    doubt: failed ? undefined : doubt,
  };
}

/** "Cannot find name", which no missing type can cause. */
const UNKNOWN_NAME = /^TS(2304|2552|18004):/;

/** Why the type errors of an example that ran prove nothing. */
function whyInDoubt(
  { example }: Subject,
  { typeErrors = [], outcome, missingTypes }: Findings,
): string | undefined {
  const mayFollow = ({ cause, message }: Failure) =>
    cause === "type" && !UNKNOWN_NAME.test(message);
  const isExcused = policyOf(example).excusesMissingTypes && missingTypes &&
    outcome && typeErrors.length > 0 && typeErrors.every(mayFollow);
  if (isExcused) {
    return `its types need ${missingTypes}, which is not installed`;
  }
}

/** An exercise must fail as it is given, and its solution must be fair. */
function judgeExercise(
  { example, program }: Subject,
  failures: Failure[],
  { check = true, claims = true }: Asked,
): Failure[] {
  const { line = 1, column = 1, mustFail, exercise } = example;
  if (exercise && claims) {
    const dropped = droppedClaims(exercise, example).map((claim) => ({
      line,
      column,
      message: `This solution drops a claim of its exercise: ${claim}`,
    }));
    // The exercise's output is what a reader must match, so it is not updated.
    const own = failures.map((failure) =>
      failure.line < line ? { ...failure, fix: undefined } : failure
    );
    return [...dropped, ...own];
  }
  if (!mustFail) return failures;
  const mistakes = [...example.problems ?? [], ...program.problems];
  // With the types or the claims left out, it may rightly pass.
  if (mistakes.length > 0 || failures.length > 0 || !check || !claims) {
    return mistakes;
  }
  const message = "This exercise passes as it is given, so there is nothing " +
    "to solve: add a claim that only the solution meets";
  return [{ line, column, message }];
}

function typeClaims({ claims, ownStart, expectedErrors }: Program): number {
  return (expectedErrors ? 1 : 0) +
    claims.filter((claim) =>
      claim.kind === "type" && claim.text && claim.start >= ownStart
    ).length;
}
