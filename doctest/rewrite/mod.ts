/**
 * Makes an example into a module that reports on its own claims. Like the
 * parse stage, it runs in a browser too.
 *
 * @module
 */

export { instrument, type Instrumented } from "./instrument.ts";
export {
  type Brief,
  createJudge,
  JUDGE_FACTORY,
  type JudgeHost,
  type Verdict,
} from "./judge/judge.ts";
export { claimFailures, outputFailures } from "./outcome.ts";
export {
  analyse,
  type Analysis,
  joinBlocks,
  placeOf,
  type Program,
  type Source,
} from "./program.ts";
