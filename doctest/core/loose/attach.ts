/** Finds the statement that a note is about, which may be above it or below. */

import type { Node } from "@babel/types";
import type { Comments } from "../parse/comments.ts";
import type { Path } from "../parse/syntax.ts";
import type { Note } from "./note.ts";
import { isSetUp, prints } from "./subject.ts";
import { readWording } from "./wording.ts";

/**
 * The statements for the note at comment `i`, outermost first. `taken` has the
 * ends of those whose result is already claimed.
 */
export function statementsOf(
  note: Note,
  i: number,
  comments: Comments,
  taken: Set<number>,
): Path[] | undefined {
  const { wording, isOurs } = note;
  if ("name" in wording) return comments.statementsBefore(i, Infinity);
  const next = statementBelow(note, comments);
  // With nothing below it, a result may stand apart from its statement.
  const lines = next || wording.lead === "" ? 1 : 2;
  const before = comments.statementsBefore(i, lines);
  const last = before?.at(-1)?.node;
  const isFree = !!last && !taken.has(last.end!);
  const mayBeAbove = !isFree || isSetUp(last) ||
    !isOurs && commentsLead(note, last, comments.code, taken);
  // What is said of printing is about the statement that prints.
  const printer = "prints" in wording && wording.prints &&
    !(last && prints(last)) &&
    statementBelow(note, comments, true);
  if (
    printer && prints(printer.node) &&
    !hasOwnResult(printer.node, comments.code)
  ) return [printer];
  if (next && mayBeAbove) {
    // A line that starts in lower case may go on with the sentence above it.
    const goesOn = i > 0 && comments.below(i - 1) !== undefined &&
      /^\p{Ll}/u.test(wording.lead);
    if (!goesOn && isResultOf(note, next, comments.code)) return [next];
    if (!isOurs) return;
  }
  // A statement may have both a value and some output.
  return isFree || "prints" in wording && wording.prints ? before : undefined;
}

/** Whether a note stands alone between two statements, with no arrow to point back. */
export function isAmbiguous(
  note: Note,
  i: number,
  comments: Comments,
): boolean {
  const { wording } = note;
  const below = statementBelow(note, comments, true);
  const above = comments.statementsBefore(i)?.at(-1);
  return !!below && !!above && !isSetUp(above.node) && !isSetUp(below.node) &&
    !note.isOurs &&
    !("sign" in wording && (wording.sign === "arrow" || wording.name));
}

/** The statement right below a note that stands alone on its lines, perhaps past more comments. */
function statementBelow(
  { span }: Note,
  comments: Comments,
  pastComments = false,
): Path | undefined {
  const { code } = comments;
  const lineStart = code.lastIndexOf("\n", span.start) + 1;
  if (code.slice(lineStart, span.start).trim() !== "") return;
  const gap =
    (pastComments ? /^[ \t]*\n[ \t]*(\/\/.*\n[ \t]*)*/ : /^[ \t]*\n[ \t]*/)
      .exec(code.slice(span.end))?.[0];
  return gap ? comments.statementAt(span.end + gap.length) : undefined;
}

/** Whether the statement above has its comment before it, and code comes last. */
function commentsLead(
  { span }: Note,
  last: Node,
  code: string,
  taken: Set<number>,
): boolean {
  const lead = /(?:(?:^|\n)[ \t]*\/\/.*)+\n[ \t]*$/.exec(
    code.slice(0, last.start!),
  );
  const below = code.slice(span.end).split(/\n\s*\n/, 1)[0].trimEnd();
  return !!lead && !taken.has(lead.index) &&
    !below.split("\n").at(-1)!.includes("//");
}

/** Whether a note above a statement is its result, and not a heading for more. */
function isResultOf({ wording }: Note, { node }: Path, code: string): boolean {
  const isLast = /^[ \t]*(\n[ \t]*(\n|\/\/|\}|$)|$)/.test(
    code.slice(node.end!),
  );
  return isLast && !hasOwnResult(node, code) && !isSetUp(node) &&
    (wording.is === "throws" ? wording.isSaid : wording.sign !== "none");
}

/** Whether a comment after a statement states its result. */
function hasOwnResult(node: Node, code: string): boolean {
  const after = code.slice(node.end!);
  const [, below, further = ""] =
    /^[ \t]*\n[ \t]*\/\/(.*)(\n.*)?/.exec(after) ?? [];
  if (below === undefined) return /^[ \t]*\/[/*]/.test(after);
  return !/^\n[ \t]*[^\s/]/.test(further) && /^\s*[^\p{L}\s]/u.test(below) ||
    further.trim() === "" && readWording(below).lead !== "";
}
