/** Links the library's names to the API reference. */

import type { Token } from "markdown-it";
import type { Example } from "../../doctest/core/parse/mod.ts";
import { escape, type Span } from "./code/html.ts";
import { changed, rawHtml } from "./markdown/html.ts";
import type { Remark } from "./types/mod.ts";

/** Where the names on one page lead. Each gives nothing for any other name. */
export interface ApiLinks {
  /** By name, the addresses of the types in a signature. */
  inListing(code: string): Map<string, string> | undefined;
  /** The address of a name in an example. */
  inExample(
    name: Pick<Remark, "declaration" | "isImported"> & { name: string },
    example: Example,
  ): string | undefined;
  /** What some inline code names. */
  inText(code: string): { address: string; summary: string } | undefined;
}

/** A name, with any dots in it, that no `:` makes a parameter or a property. */
const TYPE =
  /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*(?![\p{ID_Continue}$]|\??:)/gu;

/** The links of a signature, given its colours. */
export function typeLinks(
  code: string,
  colours: Span[],
  links?: Map<string, string>,
): Span[] {
  if (!links?.size) return [];
  const words = colours
    .filter(({ attributes }) => /t-(string|comment)/.test(attributes));
  return [...code.matchAll(TYPE)].flatMap(({ 0: path, index: start }) => {
    let name = path;
    while (name.includes(".") && !links.has(name)) {
      name = name.slice(0, name.lastIndexOf("."));
    }
    const end = start + name.length;
    const address = links.get(name);
    const isWord = words.some((span) => span.start <= start && end <= span.end);
    return address && !isWord
      ? { start, end, tag: "a", attributes: `href="${escape(address)}"` }
      : [];
  });
}

/** A page's tokens, with links around inline code outside headings and other links. */
export function withNameLinks(tokens: Token[], links?: ApiLinks): Token[] {
  return tokens.map((token, i) => {
    const isText = token.children?.some(({ type }) => type === "code_inline") &&
      tokens[i - 1]?.type !== "heading_open";
    if (!links || !isText) return token;
    let isInLink = false;
    const children = token.children!.flatMap((child) => {
      const { type, content } = child;
      const tag = type === "html_inline"
        ? /^<(\/?)a[\s>]/i.exec(content)
        : null;
      if (tag) isInLink = !tag[1];
      if (type.startsWith("link_")) isInLink = type === "link_open";
      const found = type === "code_inline" && !isInLink &&
        links.inText(content);
      if (!found) return child;
      const summary = escape(found.summary.replaceAll("`", ""));
      const open = `<a class="api-name" href="${
        escape(found.address)
      }" data-summary="${summary}">`;
      return [rawHtml(open), child, rawHtml("</a>")];
    });
    return changed(token, { children });
  });
}
