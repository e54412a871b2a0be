/** Translates a note on a statement into one of the runner's claims. */

import type { Node } from "@babel/types";
import { declaredNames } from "../parse/names.ts";
import type { ThrowsClaim, ValueClaim } from "../parse/claim.ts";
import type { Comments } from "../parse/comments.ts";
import type { Syntax } from "../parse/example.ts";
import {
  mayAwait,
  partsOf,
  subjectOf,
  throwsClaim,
} from "../parse/statement_claims.ts";
import { asExpression, type Path, spanOf } from "../parse/syntax.ts";
import { endsInThen, isUnsteady, printsLater } from "./timing.ts";
import { isLiteral, literalLength } from "./literal.ts";
import type { Note } from "./note.ts";
import {
  changedVariable,
  hasNoValueYet,
  isCaught,
  isGloss,
  isLoop,
  mayNotRun,
  mayRepeat,
  namedSubject,
  prints,
} from "./subject.ts";
import type { Thrown } from "./throws.ts";
import { readValue } from "./value.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { isSigned, type Stated } from "./wording.ts";

/** A claim; a result that cannot be compared; or nothing, for prose. */
export type Found = ValueClaim | ThrowsClaim | "vague" | undefined;

/** The example that a note stands in. */
export interface Context {
  comments: Comments;
  words: Vocabulary;
  syntax: Syntax;
  /** Where the statement of the last claim ends. */
  since: number;
}

