/** Finds the claims in comments that were written for readers alone. */

import type { Marks, ThrowsClaim, ValueClaim } from "../parse/claim.ts";
import { Comments, TYPE_MARK } from "../parse/comments.ts";
import type { Syntax } from "../parse/example.ts";
import { findMarks } from "../parse/marks.ts";
import { subjectOf } from "../parse/statement_claims.ts";
import { parseModule, type Path, type Tree } from "../parse/syntax.ts";
import { isAmbiguous, statementsOf } from "./attach.ts";
import { type Context, type Found, type Note, readNote } from "./note.ts";
import { translateThrows } from "./throws_claim.ts";
import { translateType, translateVariableType } from "./type_claim.ts";
import { translateValue } from "./value_claim.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A remark such as `, b = 2` states a value of its own. */
const STATES_MORE = /^[,;] [\w$]+(?: is | ?[=:] ?)([-\d"'[{]|true|false|null)/;

/** Lists the marks of `code`, in our own style or in another. */
export function findLooseMarks(
  code: string,
  syntax: Syntax,
  tree: Tree = parseModule(code, syntax),
): Marks {
  const { file } = tree;
  if (!file?.comments?.length) return { claims: [], problems: [] };
  const comments = new Comments(code, file);
  const words = new Vocabulary(comments);
  const strict = code.includes("^?") && findMarks(code, syntax, tree);
  const { claims = [], problems = [] } = strict || {};
  const typed = claims.filter(({ start }) =>
    TYPE_MARK.test(code.slice(start + 2))
  );
  const unchecked = problems.map(({ at }) => at)
    .filter((at) => TYPE_MARK.test(code.slice(at + 2)));
  const found: (ValueClaim | ThrowsClaim)[] = [];
  const taken = new Set<number>();

  for (let i = 0; i < comments.list.length; i++) {
    const at = comments.list[i].start!;
    if (typed.some(({ start, end }) => start <= at && at < end)) continue;
    const note = readNote(comments, i, words);
    const statements = statementsOf(note, i, comments, taken);
    const ambiguous = isAmbiguous(note, i, comments);
    const since = Math.max(0, ...found.map(({ statement }) => statement.end));
    const context = { comments, words, syntax, since };
    const claim = translate(note, statements ?? [], context);
    if (claim === undefined) continue;
    i += note.count - 1;
    if (claim !== "vague" && claim.kind === "type") {
      typed.push(claim);
      continue;
    }
    if (claim === "vague" || STATES_MORE.test(claim.remark ?? "")) {
      unchecked.push(at);
    }
    if (claim === "vague") continue;
    found.push({ ...claim, ambiguous });
    if (!("name" in note.wording)) taken.add(statements!.at(-1)!.node.end!);
  }
  found.sort((a, b) =>
    a.statement.end - b.statement.end ||
    b.statement.start - a.statement.start || depthOf(b) - depthOf(a)
  );
  return { claims: [...found, ...typed], problems: [], unchecked };
}

function translate(note: Note, statements: Path[], context: Context): Found {
  const { wording, span, count, block } = note;
  const last = statements.at(-1)?.node;
  if (wording.is === "value") {
    return last?.type === "TSTypeAliasDeclaration"
      ? translateType(note, wording, statements)
      : translateVariableType(note, wording, statements, context) ??
        translateValue(note, wording, statements, context);
  }
  if (wording.isSaid || !last || subjectOf(last)?.is !== "printed") {
    return translateThrows(note, wording, statements, context);
  }
  // After `console.log`, an error's name and message are what is printed.
  const { lead } = wording;
  const text = context.comments.code.slice(span.start + 2, span.end).trim();
  const rest = text.slice(lead.length);
  if (!lead && !rest.includes(":")) return;
  if (count > 1 || block) return "vague";
  const stated = { is: "value", lead, rest, sign: "colon" } as const;
  return translateValue(note, stated, statements, context);
}

/** The rewrite works from the inside out, so a claim on an expression is first. */
function depthOf(claim: ValueClaim | ThrowsClaim): number {
  return claim.kind === "throws" || claim.subject.is === "expression" ? 1 : 0;
}
