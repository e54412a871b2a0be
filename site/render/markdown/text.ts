import type { Token } from "markdown-it";

/** What a reader sees of inline tokens, without markup or pictures. */
export function plainText(tokens: Token[]): string {
  return tokens.map(({ type, content }) =>
    type === "text" || type === "code_inline"
      ? content
      : type.endsWith("break")
      ? " "
      : ""
  ).join("");
}

/** Markdown, on one line, that shows `text` and nothing else. */
export function markdownText(text: string): string {
  return text.trim().replace(/\s+/g, " ")
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<!\w)_+|_+(?!\w)/g, escapeAll)
    .replace(/^[#+=-]|(?<= )#+$|(?<=^\d+)[.)](?= |$)/g, escapeAll);
}

function escapeAll(characters: string): string {
  return characters.replace(/./g, "\\$&");
}
