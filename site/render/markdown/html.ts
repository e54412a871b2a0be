import type { Token } from "markdown-it";
import { rewriteAddresses, withFocusableTables } from "./attributes.ts";
import { addressAttribute } from "./document.ts";
import { isHtml } from "./leaves.ts";
import { markdown } from "./parser.ts";

/** Turns a link as it is written into its address on the site. */
export type Resolve = (target: string) => string;

/** Tokens, or HTML that stands in place of some. */
export type Part = Token | string;

/** The HTML of part of a page. Its tokens are left as they are. */
export function toHtml(parts: Part[], resolve: Resolve): string {
  const tokens = parts.map((part, i) => {
    if (typeof part === "string") return rawHtml(`${part}\n`);
    const token = withAddresses(part, resolve);
    const before = parts[i - 1];
    return typeof before === "object" && before.type === "heading_open"
      ? linkedToItself(token, before)
      : token;
  });
  return markdown.renderer.render(tokens, markdown.options, {});
}

function withAddresses(token: Token, resolve: Resolve): Token {
  if (isHtml(token)) {
    const content = rewriteAddresses(token.content, (to) => resolve(to));
    return changed(token, { content: withFocusableTables(content) });
  }
  const attribute = addressAttribute(token);
  if (attribute) {
    const attrs = token.attrs!.map(([name, value]): [string, typeof value] => [
      name,
      name === attribute ? resolve(String(value)) : value,
    ]);
    return changed(token, { attrs });
  }
  const children = token.children?.map((x) => withAddresses(x, resolve));
  return children ? changed(token, { children }) : token;
}

function linkedToItself(words: Token, heading: Token): Token {
  const hasLink = words.children!.some(({ type, content }) =>
    type === "link_open" || type === "footnote_ref" ||
    type === "html_inline" && /^<a\s/i.test(content)
  );
  if (heading.tag === "h1" || hasLink) return words;
  const open = `<a class="anchor" href="#${heading.attrGet("id")}">`;
  const children = [rawHtml(open), ...words.children!, rawHtml("</a>")];
  return changed(words, { children });
}

/** A token that is written into the page as it is. */
export function rawHtml(content: string): Token {
  return { type: "html_block", content } as Token;
}

/** A copy of a token, with some changes. */
export function changed(token: Token, changes: Partial<Token>): Token {
  return Object.assign(Object.create(token), changes);
}
