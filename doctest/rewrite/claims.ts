/** Rewrites one claim into calls to the judge. */

import type MagicString from "magic-string";
import type { ClaimSpec } from "../judge/judge.ts";
import type { ThrowsClaim, ValueClaim } from "../parse/claim.ts";

/** The name of the judge in rewritten code. */
export const JUDGE = "__scalinataJudge";

/** A claim that is judged while the example runs. */
export type RunClaim = ValueClaim | ThrowsClaim;

/** What the judge is told of a claim. */
export function specOf(claim: RunClaim): ClaimSpec {
  return claim.kind === "value"
    ? { text: claim.text }
    : { text: claim.type, part: claim.part };
}

/** Has the judge called for `claim`, which it knows by `id`. */
export function judgeClaim(
  text: MagicString,
  claim: RunClaim,
  id: number,
): void {
  if (claim.kind === "value") judgeValue(text, claim, id);
  else judgeThrows(text, claim, id);
}

/** Lets the statement of an earlier block's claim run, and judges nothing. */
export function passClaim(text: MagicString, claim: RunClaim): void {
  if (claim.kind === "throws") enclose(text, claim, "try {", "} catch {}");
}

function judgeValue(text: MagicString, claim: ValueClaim, id: number): void {
  const { subject, statement, expression } = claim;
  let check = "";
  if (subject.is === "variable") {
    check = `${JUDGE}.see(${id}, ${subject.name});`;
  } else if (subject.is === "printed") {
    const { callee: { start, end }, method } = subject;
    text.update(start, end, `${JUDGE}.seePrinted(${id}, console, "${method}")`);
  } else {
    text.prependRight(subject.span.start, `${JUDGE}.see(${id}, (`);
    text.appendLeft(subject.span.end, "))");
  }
  // Inline, the expression has the statement's scope, `this` and `await`.
  check += expression === undefined
    ? `${JUDGE}.differs(${id})?.refute();`
    : `{ const __case = ${JUDGE}.differs(${id}); if (__case) ` +
      `try { __case.compare((${expression})); } ` +
      `catch (__error) { __case.refute(__error); } }`;
  if (!claim.declares) text.prependRight(statement.start, "{");
  text.appendLeft(statement.end, `;${check}${claim.declares ? "" : "}"}`);
}

function judgeThrows(text: MagicString, claim: ThrowsClaim, id: number): void {
  if (claim.expression) {
    text.prependRight(claim.expression.start, `${JUDGE}.see(${id}, (`);
    text.appendLeft(claim.expression.end, "))");
  }
  const type = `() => ${claim.type || "undefined"}`;
  enclose(
    text,
    claim,
    "{ let __threw = false; try {",
    `} catch (__error) { __threw = true; ` +
      `${JUDGE}.threw(${id}, __error, ${type}); } ` +
      `finally { if (!__threw) ${JUDGE}.returned(${id}); } }`,
  );
}

function enclose(
  text: MagicString,
  { statement, bodyStart }: ThrowsClaim,
  before: string,
  after: string,
): void {
  if (statement.start < bodyStart) text.remove(statement.start, bodyStart);
  text.prependRight(bodyStart, before);
  text.appendLeft(statement.end, after);
}
