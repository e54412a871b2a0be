/** What Run does: checks the types, runs the code, and words the verdict. */

import { isTyped } from "../../../doctest/core/parse/mod.ts";
import {
  analyse,
  droppedClaims,
  outputFailures,
} from "../../../doctest/core/program/mod.ts";
import type { Block, ExampleData } from "../../render/example/data.ts";
import { type Mark, numbered, placed, type Result } from "./result.ts";
import { run } from "./run.ts";
import { checkTypes, type TypeReport } from "./types.ts";

export interface Options {
  /** The code as the page gives it. */
  given: Block;
  isEdited: boolean;
  checksTypes: boolean;
  signal: AbortSignal;
}

export const MADE_TO_COMPILE = "You have made it compile.";

/** Judges an example as the runner would. */
export async function judge(
  example: ExampleData,
  { given, isEdited, checksTypes, signal }: Options,
): Promise<Result> {
  const { source, isExercise } = example;
  const types = checksTypes
    ? await Promise.race([checkTypes(example), aborted(signal)])
    : undefined;
  const marks = [...types?.marks ?? []];
  let printed = "";
  const end = (passed: boolean, ...lines: (string | false | undefined)[]) => {
    const words = lines.filter(Boolean).join("\n");
    return { passed, words, marks, printed };
  };
  if (signal.aborted) return end(false, "Stopped");
  // An exercise may ask for types that refuse some code.
  const mustBeRefused = isExercise && types?.refusal;
  if (mustBeRefused ? mustBeRefused !== "as claimed" : types?.errors.length) {
    return end(false, ...notRun(types!));
  }
  const unchecked = types?.unavailable &&
    `Types were not checked: ${types.unavailable}`;

  // Once it compiles, it is a program like any other.
  const flags = isExercise
    ? source.flags
    : { ...source.flags, compileFail: undefined };
  const program = analyse(numbered({ ...source, flags }));
  if (program.syntaxError?.fatal) {
    return end(false, placed(program.syntaxError), unchecked);
  }
  // The types are all that is claimed of these.
  if (unchecked && (!program.runs || source.flags?.compileFail && !isEdited)) {
    return end(false, unchecked);
  }
  const problems = program.problems.map(placed);
  let isOutputSame: boolean | undefined;
  if (program.runs) {
    const outcome = await run(program, example, signal);
    marks.push(...outcome.marks);
    printed = outcome.printed;
    if (outcome.error) problems.push(outcome.error);
    else if (source.output) {
      isOutputSame =
        outputFailures(source.output, printed, outcome.spellings).length === 0;
    }
  }
  // A reader cannot change the page's output, so it binds only the page's code.
  if (isOutputSame === false && (isExercise || !isEdited)) {
    problems.push(`The output should be:\n${source.output!.text.trimEnd()}`);
  }
  if (isExercise) {
    problems.push(
      ...droppedClaims(given, source)
        .map((claim) => `Put back this claim of the exercise: ${claim}`),
    );
  }

  const claims = marks.filter(({ answer }) => answer === undefined);
  const failed = claims.filter(({ failure }) => failure);
  if (failed.length > 0) {
    problems.unshift(`${failed.length} of ${count(claims)} failed`);
  }
  if (problems.length > 0) return end(false, ...problems, unchecked);
  if (isExercise && unchecked) return end(false, "Not solved yet.", unchecked);

  const facts = [
    types && !unchecked && isTyped(program.syntax) &&
    (mustBeRefused ? "it does not compile" : "it type-checks"),
    claims.length > 0 && `${count(claims)} held`,
    isOutputSame && "the output matches",
  ].filter((fact) => typeof fact === "string");
  const lead = isExercise
    ? "Solved"
    : program.runs
    ? "Ran in your browser"
    : "Not executed";
  return end(
    true,
    types?.refusal === "compiles" && MADE_TO_COMPILE,
    lead +
      (facts.length > 0 ? `: ${new Intl.ListFormat("en").format(facts)}` : ""),
    isOutputSame === false && "Your output differs from the page's.",
    unchecked,
  );
}

function notRun({ errors, refusal }: TypeReport): string[] {
  if (refusal === "compiles") return ["It compiles, and it should not."];
  const lead = refusal === "as claimed"
    ? "Not run: it does not compile, as intended."
    : "Not run: it does not compile.";
  return [lead, ...errors.map(placed)];
}

function count({ length }: Mark[]): string {
  return `${length} ${length === 1 ? "claim" : "claims"}`;
}

function aborted(signal: AbortSignal): Promise<undefined> {
  return new Promise((resolve) =>
    signal.addEventListener("abort", () => resolve(undefined))
  );
}
