/** Translates a note that states a value or some output into a claim. */

import type { Node } from "@babel/types";
import type { ValueClaim } from "../parse/claim.ts";
import { mayAwait, partsOf, subjectOf } from "../parse/statement_claims.ts";
import { asExpression, isLoop, type Path, spanOf } from "../parse/syntax.ts";
import { isLiteral, literalLength } from "./literal.ts";
import { type Context, type Found, type Note, wordingOf } from "./note.ts";
import {
  changedVariable,
  hasNoValueYet,
  isAssertion,
  isGloss,
  isInCallback,
  mayNotRun,
  mayRepeat,
  namedSubject,
  prints,
  setsMember,
} from "./subject.ts";
import {
  endsInThen,
  isSupposed,
  passesFunction,
  printsLater,
} from "./timing.ts";
import { readValue } from "./value.ts";
import { isSigned, type Stated } from "./wording.ts";

/** `statements` all end where the note is, and the outermost comes first. */
export function translateValue(
  note: Note,
  stated: Stated,
  statements: Path[],
  context: Context,
): Found {
  const { comments, words, syntax } = context;
  const isPrinting = statements.some(({ node }) => prints(node));
  const isOutput = isPrinting || !!stated.prints || !!stated.isLabelled;
  const value = readValue(stated, words, isOutput);
  if (!value || value === "vague" && statements.length > 0) return value;
  const target = value !== "vague" &&
    targetOf(note, stated, value.text, statements, context);
  if (!target) return isMissed(note, stated, context) ? "vague" : undefined;

  const { text, remark } = value;
  const { path, subject } = target;
  if (stated.sign === "none" && !isOutput && isGloss(text, path.node)) return;
  const awaited = mayAwait(path) &&
    (stated.awaited || isPrinting && endsInThen(path.node));
  const isIndirect = isOutput && !stated.name && subject.is !== "printed";
  const isUnsure = isSupposed(path, comments) ||
    isSeveral(text) && mayRepeat(path) && !note.isOurs ||
    isIndirect && !awaited &&
      printsLater(comments, path.node.start!, path.node.end!) ||
    isOutput && text.includes("\n") && !note.isOurs &&
      printsLater(comments, context.since, path.node.end!);
  if (isUnsure) return "vague";

  const declares = /Declaration$/.test(path.node.type);
  // What watches a member may print at once, or later.
  const tentative = isIndirect && !awaited && passesFunction(path) ||
    stated.sign === "none" && subject.is === "output" && setsMember(path.node);
  const listens = !stated.name &&
    (stated.prints || !declares || passesFunction(path));
  return {
    kind: "value",
    ...note.span,
    ...wordingOf(note, stated.lead, remark),
    text,
    expression: asExpression(withNew(text), syntax, mayAwait(path)),
    parts: partsOf(text, syntax).map(([part, code]) => [part, withNew(code)]),
    listens: listens
      ? listeningFrom(declares ? statements[0] : path, text, context)
      : undefined,
    statement: spanOf(path.node),
    declares,
    subject: subject.is === "expression" ? { ...subject, awaited } : subject,
    tentative,
    isInCallback: isInCallback(path),
    // The name of a type may be what the compiler sees, in code that need not run.
    optional: tentative ||
      (!note.isOurs || /^(string|number|boolean)$/.test(text)) &&
        mayNotRun(path),
  };
}

/** The statement after which `text` is judged, and what it is compared with. */
function targetOf(
  { isOurs }: Note,
  stated: Stated,
  text: string,
  statements: Path[],
  { since }: Context,
): { path: Path; subject: ValueClaim["subject"] } | undefined {
  const [outer, path] = [statements[0], statements.at(-1)];
  if (!path || !isOurs && hasNoValueYet(path.node)) return;
  // The body of a function cannot be enclosed in another statement.
  if (outer.key === "body" && outer.node.type === "BlockStatement") {
    if (!Array.isArray(Object(outer.parent!.node).body)) return;
  }
  if (stated.name) {
    const subject = namedSubject(stated.name, path);
    const isBlock = path.node.type === "BlockStatement";
    return subject && { path: isBlock ? outer : path, subject };
  }
  const own = subjectOf(path.node);
  const isOutput = stated.prints && since === path.node.end ||
    prints(outer.node) && (!own || statements.some(isLoop) && isSeveral(text));
  if (isOutput) return { path: outer, subject: { is: "output" } };
  if (isOurs) return own && { path, subject: own };
  if (isAssertion(path.node)) return;
  const name = changedVariable(path.node, text);
  if (!name && stated.sign === "none" && setsMember(path.node)) {
    return { path, subject: { is: "output" } };
  }
  return own && { path, subject: name ? { is: "variable", name } : own };
}

/** Whether a note with no statement is a result, as in a chain of calls. */
function isMissed({ span }: Note, stated: Stated, context: Context): boolean {
  const before = context.comments.code.slice(0, span.start).split("\n").at(-1)!;
  return isSigned(stated) ||
    !stated.name && isLiteral(stated.rest) && /\)[,;]? *\{? *$/.test(before);
}

/** Whether `text` is several values, or several lines. */
function isSeveral(text: string): boolean {
  return /\n|, /.test(text.slice(literalLength(text)));
}

/** `Set([1])` is meant as `new` would make it. */
function withNew(code: string): string {
  return code.replace(/^(Map|Set|Date|\w+Array)\(/, "new $&");
}

/**
 * Where to begin hearing output. Several lines may be that of all statements
 * since the last claim, and `const log = console.log` must take the listener.
 */
function listeningFrom(
  { node, parent }: Path,
  text: string,
  { since, comments: { code } }: Context,
): number[] {
  const { body } = Object(parent?.node);
  const earlier = (Array.isArray(body) ? body as Node[] : [])
    .filter(({ start }) => start! < node.start!);
  const takesPrinter = ({ start, end }: Node) =>
    /\bconsole\.\w+\b(?!\()|= console\b(?!\.)/.test(code.slice(start!, end!));
  const starts = [
    earlier.find((one) => /Declaration$/.test(one.type) && takesPrinter(one)),
    isSeveral(text) ? earlier.find(({ start }) => start! >= since) : undefined,
    node,
  ];
  return starts.flatMap((one) => one?.start ?? []);
}
