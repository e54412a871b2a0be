/** Judges what a statement gave or printed against `// => text`. */

import { hasDots } from "../parse/shape.ts";
import { fixFor, linesFix } from "./fix.ts";
import { DATE } from "./informal.ts";
import { type Logged, wasLogged, wereLogged } from "./logged.ts";
import { type Matcher, matches } from "./match.ts";
import { isAbbreviated, printsAs } from "./print.ts";
import type { ClaimSpec, Refutation } from "./spec.ts";
import { wrongParts, wrongWords } from "./wrong_parts.ts";

/** What a claim's statement did. */
export interface Observed {
  /** Its value, if it has one, and the call if it is one of `console.log`. */
  seen?: { value: unknown; call?: Logged };
  /** What was printed, from each point at which the claim began to listen. */
  heard: Logged[][];
}

/** Whether the claim's text, read as a printed value, says what happened. */
export function readsAs(
  { text, informal, remark }: ClaimSpec,
  { seen, heard }: Observed,
  how: Matcher,
): boolean {
  function holds(claim: string): boolean {
    if (heard.some((calls) => wereLogged(claim, calls, how))) return true;
    if (!seen) return false;
    if (seen.call) return wasLogged(claim, seen.call, how);
    if (informal || hasDots(claim)) return matches(claim, seen.value, how);
    return printsAs(claim, how.show(seen.value), seen.value);
  }
  // What looks like a remark may be the rest of some text.
  return text !== "" &&
    (holds(text) || !!informal && !!remark && holds(text + remark));
}

/** Says what happened instead. `hint` is for when there is no plainer one. */
export function refuteValue(
  spec: ClaimSpec,
  { seen, heard }: Observed,
  how: Matcher,
  hint: string,
): Refutation {
  const { show } = how;
  const { text, informal, lead = "" } = spec;
  const calls = heard.at(-1) ?? [];
  const isHeard = !seen || calls.length > 0 && !seen.call &&
      (seen.value === undefined || /log|print|output/i.test(lead));
  const output = isHeard
    ? calls.map((call) => call.text).join("\n")
    : seen.call?.text;
  const value = isHeard ? output : seen.value;
  const isDate = informal && value instanceof Date && DATE.test(text);
  const actual = output ?? (isDate ? String(value).slice(0, 24) : show(value));
  const isWhole = typeof value === "string" || !isAbbreviated(actual);
  const happened = output === undefined
    ? `the value is ${actual}`
    : `it printed ${actual || "nothing"}`;
  const advice = value instanceof Promise
    ? "It is a promise: is an await missing?"
    : looksAlike(text, value)
    ? "They look alike, but their letters are composed differently: see String.prototype.normalize"
    : isWhole
    ? hint
    : "It prints abbreviated, so claim it with an expression";
  const isFixable = isWhole && !(value instanceof Promise);
  const fix = isHeard && calls.length !== 1
    ? linesFix(spec, actual)
    : fixFor(spec, value, isHeard ? calls[0] : seen.call, how);
  return {
    message:
      (text === ""
        ? `This claim is empty, and ${happened}`
        : `Claimed ${text}, but ${happened}`) + (advice && `\n${advice}`),
    actual,
    fix: isFixable ? fix : undefined,
    wrongParts: !informal || text === ""
      ? undefined
      : output !== undefined && typeof value === "string"
      ? wrongWords(text, output)
      : wrongParts(text, value, how),
  };
}

function looksAlike(claim: string, value: unknown): boolean {
  const bare = claim.replace(/^(["'`])(.*)\1$/s, "$2");
  return typeof value === "string" && bare !== value &&
    bare.normalize() === value.normalize();
}
