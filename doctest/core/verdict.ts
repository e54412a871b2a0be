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
import {
  type Excuse,
  lacking,
  refused,
  unknownName,
} from "./excuses/excuse.ts";
import { isHindrance } from "./excuses/surroundings.ts";
import { OUTPUT, unjudged, withoutExcused } from "./excuses/weakened.ts";
import { type Failure, isTyped, type Place } from "./parse/example.ts";
import type { Trace } from "./trace.ts";
import { policyOf } from "./parse/policy.ts";
import type { RunClaim } from "./program/claims.ts";
import { droppedClaims } from "./program/exercise.ts";
import type { Program, Source } from "./program/program.ts";

/** Starts the failure of a solution for a claim of its exercise that it lacks. */
export const DROPPED = "This solution drops a claim of its exercise: ";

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
  missing?: Trace["missing"];
  refusals?: Trace["refusals"];
  listedEnv?: boolean;
  /** Why it could not end, if that is no fault of its code. */
  hindered?: Excuse;
  /** The claims whose values have been shown to vary. */
  samples?: number[];
}

/** What is wrong with a run. */
export interface Outcome {
  failures: Failure[];
  /** How many of its claims were judged. */
  checked: number;
  /** Comments that may be claims, and were never reached. */
  unchecked?: Place[];
  /** Where in the program the claims start that were judged. */
  judged?: number[];
  /** What the run lacked. */
  excuses?: Excuse[];
}

/** What the checker and the runtime found. */
export interface Findings {
  /** Absent if it was not type-checked. */
  typeErrors?: Failure[];
  /** Absent if it was not run. */
  outcome?: Outcome;
  /** A package that the project's types need, and that is not installed. */
  missingTypes?: string;
  /** Its imports that lead nowhere, and are for its reader to supply. */
  absent?: string[];
  /** The names of the project's own packages. */
  packages?: string[];
  /** The lines on which earlier examples of its page have failed, and those of their fences. */
  failedLines?: number[];
}

/** Which checks were asked for. */
export interface Asked {
  check?: boolean;
  claims?: boolean;
}

/** The check that an example got: a run with its claims, its types alone, or none. */
export type Strength = "run" | "types" | "none";

/** What became of an example. */
export interface Judgement {
  status: "passed" | "failed" | "skipped";
  failures: Failure[];
  checked: Strength;
  /** The names that it takes for granted, and the modules that are not there. */
  excuses?: Excuse[];
  /**
   * What went wrong in the run of an example that has type errors. It may only
   * follow from those, so it is reported once they are known failures.
   */
  masked?: Failure[];
  /** How many of its claims were checked, whether or not they held. */
  claims: number;
  /** Comments that were read loosely as claims, and never reached. */
  unchecked?: Place[];
  /** Why it is skipped, although nothing is wrong with it. */
  doubt?: string;
}

/** What is wrong with an example before any tool has seen it. */
export function mistakesOf({ example, program }: Subject): Failure[] {
  const { syntaxError, problems, expectedErrors } = program;
  const unparsed = syntaxError?.fatal && !expectedErrors;
  return [...example.problems ?? [], ...unparsed ? [syntaxError] : problems];
}

/** Whether the compiler looks at an example. */
export function isTypeChecked({ example, program }: Subject): boolean {
  return isTyped(program.syntax) || !!program.expectedErrors ||
    policyOf(example).checksJavaScript;
}

