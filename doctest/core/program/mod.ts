/**
 * Makes an example into a module that reports on its own claims. Like the
 * parse stage, it runs in a browser too.
 *
 * @module
 */

export { unfairChanges } from "./answer.ts";
export { droppedClaims } from "./exercise.ts";
export { instrument, type Instrumented } from "./instrument.ts";
export {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
  type JudgeHost,
  type Verdict,
} from "../claims/judge.ts";
export { claimFailures, outputFailures } from "../claims/outcome.ts";
export {
  analyse,
  joinBlocks,
  placeOf,
  type Program,
  type Source,
} from "./program.ts";
