/** Gathers the comments that together state one result. */

import type { Comments } from "../parse/comments.ts";
import { isMark, messageGoesOn, valueGoesOn } from "../parse/marks.ts";
import { type Span, spanOf } from "../parse/syntax.ts";
import { prints } from "./subject.ts";
import { literalLength } from "./value.ts";
import { readWording, type Stated, type Thrown } from "./wording.ts";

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

/** Reads the note that starts at comment `i`. */
export function readNote(comments: Comments, i: number): Note {
  const { type, value } = comments.list[i];
  const block = type === "CommentBlock";
  const lines = block ? [withoutStars(value)] : linesFrom(comments, i);
  return {
    span: {
      start: spanOf(comments.list[i]).start,
      end: spanOf(comments.list[i + lines.length - 1]).end,
    },
    count: lines.length,
    wording: readWording(lines.join("\n")),
    block,
    isOurs: !block && isMark(value),
  };
}

function withoutStars(text: string): string {
  return text.replace(/^\*+/, "").replace(/\n[ \t]*\*(?: |$)/gm, "\n");
}

function linesFrom(comments: Comments, i: number): string[] {
  const { value } = comments.list[i];
  const wording = readWording(value);
  const statements = comments.statementsBefore(i, 2);
  if (wording.is === "throws") {
    const goesOn = (text: string, next: string) =>
      messageGoesOn(text.slice(Math.max(0, text.indexOf(":"))), next);
    return comments.runOn(i, value, isMark, goesOn);
  }
  const { lead, rest } = wording;
  const isPrinting = wording.prints ||
    !!statements?.some(({ node }) => prints(node));
  // Under a heading such as "Output:", all the lines are the result.
  const isHeading = lead !== "" && rest === "" && lead !== "=>";
  const lines = comments.runOn(
    i,
    value,
    isMark,
    (text, next) =>
      isHeading
        ? next.trim() !== "" && (isPrinting || text === lead)
        : lead !== "" && valueGoesOn(statements?.at(-1))(
          text.slice(lead.length).trim(),
          next,
        ),
  );
  // Several lines of output may each have a comment in the same style.
  while (isPrinting && rest !== "") {
    const at = i + lines.length - 1;
    const next = comments.below(at);
    const more = next === undefined ? undefined : readWording(next);
    if (more?.is !== "value" || more.rest === "") break;
    const isAlike = more.lead !== "" && more.lead === lead ||
      more.lead === "" && isLiteral(rest) && isLiteral(more.rest);
    if (!isAlike) break;
    lines.push(more.rest);
  }
  return lines;
}

function isLiteral(text: string): boolean {
  return literalLength(text) === text.length;
}
