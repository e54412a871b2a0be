/** Gathers the comments that together state one result. */

import type { Claim, Wording } from "../parse/claim.ts";
import type { Comments } from "../parse/comments.ts";
import type { Syntax } from "../parse/example.ts";
import { isMark, messageGoesOn, valueGoesOn } from "../parse/marks.ts";
import { type Span, spanOf } from "../parse/syntax.ts";
import { isLiteral } from "./literal.ts";
import { prints } from "./subject.ts";
import type { Thrown } from "./throws.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { readWording, type Stated } from "./wording.ts";

/** A comment, or a run of them. */
export interface Note {
  span: Span;
  /** How many comments it takes up. */
  count: number;
  wording: Stated | Thrown;
  block: boolean;
  /** Whether it starts with a mark that is a claim without `--loose` too. */
  isOurs: boolean;
}

/** The example that a note stands in. */
export interface Context {
  comments: Comments;
  words: Vocabulary;
  syntax: Syntax;
  /** Where the statement of the last claim ends. */
  since: number;
}

/** A note's claim; a result that cannot be compared; or nothing, for prose. */
export type Found = Claim | "vague" | undefined;

/** What a claim keeps of how its note is worded. */
export function wordingOf(
  { block }: Note,
  lead: string,
  remark: string,
): Wording {
  return { lead: lead && `${lead.trimEnd()} `, remark, block, informal: true };
}

/** Reads the note that starts at comment `i`. */
export function readNote(
  comments: Comments,
  i: number,
  words: Vocabulary,
): Note {
  const { type, value } = comments.list[i];
  const block = type === "CommentBlock";
  const lines = block ? [withoutStars(value)] : linesFrom(comments, i, words);
  return {
    span: {
      start: spanOf(comments.list[i]).start,
      end: spanOf(comments.list[i + lines.length - 1]).end,
    },
    count: lines.length,
    wording: readWording(lines.join("\n"), words.strings),
    block,
    isOurs: !block && isMark(value),
  };
}

function withoutStars(text: string): string {
  return text.replace(/^\*+/, "").replace(/\n[ \t]*\*(?: |$)/gm, "\n");
}

function linesFrom(comments: Comments, i: number, words: Vocabulary): string[] {
  const { value } = comments.list[i];
  const wording = readWording(value, words.strings);
  if (wording.is === "throws") {
    const goesOn = (text: string, next: string) =>
      messageGoesOn(text.slice(Math.max(0, text.indexOf(":"))), next);
    return comments.runOn(i, value, isMark, goesOn);
  }
  const { lead, rest } = wording;
  const statements = comments.statementsBefore(i, 2);
  const isPrinting = wording.prints || wording.isLabelled ||
    !!statements?.some(({ node }) => prints(node));
  const lines = comments.runOn(i, value, isMark, (text, next) => {
    const sofar = text.slice(lead.length).trim();
    if (/^`[^`]*$/.test(sofar)) return true;
    // Under a heading such as "Output:", the lines below are the result.
    if (lead !== "" && rest === "" && next.trim() !== "") {
      if (words.share(next) > 0.5) return true;
      if (lead !== "=>") return isPrinting || sofar === "";
    }
    return lead !== "" && valueGoesOn(statements?.at(-1))(sofar, next);
  });
  // Several lines of output may each have a comment in the same style.
  const isOutput = (text: string) => isLiteral(text) || words.echoes(text);
  while (isPrinting && rest !== "") {
    const at = i + lines.length - 1;
    const next = comments.below(at);
    const more = next && readWording(next, words.strings);
    if (!more || more.is !== "value" || more.rest === "") break;
    const isAlike = more.lead === ""
      ? isOutput(rest) && isOutput(more.rest) && !comments.isAboveCode(at + 1)
      : more.lead === lead;
    if (!isAlike) break;
    lines.push(more.rest);
  }
  return lines;
}
