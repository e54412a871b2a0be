/** Reads the text of a printed value, which is often not an expression. */

/**
 * What a reader takes as one piece: a string, a regular expression or a
 * symbol. An apostrophe inside a word opens nothing.
 */
const LITERAL = new RegExp(
  [
    /(?<![\p{L}\d])(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\\n]|\\.)*`)/u,
    /(?<=^|[\s,:([{])\/(?![/*\s])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//u,
    /\bSymbol\([^()\n]*\)/u,
  ].map((part) => part.source).join("|"),
  "gsu",
);

/** Splits text so that the odd pieces are literals, and the even ones not. */
export function splitLiterals(text: string): string[] {
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: literal, index } of text.matchAll(LITERAL)) {
    pieces.push(text.slice(end, index), literal);
    end = index + literal.length;
  }
  pieces.push(text.slice(end));
  return pieces;
}

/** The text without its literals. */
export function outsideLiterals(text: string): string {
  return splitLiterals(text).filter((_, i) => i % 2 === 0).join("_");
}

/** How many more brackets a line opens than it closes. */
export function bracketBalance(line: string): number {
  const bare = outsideLiterals(line).replace(/(^|\s)\/\/.*/, "");
  return bare.split(/[([{]/).length - bare.split(/[)\]}]/).length;
}

/** The text with each character of its literals replaced, so offsets hold. */
export function maskLiterals(text: string): string {
  return splitLiterals(text)
    .map((piece, i) => i % 2 === 1 ? "#".repeat(piece.length) : piece)
    .join("");
}
