/** Makes one result of what the check and the run of a test found. */

import { judgeExercise } from "../core/exercise.ts";
import type { Failure } from "../core/parse/example.ts";
import { placeIncluded } from "../project/read/include.ts";
import { missingTypes } from "../project/imports/fault.ts";
import { dependenciesOf, type LinkedTest } from "../project/imports/linker.ts";
import type { Program } from "../core/program/program.ts";
import type { Outcome } from "../runtimes/mod.ts";
import type { RunOptions } from "../project/settings/options.ts";
import type { Result, Test } from "../project/test.ts";

/** The result of a test that is neither checked nor run. Its fence can still be wrong. */
export function skippedResult(test: Test): Result {
  const { problems: failures } = test.example;
  const status = failures.length > 0 ? "failed" : "skipped";
  return {
    ...test,
    status,
    failures,
    claims: 0,
    dependencies: [],
    duration: 0,
  };
}

/** `typeErrors` is absent if it was not checked, and `outcome` if it was not run. */
export function resultOf(
  test: LinkedTest,
  typeErrors: Failure[] | undefined,
  outcome: Outcome | undefined,
  options: RunOptions,
): Result {
  const { page, name, example, program } = test;
  const doubt = outcome && whyInDoubt(test, typeErrors ?? []);
  const errors = [...flawsOf(test), ...doubt ? [] : typeErrors ?? []];
  if (program.runs && errors.length === 0 && !outcome) {
    throw new Error(`Cannot judge ${name}: it was never run`);
  }
  // Beside the compiler's errors, only a wrong value is worth reporting.
  const happened = (outcome?.failures ?? [])
    .filter(({ cause }) => errors.length === 0 || cause === "claim");
  const failures = judgeExercise(test, [...happened, ...errors], options);
  const failed = failures.length > 0;
  const imported = dependenciesOf(test);
  return {
    page,
    name,
    example: doubt && !failed ? { ...example, skipReason: doubt } : example,
    status: failed ? "failed" : doubt ? "skipped" : "passed",
    failures: placeIncluded(example, failures),
    unchecked: outcome?.unchecked,
    claims: (outcome?.checked ?? 0) + (typeErrors ? typeClaims(program) : 0),
    dependencies: example.included
      ? [example.included.path, ...imported]
      : imported,
    printed: failed ? outcome?.printed : undefined,
    duration: outcome?.duration ?? 0,
  };
}

/** "Cannot find name", which no missing type can cause. */
const UNKNOWN_NAME = /^TS(2304|2552|18004):/;

/**
 * Why the type errors of an example that was read loosely prove nothing. In
 * any other example, the import that is missing is itself the failure.
 */
function whyInDoubt(test: LinkedTest, errors: Failure[]): string | undefined {
  const mayFollow = ({ cause, message }: Failure) =>
    cause === "type" && !UNKNOWN_NAME.test(message);
  if (!test.example.loose || errors.length === 0) return;
  const missing = errors.every(mayFollow) && missingTypes(test);
  if (missing) return `its types need ${missing}, which is not installed`;
}

/** What is wrong with a test before any tool has seen it. */
export function flawsOf({ example, program }: LinkedTest): Failure[] {
  const { syntaxError, problems, expectedErrors } = program;
  const unparsed = syntaxError?.fatal && !expectedErrors;
  return [...example.problems, ...unparsed ? [syntaxError] : problems];
}

function typeClaims({ claims, ownStart, expectedErrors }: Program): number {
  return (expectedErrors ? 1 : 0) +
    claims.filter((claim) =>
      claim.kind === "type" && claim.text && claim.start >= ownStart
    ).length;
}
