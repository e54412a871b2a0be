/** Translates a note that says "throws" into a claim. */

import type { Comments } from "../parse/comments.ts";
import { declaredNames } from "../parse/names.ts";
import { mayAwait, throwsClaim } from "../parse/statement_claims.ts";
import { closest, type Path } from "../parse/syntax.ts";
import { type Context, type Found, type Note, wordingOf } from "./note.ts";
import { hasNoValueYet, isCaught, mayNotRun } from "./subject.ts";
import type { Thrown } from "./throws.ts";

/** `statements` all end where the note is, and the outermost comes first. */
export function translateThrows(
  note: Note,
  thrown: Thrown,
  statements: Path[],
  { comments }: Context,
): Found {
  const { type, part, lead, remark, tentative, isSaid, awaited } = thrown;
  const path = statements.at(-1);
  // Below `@ts-expect-error`, an error that nothing says is thrown is the compiler's.
  if (path && !isSaid && expectsTypeError(path, comments)) return;
  // In a `catch`, it describes the error that was caught.
  if (!isSaid && closest(path, ({ node }) => node.type === "CatchClause")) {
    return;
  }
  const claim = throwsClaim(note.span, type, `:${part}`, statements);
  if (typeof claim === "string" || !path || hasNoValueYet(path.node)) {
    return note.isOurs ? "vague" : undefined;
  }
  if (!isSaid && !lead && /^(Return|Throw)/.test(path.node.type)) return;
  // The claim would enclose a declaration, and hide it from the code below.
  if (tentative && isUsedBelow(path, comments)) return;
  const isOurs = note.isOurs && type !== "";
  return {
    ...claim,
    ...wordingOf(note, lead, remark),
    tentative,
    optional: tentative || !isOurs && mayNotRun(path),
    awaited: awaited && !!claim.expression && mayAwait(path),
    rethrows: isCaught(path) && (!isOurs || isLastTried(path)),
  };
}

function expectsTypeError({ node }: Path, { code }: Comments): boolean {
  return /@ts-expect-error.*\s*$/.test(code.slice(0, node.start!));
}

function isUsedBelow(path: Path, { paths }: Comments): boolean {
  const names = declaredNames(path.node);
  return paths.some(({ node }) =>
    node.start! >= path.node.end! && node.type === "Identifier" &&
    names.includes(node.name)
  );
}

/** Whether it ends a `try` block, so that the `catch` is there for its error. */
function isLastTried({ node, parent }: Path): boolean {
  return parent?.key === "block" && Object(parent.node).body.at(-1) === node;
}
