/** Judges an example's types with the runner's own rules, and the page's compiler. */

import {
  countedErrors,
  judgeDiagnostics,
  judgeTypeClaims,
  type TypeQuery,
} from "../../../doctest/core/claims/types.ts";
import type { Failure, Span } from "../../../doctest/core/parse/mod.ts";
import {
  analyse,
  placeOf,
  type Program,
} from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import type { Checked } from "../compiler/check.ts";
import { ask, textOf } from "../compiler/client.ts";
import { type Mark, numbered } from "./result.ts";

/** What the compiler makes of an example. */
export interface TypeReport {
  /** An error in an earlier block starts below 0. */
  errors: (Failure & Span)[];
  /** What the runner would hold against it: wrong claims too, and no error that is claimed. */
  failures: Failure[];
  /** The `^?` claims. */
  marks: Mark[];
  /** For an example that is meant not to compile, what became of that. */
  refusal?: "as claimed" | "another error" | "compiles";
  /** Why the types could not be checked. */
  unavailable?: string;
}

/** Run asks about the text that has just been checked for its errors. */
let last: { key: string; report: Promise<TypeReport> } | undefined;

/** Checks an example. It loads the compiler, and says so if it cannot. */
export async function checkTypes(example: ExampleData): Promise<TypeReport> {
  const key = JSON.stringify(example);
  if (last?.key !== key) last = { key, report: report(example) };
  try {
    return await last.report;
  } catch (error) {
    last = undefined;
    return {
      errors: [],
      failures: [],
      marks: [],
      unavailable: (error as Error).message,
    };
  }
}

async function report({ source, paths }: ExampleData): Promise<TypeReport> {
  const program = analyse(numbered(source));
  const { code, ownStart, expectedErrors, directives } = program;
  if (directives.files.length > 0) throw new Error("it has several files");
  const module = textOf(program, paths);
  const check: Check = (offsets, text = module.text) =>
    ask("check", { ...module, text, offsets });
  const { diagnostics } = await check([]);
  const counted = countedErrors(source, program, diagnostics);
  const errors = (counted as typeof diagnostics).map((error) => ({
    ...placeOf(program, Math.min(error.start, code.length - 1)),
    message: `TS${error.code}: ${error.message}`,
    start: error.start - ownStart,
    end: error.end - ownStart,
  }));
  const unclaimed = judgeDiagnostics(source, program, counted);
  const isAsClaimed = unclaimed.length === 0;
  const { marks, failures } = await judgeTypes(program, check);
  return {
    errors,
    failures: [...unclaimed, ...failures],
    marks,
    refusal: expectedErrors &&
      (isAsClaimed ? "as claimed" : errors[0] ? "another error" : "compiles"),
  };
}

type Check = (offsets: number[], text?: string) => Promise<Checked>;

async function judgeTypes(
  program: Program,
  check: Check,
): Promise<Pick<TypeReport, "marks" | "failures">> {
  const answer = async ({ at, text }: Pick<TypeQuery, "at" | "text">) => {
    const { types: [type], diagnostics } = await check([at], text);
    return { type, diagnostics };
  };
  const failures = await judgeTypeClaims(
    [program],
    (queries) => Promise.all(queries.map(answer)),
  );
  const { claims, ownStart } = program;
  const marks = await Promise.all(
    claims.filter((claim) => claim.kind === "type")
      .filter(({ start }) => start >= ownStart)
      .map(async ({ start, end, text, name }) => ({
        start: start - ownStart,
        end: end - ownStart,
        isType: true as const,
        failure: failures.get(program)!
          .find(({ line }) => line === placeOf(program, start).line)?.message,
        answer: text ? undefined : (await answer({ at: name.start })).type,
      })),
  );
  return { marks, failures: failures.get(program)! };
}