/** Compares a run with what the example claims. */
export function judgeRun(
  { example, program }: Subject,
  run: Run,
  asked: Asked = {},
): Outcome {
  const { printed, spellings, errors, missing = [], samples = [] } = run;
  const { excusesSurroundings } = policyOf(example);
  const refusal = excusesSurroundings &&
    run.refusals?.find(({ message, verdicts: before }) =>
      isHindrance(
        message,
        program,
        errors.length > 0 ||
          run.verdicts.slice(before).some(({ refutation }) => refutation),
      )
    );
  // What follows a refusal says nothing of a run that has the permission.
  const verdicts =
    (refusal ? run.verdicts.slice(0, refusal.verdicts) : run.verdicts)
      .filter(({ claim }) => !samples.includes(claim));
  const claims = run.claims.map((claim, id) =>
    samples.includes(id) ? { ...claim, optional: true } : claim
  );
  const wantsEnv = excusesSurroundings &&
    (run.listedEnv || program.code.includes("process.env")) &&
    errors.some(({ cause, message }) =>
      cause === "thrown" && /^.*\bundefined\b/.test(message)
    );
  const finished = errors.every(({ cause }) => cause === "claim");
  const isUncalled = finished &&
    claims.some((claim, id) =>
      claim.kind === "value" && claim.isInCallback && !claim.optional &&
      !verdicts.some((verdict) => verdict.claim === id)
    );
  const output = finished && !refusal && asked.claims !== false &&
    example.output;
  return {
    failures: [
      ...claimFailures(program, claims, verdicts, finished),
      ...errors,
      ...output ? outputFailures(output, printed, spellings) : [],
    ],
    unchecked: unreachedClaims(program, claims, verdicts, finished),
    checked: new Set(verdicts.map(({ claim }) => claim)).size +
      (output ? 1 : 0),
    judged: [
      ...verdicts.map(({ claim }) => claims[claim].start),
      ...output ? [OUTPUT] : [],
    ],
    excuses: [
      ...missing.map((name) => lacking(name, example)),
      ...wantsEnv ? [refused("Requires env access")] : [],
      ...refusal ? [refused(refusal.message)] : [],
      ...isUncalled ? [{ reason: "nothing calls its callback" }] : [],
      ...excusesSurroundings && run.hindered ? [run.hindered] : [],
    ],
  };
}

/** Makes one verdict of all that was found. */
export function judgeExample(
  subject: Subject,
  all: Findings,
  asked: Asked = {},
): Judgement {
  const { example, program } = subject;
  const { excuses, ...findings } = withoutExcused(subject, all);
  const { typeErrors, outcome } = findings;
  const doubt = whyInDoubt(subject, findings);
  const mistakes = mistakesOf(subject);
  const errors = [...mistakes, ...doubt ? [] : typeErrors ?? []];
  const isWeak = excuses.length > 0;
  if (program.runs && errors.length === 0 && !outcome && !isWeak) {
    throw new Error("Cannot judge an example that was never run");
  }
  const showsValues = errors.length === 0 || policyOf(example).valuesFirst;
  const isShown = ({ cause }: Failure) =>
    errors.length === 0 || showsValues && cause === "claim";
  const happened = outcome?.failures ?? [];
  const found = [...happened.filter(isShown), ...errors];
  const failures = judgeExercise(
    subject,
    found,
    isWeak ? { ...asked, check: false } : asked,
  );
  const failed = failures.length > 0;
  const reason = excuses[0]?.reason ?? doubt;
  // The compiler is asked about types only in an example that has no error.
  const typed = typeErrors &&
    !all.typeErrors!.some(({ cause, line }) =>
      cause !== "claim" && line >= (example.line ?? 0)
    );
  return {
    status: failed ? "failed" : reason ? "skipped" : "passed",
    failures,
    checked: mistakes.length > 0
      ? "none"
      : program.runs && !isWeak
      ? "run"
      : typeErrors && isTypeChecked(subject)
      ? "types"
      : "none",
    excuses,
    masked: example.mustFail ? [] : happened.filter((one) => !isShown(one)),
    claims: (showsValues && outcome?.checked || 0) +
      (typed || program.expectedErrors && typeErrors ? typeClaims(program) : 0),
    unchecked: isWeak && asked.claims !== false
      ? unjudged(subject, outcome?.judged ?? [], !!typed)
      : outcome?.unchecked,
    doubt: failed ? undefined : reason,
  };
}

/** Why the type errors of an example prove nothing. */
function whyInDoubt(
  { example }: Subject,
  { typeErrors = [], missingTypes }: Findings,
): string | undefined {
  // No missing type can make a name unknown, or nearly another.
  const mayFollow = ({ cause, message }: Failure) =>
    cause === "type" && !unknownName(message) && !/Did you mean/.test(message);
  const isExcused = policyOf(example).excusesMissingTypes && missingTypes &&
    typeErrors.length > 0 && typeErrors.every(mayFollow);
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
      message: DROPPED + claim,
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