/** `Set([1])` and `Error("x")` are meant as `new` would make them. */
const LACKS_NEW = /^(Map|Set|Date|\w+Array)\(/;

/** `statements` all end where the note is, and the outermost comes first. */
export function translate(
  note: Note,
  statements: Path[] | undefined,
  context: Context,
): Found {
  const { wording } = note;
  const path = statements?.at(-1);
  const isPrinted = !!path && subjectOf(path.node)?.is === "printed";
  if (wording.is === "value") {
    return valueOf(note, wording, statements, context);
  }
  if (wording.isSaid || !isPrinted) {
    return throwsOf(note, wording, statements ?? [], context);
  }
  // After `console.log`, an error's name and message are what is printed.
  const { code } = context.comments;
  const { lead, type } = wording;
  const text = code.slice(note.span.start + 2, note.span.end).trim();
  if (note.count > 1 || note.block || !lead && !text.includes(`${type}:`)) {
    return;
  }
  const rest = text.slice(lead.length);
  const stated: Stated = { is: "value", lead, rest, sign: "colon" };
  return valueOf(note, stated, statements, context);
}

function throwsOf(
  note: Note,
  thrown: Thrown,
  statements: Path[],
  { comments }: Context,
): Found {
  const { type, part, lead, remark, tentative, isSaid } = thrown;
  const path = statements.at(-1);
  const claim = throwsClaim(note.span, type, `:${part}`, statements);
  if (typeof claim === "string" || hasNoValueYet(path!.node)) {
    return note.isOurs ? "vague" : undefined;
  }
  if (!isSaid && !lead && /^(Return|Throw)/.test(path!.node.type)) return;
  // The claim would enclose a declaration, and hide it from the code below.
  const isNeeded = declaredNames(path!.node).some((name) =>
    comments.paths.some(({ node }) =>
      node.start! >= path!.node.end! && node.type === "Identifier" &&
      node.name === name
    )
  );
  if (tentative && isNeeded) return;
  const isOurs = note.isOurs && type !== "";
  return {
    ...claim,
    lead: /\s$|^$/.test(lead) ? lead : `${lead} `,
    remark,
    block: note.block,
    informal: true,
    tentative,
    optional: tentative || !isOurs && mayNotRun(path!),
    awaited: thrown.awaited && !!claim.expression && mayAwait(path!),
    rethrows: !isOurs && isCaught(path!) || isOurs && isLastTried(path!),
  };
}

/** Whether it ends a `try` block, so that the `catch` is there for its error. */
function isLastTried(path: Path): boolean {
  const block = path.parent?.node;
  return block?.type === "BlockStatement" && block.body.at(-1) === path.node &&
    path.parent!.key === "block" && isCaught(path);
}

function valueOf(
  note: Note,
  stated: Stated,
  statements: Path[] | undefined,
  context: Context,
): Found {
  const { comments, words, syntax } = context;
  const { name, lead } = stated;
  const isPrinting = !!statements?.some(({ node }) => prints(node));
  const isOutput = isPrinting || !!stated.prints || !!stated.isLabelled;
  const value = readValue(stated, words, isOutput);
  if (!value) return;
  // In a chain of calls, each step may show what it has made so far.
  const followsCall = /\)[,;]? *\{? *$/.test(
    comments.code.slice(0, note.span.start).split("\n").at(-1)!,
  ) &&
    isLiteral(stated.rest) && !name;
  const unplaced = isSigned(stated) || followsCall ? "vague" : undefined;
  if (!statements) return unplaced;
  if (value === "vague") return value;
  const { text, remark } = value;

  let path = statements.at(-1)!;
  const isSeveral = !isLiteral(text) &&
    /\n|, /.test(text.slice(literalLength(text)));
  if (stated.sign === "none" && !isOutput && isGloss(text, path.node)) return;
  const loop = statements.find(isLoop);
  let subject = name ? namedSubject(name, path) : subjectOf(path.node);
  if (name && !subject) return;
  const hasValueClaim = stated.prints && context.since === path.node.end;
  if (
    !name && (hasValueClaim || isPrinting && (!subject || loop && isSeveral))
  ) {
    [path, subject] = [statements[0], { is: "output" }];
  } else if (name && path.node.type === "BlockStatement") path = statements[0];
  if (!subject || path.key === "body" && path.node.type === "BlockStatement") {
    return unplaced;
  }
  if (hasNoValueYet(path.node) && !note.isOurs) return unplaced;
  if (isSeveral && mayRepeat(path) && !note.isOurs) return "vague";
  if (isUnsteady(path, comments, text)) return "vague";
  const awaited = (stated.awaited || isPrinting && endsInThen(path.node)) &&
    mayAwait(path);
  const isIndirect = isOutput && !name && subject.is !== "printed";
  if (isIndirect && !awaited && printsLater(path, comments)) return "vague";
  const changed = !name && changedVariable(path.node, text);
  if (changed && !note.isOurs) subject = { is: "variable", name: changed };
  if (subject.is === "expression") subject = { ...subject, awaited };

  const declares = /Declaration$/.test(path.node.type);
  const listens = !name && (stated.prints || !declares);
  const withNew = (code: string) => code.replace(LACKS_NEW, "new $&");
  return {
    kind: "value",
    ...note.span,
    text,
    expression: asExpression(withNew(text), syntax, mayAwait(path)),
    parts: partsOf(text, syntax).map(([part, code]) => [part, withNew(code)]),
    listens: listens
      ? listeningFrom(declares ? statements[0] : path, isSeveral, context)
      : undefined,
    statement: spanOf(path.node),
    declares,
    subject,
    lead: /\s$|^$/.test(lead) ? lead.replace(/\s+$/, " ") : `${lead} `,
    remark,
    block: note.block,
    informal: true,
    optional: !note.isOurs && mayNotRun(path),
  };
}

/**
 * Where to begin hearing output. Several lines may be that of all statements
 * since the last claim, and `const log = console.log` must take the listener.
 */
function listeningFrom(
  { node, parent }: Path,
  isSeveral: boolean,
  { since, comments: { code } }: Context,
): number[] {
  const { body } = Object(parent?.node);
  const earlier = (Array.isArray(body) ? body as Node[] : [])
    .filter(({ start }) => start! < node.start!);
  const takesPrinter = ({ start, end }: Node) =>
    /\bconsole\.\w+\b(?!\()|= console\b(?!\.)/.test(code.slice(start!, end!));
  const starts = [
    earlier.find((one) => /Declaration$/.test(one.type) && takesPrinter(one)),
    isSeveral ? earlier.find(({ start }) => start! >= since) : undefined,
    node,
  ];
  return starts.flatMap((one) => one?.start ?? []);
}
