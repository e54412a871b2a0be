/** Makes the result of a test. */

import type { Failure } from "../core/parse/example.ts";
import { type Asked, judgeExample } from "../core/verdict.ts";
import { absentImports } from "../project/imports/absent.ts";
import { missingTypes } from "../project/imports/fault.ts";
import { placeIncluded } from "../project/read/include.ts";
import type { Result, Test } from "../project/test.ts";
import type { LinkedTest } from "../project/unit.ts";
import type { Explained } from "./explain.ts";

/** The result of a test that is neither checked nor run. Its fence can still be wrong. */
export function skippedResult(test: Test, reason?: string): Result {
  const { problems: failures, skipReason, flags } = test.example;
  const example = reason && !skipReason && !flags.ignore
    ? { ...test.example, skipReason: reason }
    : test.example;
  const status = failures.length > 0 ? "failed" : "skipped";
  return {
    ...test,
    example,
    status,
    failures,
    checked: "none",
    claims: 0,
    duration: 0,
  };
}

/** `typeErrors` is absent if it was not checked, and `outcome` if it was not run. */
export function resultOf(
  test: LinkedTest,
  typeErrors: Failure[] | undefined,
  outcome: Explained | undefined,
  asked: Asked,
  failedLines: number[] = [],
): Result {
  const { page, name, example } = test;
  const missing = typeErrors?.length ? missingTypes(test) : undefined;
  const { doubt, failures, masked = [], ...judgement } = judgeExample(
    test,
    {
      typeErrors,
      outcome,
      missingTypes: missing,
      absent: absentImports(test),
      packages: page.policy?.packages,
      failedLines,
    },
    asked,
  );
  return {
    page,
    name,
    example: doubt ? { ...example, skipReason: doubt } : example,
    ...judgement,
    failures: placeIncluded(example, failures),
    masked: placeIncluded(example, masked),
    printed: failures.length > 0 ? outcome?.printed : undefined,
    duration: outcome?.duration ?? 0,
  };
}
