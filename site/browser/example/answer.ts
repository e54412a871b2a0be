import { unfairChanges } from "../../../doctest/core/program/mod.ts";
import type { Block, ExampleData } from "../../render/example/data.ts";
import type { Result } from "../run/result.ts";

/** The `result` of an answer, which fails if it has changed what judges it. */
export function withFairness(
  result: Result,
  { source, solution = "" }: ExampleData,
  answer: Block,
): Result {
  const changes = unfairChanges(source, { ...source, code: solution }, answer)
    .filter((change) => !result.words.includes(change));
  if (changes.length === 0) return result;
  const words = [...result.passed ? [] : [result.words], ...changes].join("\n");
  return { ...result, passed: false, words };
}
