/** Proves that an exercise is one: it fails as given, and its solution is fair. */

import type { Example, Failure } from "./parse/example.ts";
import { droppedClaims } from "./program/exercise.ts";
import type { Program } from "./program/program.ts";

/** The failures to report for an example whose check and run gave `failures`. */
export function judgeExercise(
  { example, program }: { example: Example; program: Program },
  failures: Failure[],
  { check = true, claims = true }: { check?: boolean; claims?: boolean },
): Failure[] {
  const { line, column, mustFail, exercise } = example;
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
  const mistakes = [...example.problems, ...program.problems];
  // With the types or the claims left out, it may rightly pass.
  if (mistakes.length > 0 || failures.length > 0 || !check || !claims) {
    return mistakes;
  }
  const message = "This exercise passes as it is given, so there is nothing " +
    "to solve: add a claim that only the solution meets";
  return [{ line, column, message }];
}
