/** Decides whether one failure counts against its example. */

import { type Failure, FILLER } from "../parse/example.ts";
import { policyOf } from "../parse/policy.ts";
import type { Program } from "../program/program.ts";
import { isBorrowed, UNSOUND_BASIS } from "./borrowed.ts";
import {
  type Excuse,
  lacking,
  plainExcuses,
  type Situation,
  unknownName,
} from "./excuse.ts";
import { forWording } from "./explained.ts";
import { forSurroundings } from "./surroundings.ts";

/** An error of its own code, and not of a function that it calls. */
const NO_SUCH_PART = /^TypeError: Cannot (read|set) properties of undefined.*$/;

const NO_RESULT = /Type '(void|Promise<void>)' is not assignable/;

/** A body whose last line is a comment, which may stand for its `return`. */
const ENDS_IN_COMMENT = /(^|\{)\s*(\/\/.*\n|\/\*.*\*\/)\s*\}/m;

/** Why a failure of the check or of the run does not count, if it does not. */
export function excuseFor(
  failure: Failure,
  situation: Situation,
): Excuse | undefined {
  const { example, program, absent = [] } = situation;
  const { message, cause, misfit } = failure;
  if (program.expectedErrors || cause === "claim") return;
  if (misfit) return lacking(misfit, example);
  const quotes = (text: string) =>
    ["'", '"'].some((q) => message.includes(q + text + q));
  // The compiler has a code of its own for a `declare module` that adds to nothing.
  const isOfModule = cause === "import" || message.startsWith("TS2664");
  if (isOfModule && absent.some(quotes)) {
    return plainExcuses(situation).at(-1);
  }
  // `string` in `pad(string, width)` is a placeholder, though it is a type too.
  const type = /^TS2693: '(.+?)'/.exec(message)?.[1];
  const isAssumed = (name: string) =>
    example.assumed?.includes(name) ||
    example.assumed && program.code.includes(`typeof ${name}`);
  if (type && isAssumed(type)) return lacking(type, example);
  const name = unknownName(message);
  if (name && example.mistakes && !Object.hasOwn(example.mistakes, name)) {
    // A slip in the preamble's own types is for the project to mend.
    if (failure.line !== example.line || name === FILLER) {
      return lacking(name, example);
    }
  }
  const excuse = policyOf(example).excusesSurroundings &&
    (forSurroundings(failure, situation) ?? forWording(failure, situation));
  if (excuse) return excuse;
  if (isBorrowed(failure, situation)) return UNSOUND_BASIS;
  const isOfEarlierImport = cause === "import" &&
    failure.line === example.line &&
    Object.values(example.scope ?? {})
      .some(({ line, from, imported }) =>
        line && (quotes(from) || quotes(imported))
      );
  if (isOfEarlierImport) return UNSOUND_BASIS;
  // The reader may have meant another variable than the last of its name.
  if (example.borrows && cause === "thrown" && NO_SUCH_PART.test(message)) {
    return {
      reason: "it does not fit the earlier block that declares its names",
    };
  }
  const isElided = example.hasElision &&
      (cause === "thrown" || isIncomplete(message, program)) ||
    example.overlooked && NO_RESULT.test(message) &&
      ENDS_IN_COMMENT.test(example.code);
  if (isElided) return { reason: "a comment stands for part of it" };
}

/** Whether the compiler misses arguments, parameters, members of its own, or what to infer a type from. */
function isIncomplete(message: string, { declared }: Program): boolean {
  const [, wanted, given] =
    /^TS255[45]: Expected \D*(\d+).* got (\d+)/.exec(message) ?? [];
  const owner = /^TS2339: .* on type '([\w$]+|\{)/.exec(message)?.[1] ?? "";
  return Number(given) < Number(wanted) || wanted === "0" || owner === "{" ||
    declared.includes(owner) ||
    /^TS2420:|^TS\d+: [^]*(\bis missing\b|'unknown' is not assignable)/.test(
      message,
    );
}
