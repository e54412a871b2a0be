/** Writes fixes into the text of a page, and touches nothing else. */

import type { Example, Fix } from "../../core/parse/example.ts";
import { LEADING_MARKS, TRAILING_MARKS } from "../../core/parse/notation.ts";
import { SOURCE } from "../../project/read/discover.ts";
import type { Page } from "../../project/read/page.ts";
import { withDots } from "./dots.ts";
import { canHold, spellComment } from "./spell.ts";

/** A fix, and the example that it belongs to. */
export interface Edit {
  example: Example;
  fix: Fix;
}

/** Gives the text that replaces the `old` lines, if the page can hold it. */
type Writer = (old: string[], edit: Edit, page: Page) => string | undefined;

const WRITERS: Record<Fix["kind"], Writer> = {
  comment: editComment,
  block: editBlock,
  output: editOutput,
};

/** The page's new text, and the edits that it could not hold. */
export function applyEdits(
  page: Page,
  edits: Edit[],
): { text: string; refused: Edit[] } {
  const lines = page.source.text.split(/(?<=\n|\r(?!\n))/);
  const commentEnds = (text: string) => text.split("*/").length;
  const refused = edits
    .toSorted(({ fix: { from: a } }, { fix: { from: b } }) =>
      b.line - a.line || b.column - a.column
    )
    .filter((edit) => {
      const { kind, from, toLine } = edit.fix;
      const old = lines.slice(from.line - 1, toLine);
      const next = WRITERS[kind](old, edit, page);
      if (next === undefined) return true;
      if (isSource(page) && commentEnds(next) !== commentEnds(old.join(""))) {
        return true;
      }
      lines.splice(from.line - 1, old.length, next);
      return false;
    });
  return { text: lines.join(""), refused };
}

/** Whether the page's examples stand inside documentation comments. */
function isSource({ path }: Page): boolean {
  return SOURCE.test(path);
}

/** The line's own ending, or else the page's. */
function lineEnd(line: string, page: Page): string {
  return (/\r\n?$|\n$/.exec(line) ?? /\r\n?|\n/.exec(page.source.text))?.[0] ??
    "\n";
}

/**
 * What starts a new line below one that starts with `lead`. A quote's `>` and
 * a comment's `*` are repeated; a list's bullet or a tag gives way to spaces.
 */
function below(lead: string, page: Page): string {
  const [, decoration = "", rest = lead] = isSource(page)
    ? /^(.*?\/\*\*|\s*\*)(.*)$/.exec(lead) ?? []
    : [];
  const star = decoration.replace(
    /^(.*)\/\*\*$/,
    (_, before) => `${before.replace(/\S/g, " ")} *`,
  );
  const indent = rest.replace(/<[^>]*>|[^\s>]/g, (at) => " ".repeat(at.length));
  // Right after a star, a slash would end the comment.
  return (star + indent).replace(/[*>]$/, "$& ");
}

/** What starts a new line of code below the one where a fix starts. */
function newLine(first: string, { example, fix }: Edit, page: Page): string {
  const margin = Math.max(0, example.margins[fix.from.line - example.line - 1]);
  return lineEnd(first, page) + below(first.slice(0, margin), page) +
    /^[ \t]*/.exec(first.slice(margin))![0];
}

function editComment(
  old: string[],
  edit: Edit,
  page: Page,
): string | undefined {
  const { from, text } = edit.fix;
  const comment = spellComment(text, page, isSource(page));
  if (comment === undefined) return;
  const [first, last] = [old[0], old.at(-1)!];
  const start = from.column - 1;
  const opened = start + /^\/\/[ \t]*/.exec(first.slice(start))![0].length;
  const head = first.slice(0, opened) +
    LEADING_MARKS.exec(first.slice(opened))![0];
  // The documentation comment may end on the claim's line.
  const closer = isSource(page) ? /[ \t]*\*+\/[^]*$/.exec(last) : null;
  // The space after an empty claim's arrow is now before its value.
  const tail = closer ?? (/(=>|throws)\s*$/.test(last) ? /[\r\n]*$/ : /\s*$/)
    .exec(last)!;
  const marks = TRAILING_MARKS.exec(last.slice(0, tail.index))?.[0] ?? "";
  const rows = comment.split("\n");
  return head + rows.join(`${newLine(first, edit, page)}// `) + marks + tail[0];
}

function editBlock(old: string[], edit: Edit, page: Page): string | undefined {
  const { from, text } = edit.fix;
  const comment = spellComment(text, page, true);
  const [first, start] = [old[0], from.column - 1];
  const [, opener, inside, tail] = /^(\/\*+[ \t]*)([^]*?)(\*\/[^]*)$/
    .exec(old.join("").slice(start)) ?? [];
  if (comment === undefined || tail === undefined) return;
  // With no `//` before it, such a line would close the example's fence.
  if (/\n\s*(```|~~~)/.test(comment)) return;
  const isTight = /\S$/.test(inside) && !/[*/]$/.test(comment);
  return first.slice(0, start) + opener +
    comment.split("\n").join(newLine(first, edit, page)) +
    (isTight ? "" : " ") + tail;
}

function editOutput(
  old: string[],
  { example, fix: { from, text: printed } }: Edit,
  page: Page,
): string | undefined {
  const text = withDots(example.output!, printed);
  if (text === undefined || !canHold(text, page)) return;
  const [opening, closing] = [old[0], old.at(-1)!];
  const lead = opening.slice(0, from.column - 1);
  const [marker] = /`+|~+/.exec(opening.slice(lead.length))!;
  const rows = text === "" ? [] : text.split("\n");
  const longest = rows.map((row) => row.trim())
    .filter((row) => row !== "" && row === marker[0].repeat(row.length))
    .reduce((most, row) => Math.max(most, row.length), 0);
  const refence = (line: string) =>
    longest < marker.length
      ? line
      : line.replace(/`{3,}|~{3,}/, marker[0].repeat(longest + 1));
  const [indent, end] = [below(lead, page), lineEnd(opening, page)];
  const body = rows.map((row) => (indent + row).trimEnd() + end);
  return refence(opening) + body.join("") + refence(closing);
}
