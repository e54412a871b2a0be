import type { Token } from "markdown-it";

/** HTML blocks that run on to their closing tag, however far away it is. */
const OPENER = /^\s*<(script|style|textarea|pre)(?=[\s>]|$)|^\s*<!--/i;

/** Why the token, an HTML block, would swallow the rest of its page. */
export function unclosedHtml({ type, content }: Token): string | undefined {
  const opener = type === "html_block" && OPENER.exec(content);
  if (!opener) return;
  const name = opener[1]?.toLowerCase();
  const [open, close] = name ? [`<${name}>`, `</${name}>`] : ["<!--", "-->"];
  if (content.toLowerCase().includes(close)) return;
  return `Cannot show the rest of the page: ${open} is never closed. ` +
    `Add ${close}, or put ${open} in backticks if it is text`;
}
