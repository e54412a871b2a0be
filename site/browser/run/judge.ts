/** What Run does: checks the types, runs the code, and words the verdict. */

import { isTyped } from "../../../doctest/core/parse/mod.ts";
import {
  analyse,
  outputFailures,
  unfairChanges,
} from "../../../doctest/core/program/mod.ts";
import {
  DROPPED,
  judgeExample,
  judgeRun,
  mistakesOf,
} from "../../../doctest/core/verdict.ts";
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

/** Has an example judged by the runner's own `judgeExample`, and words the verdict. */
export async function judge(
  example: ExampleData,
  options: Options,
): Promise<Result> {
  const result = await judgeAsWritten(example, options);
  if (!example.isExercise) return result;
  // An answer must also leave alone the statements that judge it.
  const { given } = options;
  const solution = { ...given, code: example.solution ?? "" };
  const changes = unfairChanges(given, solution, example.source)
    .filter((change) => !result.words.includes(change));
  if (changes.length === 0) return result;
  const words = [...result.passed ? [] : [result.words], ...changes].join("\n");
  return { ...result, passed: false, words };
}

async function judgeAsWritten(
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
  const judged = numbered({
    ...source,
    flags,
    exercise: isExercise ? given : undefined,
    // A reader cannot change the page's output, so it binds only the page's code.
    output: isExercise || !isEdited ? source.output : undefined,
  });
  const program = analyse(judged);
  const subject = { example: judged, program };
  const problems = mistakesOf(subject).map(placed);
  if (program.syntaxError?.fatal) {
    return end(false, placed(program.syntaxError), unchecked);
  }
  // The types are all that is claimed of these.
  if (unchecked && (!program.runs || source.flags?.compileFail && !isEdited)) {
    return end(false, unchecked);
  }
  const seen = program.runs ? await run(program, example, signal) : undefined;
  // Code that a reader has made compile is no longer held to failing.
  const typeErrors = types?.refusal === "compiles"
    ? types.failures.slice(1)
    : types?.failures;
  const { status, failures, doubt } = judgeExample(subject, {
    typeErrors,
    outcome: seen && judgeRun(subject, seen.run),
  });

  marks.push(...seen?.marks ?? []);
  printed = seen?.run.printed ?? "";
  const errors = seen?.run.errors ?? [];
  const isOutputSame = seen && source.output && errors.length === 0
    ? outputFailures(source.output, printed, seen.run.spellings).length === 0
    : undefined;
  problems.push(
    ...errors.map((error) => error.line === 0 ? error.message : placed(error)),
    ...isOutputSame === false && judged.output
      ? [`The output should be:\n${judged.output.text.trimEnd()}`]
      : [],
    ...failures.filter(({ message }) => message.startsWith(DROPPED)).map((
      { message },
    ) =>
      `Put back this claim of the exercise: ${message.slice(DROPPED.length)}`
    ),
  );
  const claims = marks.filter(({ answer }) => answer === undefined);
  const failed = claims.filter(({ failure }) => failure);
  if (failed.length > 0) {
    problems.unshift(`${failed.length} of ${count(claims)} failed`);
  }
  if (status !== "passed") {
    const reasons = problems.length > 0 ? problems : failures.map(placed);
    return end(false, ...reasons, doubt && `Not judged: ${doubt}`, unchecked);
  }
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
