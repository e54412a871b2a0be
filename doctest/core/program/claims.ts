/** Rewrites one claim into calls to the judge. */

import type MagicString from "magic-string";
import type { ClaimSpec } from "../claims/judge.ts";
import { findLooseMarks } from "../loose/marks.ts";
import type { Marks, ThrowsClaim, ValueClaim } from "../parse/claim.ts";
import type { Example, Syntax } from "../parse/example.ts";
import { findMarks } from "../parse/marks.ts";
import { policyOf } from "../parse/policy.ts";
import type { Span, Tree } from "../parse/syntax.ts";

/** The name of the judge in rewritten code. */
export const JUDGE = "__scalinataJudge";

/** A claim that is judged while the example runs. */
export type RunClaim = ValueClaim | ThrowsClaim;

/** The marks in the `code` of an example and of those that it continues. */
export function marksOf(
  example: Pick<Example, "loose">,
  code: string,
  syntax: Syntax,
  tree: Tree,
): Marks {
  const { informalClaims } = policyOf(example);
  return (informalClaims ? findLooseMarks : findMarks)(code, syntax, tree);
}

/** What the judge is told of a claim. */
export function specOf(claim: RunClaim): ClaimSpec {
  const { lead, remark, informal, tentative } = claim;
  const wording = { lead, remark, informal, tentative };
  if (claim.kind === "value") return { text: claim.text, ...wording };
  const { type: text, part } = claim;
  return { text, part, ...wording };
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
  if (claim.kind !== "throws" || claim.rethrows) return;
  if (claim.awaited) text.prependRight(claim.expression!.start, "await ");
  enclose(text, claim, "try {", "} catch {}");
}

function judgeValue(text: MagicString, claim: ValueClaim, id: number): void {
  const { subject, statement, expression } = claim;
  let check = "";
  if (subject.is === "variable") {
    check = `${JUDGE}.see(${id}, ${subject.name});`;
  } else if (subject.is === "printed") {
    const { callee: { start, end }, method } = subject;
    text.update(start, end, `${JUDGE}.seePrinted(${id}, console, "${method}")`);
  } else if (subject.is === "expression") {
    see(text, subject.span, id, subject.awaited);
  }
  const parts = claim.parts?.map(([part, code]) =>
    `[${JSON.stringify(part)}, () => (${code})]`
  );
  const differs = `${JUDGE}.differs(${id}${parts ? `, [${parts}]` : ""})`;
  // Inline, the expression has the statement's scope, `this` and `await`.
  check += expression === undefined
    ? `${differs}?.refute();`
    : `{ const __case = ${differs}; if (__case) ` +
      `try { __case.compare((${expression})); } ` +
      `catch (__error) { __case.refute(__error); } }`;
  for (const at of claim.listens ?? []) {
    text.prependRight(at, `;${JUDGE}.listen(${id}, console);`);
  }
  if (!claim.declares) text.prependRight(statement.start, "{");
  text.appendLeft(statement.end, `;${check}${claim.declares ? "" : "}"}`);
}

function judgeThrows(text: MagicString, claim: ThrowsClaim, id: number): void {
  if (claim.expression) see(text, claim.expression, id, claim.awaited);
  const type = `() => ${claim.type || "undefined"}`;
  enclose(
    text,
    claim,
    "{ let __threw = false; try {",
    `} catch (__error) { __threw = true; ` +
      `${JUDGE}.threw(${id}, __error, ${type}); ` +
      `${claim.rethrows ? "throw __error; " : ""}} ` +
      `finally { if (!__threw) ${JUDGE}.returned(${id}, ${type}); } }`,
  );
}

function see(text: MagicString, span: Span, id: number, awaited = false): void {
  text.prependRight(
    span.start,
    `${JUDGE}.see(${id}, ${awaited ? "await " : ""}(`,
  );
  text.appendLeft(span.end, "))");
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
