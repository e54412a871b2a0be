/** Writes fixes into the text of a page, and touches nothing else. */

import type { Example, Fix } from "../parse/example.ts";
import { splitLiterals } from "../parse/printed.ts";
import { canEncode } from "../read/encoding.ts";
import { SOURCE } from "../read/discover.ts";
import type { Page } from "../read/page.ts";

/** A fix, and the example that it belongs to. */
export interface Edit {
  example: Example;
  fix: Fix;
}

/** The page's new text, and the edits that it could not hold. */
export function applyEdits(
  page: Page,
  edits: Edit[],
): { text: string; refused: Edit[] } {
  const lines = page.source.text.split(/(?<=\n|\r(?!\n))/);
  const refused = edits
    .toSorted((a, b) => b.fix.from.line - a.fix.from.line)
    .filter((edit) => {
      const { kind, from, toLine } = edit.fix;
      const old = lines.slice(from.line - 1, toLine);
      const write = kind === "comment" ? editComment : editOutput;
      const next = write(old, edit, page);
      if (next) lines.splice(from.line - 1, old.length, next);
      return !next;
    });
  return { text: lines.join(""), refused };
}

/** Finds the first character of some text that the page cannot hold. */
function unwritable(text: string, page: Page, inComment: boolean): number {
  let at = 0;
  for (const char of text) {
    const ends = char === "\0" ||
      inComment && "\r\u2028\u2029".includes(char) ||
      // It would close the documentation comment around the example.
      SOURCE.test(page.path) && char === "/" && text[at - 1] === "*";
    if (ends || !canEncode(char, page.source.encoding)) return at;
    at += char.length;
  }
  return -1;
}

/** The comment, spelt so that the page can hold it. */
function writable(comment: string, page: Page): string | undefined {
  const find = (text: string) => unwritable(text, page, true);
  if (find(comment) < 0) return comment;
  // A claim needs only part of an error's message.
  if (/^throws \S+: /.test(comment) && find(comment) > comment.indexOf(":")) {
    return comment.slice(0, find(comment)).replace(/:?\s*$/, "");
  }
  const escaped = splitLiterals(comment).map((piece, i) => {
    for (
      let at;
      i % 2 === 1 && /^["'`]/.test(piece) && (at = find(piece)) >= 0;
    ) {
      const code = piece.charCodeAt(at).toString(16).padStart(4, "0");
      piece = `${piece.slice(0, at)}\\u${code}${piece.slice(at + 1)}`;
    }
    return piece;
  }).join("");
  return find(escaped) < 0 ? escaped : undefined;
}

function lineEnd(line: string): string {
  return /\r?\n?$/.exec(line)![0];
}

function editComment(
  old: string[],
  { example, fix: { from, text } }: Edit,
  page: Page,
): string | undefined {
  const comment = writable(text, page);
  if (comment === undefined) return;
  const [first] = old;
  const start = from.column - 1;
  const head = first.slice(0, start) +
    /^\/\/[ \t]*/.exec(first.slice(start))![0];
  const margin = Math.max(0, example.margins[from.line - example.line - 1]);
  const indent = first.slice(0, margin) +
    /^[ \t]*/.exec(first.slice(margin))![0];
  const last = old.at(-1)!;
  // The space after an empty claim's arrow is now before its value.
  const tail = /(=>|throws)\s*$/.test(last)
    ? lineEnd(last)
    : last.slice(last.trimEnd().length);
  return head + comment.split("\n").join(`${lineEnd(first)}${indent}// `) +
    tail;
}

function editOutput(
  old: string[],
  { fix: { from, text } }: Edit,
  page: Page,
): string | undefined {
  if (unwritable(text, page, false) >= 0) return;
  const [opening, closing] = [old[0], old.at(-1)!];
  const lead = opening.slice(0, from.column - 1);
  const [marker] = /`+|~+/.exec(opening.slice(lead.length))!;
  // Below a list's bullet there are only spaces.
  const indent = lead.replace(
    SOURCE.test(page.path) ? /[^\s>*]/g : /[^\s>]/g,
    " ",
  )
    .replace(/>$/, "> ");
  const rows = text === "" ? [] : text.split("\n");
  const longest = rows.map((row) => row.trim())
    .filter((row) => row !== "" && row === marker[0].repeat(row.length))
    .reduce((most, row) => Math.max(most, row.length), 0);
  const refence = (line: string) =>
    longest < marker.length
      ? line
      : line.replace(/`{3,}|~{3,}/, marker[0].repeat(longest + 1));
  const body = rows.map((row) => (indent + row).trimEnd() + lineEnd(opening));
  return refence(opening) + body.join("") + refence(closing);
}
