/** Rewrites a program's claims into calls to a judge. */

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import MagicString from "magic-string";
import type { ThrowsClaim, ValueClaim } from "../parse/claim.ts";
import type { Place } from "../parse/example.ts";
import { type Brief, JUDGE_FACTORY } from "./judge/judge.ts";
import { type Analysis, offsetOf, placeOf } from "./program.ts";

/** A module to run, whose host has defined the global `JUDGE_FACTORY`. */
export interface Instrumented {
  code: string;
  /** The claims to be judged. A verdict names one by its index. */
  claims: (ValueClaim | ThrowsClaim)[];
  /** Where on the page a place in `code` came from. */
  origin(place: Place): Place;
}

const JUDGE = "__scalinataJudge";

/** Rewrites `program`, with `prelude` run first and `imports` added. */
export function instrument(
  program: Analysis,
  { prelude = "", imports = "" } = {},
): Instrumented {
  const { code, ownStart, firstStatement } = program;
  const text = new MagicString(code);
  const claims: Instrumented["claims"] = [];
  const marked = program.claims.filter((claim) => claim.kind !== "type");
  // Inner statements end first, so their wrappers end up inside.
  for (const claim of marked) {
    if (claim.start >= ownStart) {
      const id = claims.push(claim) - 1;
      if (claim.kind === "value") judgeValue(text, claim, id);
      else judgeThrows(text, claim, id);
    } else if (claim.kind === "throws") {
      enclose(text, claim, "try {", "} catch {}");
    }
  }
  const briefs = claims.map((claim): Brief =>
    claim.kind === "value"
      ? { text: claim.text }
      : { text: claim.type, part: claim.part }
  );
  if (ownStart > 0) text.prependRight(ownStart, `;${JUDGE}.begin();`);
  const judge = `${JUDGE_FACTORY}(${oneLine(briefs)}, ${ownStart > 0})`;
  text.prependRight(
    ownStart > 0 ? Math.min(firstStatement, ownStart) : firstStatement,
    `const ${JUDGE} = ${judge};${prelude}`,
  );
  text.append(`\n${imports}export {};\n`);
  let map: TraceMap | undefined;
  return {
    code: text.toString(),
    claims,
    origin({ line, column }) {
      map ??= new TraceMap(text.generateMap({ hires: true }).toString());
      const needle = { line, column: Math.max(0, column - 1) };
      const found = [1, -1].map((bias) =>
        originalPositionFor(map!, { ...needle, bias: bias as 1 | -1 })
      ).find((position) => position.line !== null);
      const place = { line: found?.line ?? line, column: found?.column ?? 0 };
      place.column++;
      return placeOf(program, offsetOf(program, place));
    },
  };
}

/** JSON, without the two characters that end a line only in JavaScript. */
function oneLine(data: unknown): string {
  return JSON.stringify(data)
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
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
