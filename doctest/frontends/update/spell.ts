/** Spells a result so that its page, and the comment around it, can hold it. */

import { splitLiterals } from "../../core/parse/printed.ts";
import { canEncode } from "../../project/read/encoding.ts";
import type { Page } from "../../project/read/page.ts";

/** Whether the page's file can hold each character of `text`. */
export function canHold(text: string, { source }: Page): boolean {
  return !text.includes("\0") && canEncode(text, source.encoding);
}

/**
 * The text of a claim, with escapes in its strings where it needs them.
 * `inBlock` says that a star and a slash would end a comment around it.
 */
export function spellComment(
  comment: string,
  page: Page,
  inBlock: boolean,
): string | undefined {
  /** The offset of the first character that cannot stand as it is. */
  function find(text: string): number {
    let at = 0;
    for (const char of text) {
      const ends = "\r\u2028\u2029".includes(char) ||
        inBlock && char === "/" && text[at - 1] === "*";
      if (ends || !canHold(char, page)) return at;
      at += char.length;
    }
    return -1;
  }
  const first = find(comment);
  if (first < 0) return comment;
  // A claim needs only part of an error's message.
  if (/^throws \S+: /i.test(comment) && first > comment.indexOf(":")) {
    return comment.slice(0, first).replace(/:?\s*$/, "");
  }
  const escaped = splitLiterals(comment).map((piece, i) => {
    if (i % 2 === 0 || !/^["'`]/.test(piece)) return piece;
    for (let at = find(piece); at >= 0; at = find(piece)) {
      const code = piece.charCodeAt(at).toString(16).padStart(4, "0");
      piece = `${piece.slice(0, at)}\\u${code}${piece.slice(at + 1)}`;
    }
    return piece;
  }).join("");
  return find(escaped) < 0 ? escaped : undefined;
}
