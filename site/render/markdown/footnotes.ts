import type { MarkdownIt, Token } from "markdown-it";
import plugin from "markdown-it-footnote";

/** GitHub's footnotes: `[^name]` in the text, and `[^name]: …` anywhere. */
export function footnotes(md: MarkdownIt): void {
  // GitHub has no `^[inline notes]`, and regular expressions look like them.
  md.use(plugin).disable("footnote_inline");
  const { rules } = md.renderer;
  rules.footnote_ref = (tokens, i) => {
    const { note, reference, number } = idsOf(tokens[i]);
    return `<sup><a href="#${note}" id="${reference}" role="doc-noteref" ` +
      `aria-label="Footnote ${number}">${number}</a></sup>`;
  };
  rules.footnote_block_open = () =>
    '<section class="footnotes" aria-label="Footnotes">\n<ol>\n';
  rules.footnote_open = (tokens, i) => `<li id="${idsOf(tokens[i]).note}">`;
  rules.footnote_anchor = (tokens, i) => {
    const { reference, number } = idsOf(tokens[i]);
    return ` <a href="#${reference}" role="doc-backlink" ` +
      `aria-label="Back from footnote ${number}">↩\uFE0E</a>`;
  };
}

/** The ids have a colon, which no heading's anchor has. */
function idsOf({ meta }: Token) {
  const { id, subId = 0 } = meta as { id: number; subId?: number };
  const number = id + 1;
  const reference = `fnref:${number}${subId > 0 ? `:${subId}` : ""}`;
  return { number, note: `fn:${number}`, reference };
}
