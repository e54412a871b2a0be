/** Lists what looks like an example or a stated value, and is not checked. */

import {
  type Example,
  isRun,
  type Parsed,
  type Unchecked,
} from "../parse/example.ts";
import { findMarks } from "../parse/marks.ts";
import { withoutNotation } from "../parse/notation.ts";
import { parseModule } from "../parse/syntax.ts";
import { EXPECTS_ERRORS } from "./examples.ts";
import { literalLength } from "./literal.ts";
import { findLooseMarks } from "./marks.ts";
import { readWording } from "./wording.ts";

/** The examples that only the `loose` reading of a page has. */
export function missedExamples(strict: Parsed, loose: Parsed): Unchecked[] {
  const known = new Set(
    [...strict.examples, ...strict.warnings].map(({ line }) => line),
  );
  return loose.examples
    .filter(({ line, flags }) => !known.has(line) && !flags.ignore)
    .map(({ line, column }) => ({ line, column, kind: "example" }));
}

/** The comments of an example that state a result, and are no claims. */
export function missedClaims(example: Example): Unchecked[] {
  const { syntax, flags, loose, margins, included } = example;
  const code = withoutNotation(example.code, syntax);
  const runs = isRun(flags) && !EXPECTS_ERRORS.test(code);
  if (flags.ignore || example.skipReason || !runs && !loose) return [];
  if (!mayMiss(code, loose)) return [];
  const tree = parseModule(code, syntax);
  const { claims, unchecked = [] } = findLooseMarks(code, syntax, tree);
  const stated = claims.filter((claim) =>
    claim.kind === "value" || claim.kind === "throws" && !claim.tentative
  );
  const strict = loose ? undefined : findMarks(code, syntax, tree);
  const offsets = [
    ...unchecked,
    ...loose && runs ? [] : stated.map((c) => c.start),
  ]
    .filter((at) =>
      !strict?.claims.some(({ start, end }) => start <= at && at < end) &&
      !strict?.problems.some((problem) => problem.at === at)
    );
  return [...new Set(offsets)].map((at) => {
    const rows = included ? [] : code.slice(0, at).split("\n");
    const column = (rows.at(-1)?.length ?? 0) + (margins[rows.length - 1] ?? 0);
    return {
      line: example.line + rows.length,
      column: column + 1,
      kind: "claim",
    };
  });
}

/** Spares most examples a parse: all their comments are claims, or prose. */
function mayMiss(code: string, loose?: boolean): boolean {
  return [...code.matchAll(/^(.*?)(?:\/\/(.*)|\/\*)/gm)].some(
    ([, before, text]) => {
      if (text === undefined || text.includes("//")) return true;
      if (!loose && /^\s*(=>|\^\?|throws \p{Lu})/u.test(text)) return false;
      const wording = readWording(text);
      return wording.is === "throws" || wording.lead !== "" ||
        /^[[{]/.test(wording.rest) || literalLength(wording.rest) > 0 ||
        /console\./.test(before.trim() ? before : code);
    },
  );
}
