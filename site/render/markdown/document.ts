import type { Token } from "markdown-it";
import { rewriteAddresses, visitIds } from "./attributes.ts";
import { anchorHeadings, type Heading } from "./headings.ts";
import { isHtml, leavesOf } from "./leaves.ts";
import { markdown, markdownWithoutHtml } from "./parser.ts";
import { plainText } from "./text.ts";

/** A link or image, as it is written. */
export interface Link {
  target: string;
  line: number;
}

/** A page, parsed once for its outline, its links and its HTML. */
export interface Document {
  tokens: Token[];
  headings: Heading[];
  /** Those in Markdown, and those in the author's HTML. */
  links: Link[];
  /** The ids that a link can lead to. */
  anchors: string[];
  /** The first paragraph that has words outside links, as plain text. */
  summary?: string;
}

interface Options {
  /** With `false`, every tag is text. */
  html?: boolean;
  /** By target, an anchor for the first link to it, unless a heading has that. */
  linkAnchors?: Map<string, string>;
}

/** Parses a page. */
export function parseDocument(
  body: string,
  { html = true, linkAnchors }: Options = {},
): Document {
  const tokens = (html ? markdown : markdownWithoutHtml).parse(body, {});
  const { headings, anchors } = anchorHeadings(tokens);
  const ids = new Set(anchors);
  const links: Link[] = [];
  for (const { token, line } of leavesOf(tokens)) {
    const attribute = addressAttribute(token);
    if (attribute) links.push({ target: `${token.attrGet(attribute)}`, line });
    const anchor = attribute && linkAnchors?.get(links.at(-1)!.target);
    if (anchor && !ids.has(anchor)) {
      token.attrSet("id", anchor);
      ids.add(anchor);
    }
    if (!isHtml(token)) continue;
    visitIds(token.content, (id) => ids.add(id));
    rewriteAddresses(token.content, (target, offset) => {
      const before = token.content.slice(0, offset);
      links.push({ target, line: line + before.split("\n").length - 1 });
      return target;
    });
  }
  const summary = summaryOf(tokens);
  return { tokens, headings, links, anchors: [...ids], summary };
}

/** The attribute that holds the address of a link or image. */
export function addressAttribute({ type }: Token): string | undefined {
  return type === "link_open" ? "href" : type === "image" ? "src" : undefined;
}

function summaryOf(tokens: Token[]): string | undefined {
  for (const [i, { type, level }] of tokens.entries()) {
    if (type !== "paragraph_open") continue;
    if (level > 0 && tokens[i - 1].type !== "blockquote_open") continue;
    const words = tokens[i + 1].children!;
    // A row of badges or of links says nothing about the page.
    const isProse = words.some(({ type, level, content }) =>
      type === "text" && level === 0 && /\p{L}/u.test(content)
    );
    if (isProse) return plainText(words).trim();
  }
}
