import type { Token } from "markdown-it";
import { rewriteAddresses, visitIds } from "./attributes.ts";
import { markdown, markdownWithoutHtml } from "./parser.ts";
import { plainText } from "./text.ts";

/** A heading, with the anchor that GitHub gives it. */
export interface Heading {
  id: string;
  /** Plain text. */
  text: string;
  level: number;
  line: number;
}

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

/** Parses a page. With `html: false`, every tag in it is text. */
export function parseDocument(
  body: string,
  { html = true }: { html?: boolean } = {},
): Document {
  const tokens = (html ? markdown : markdownWithoutHtml).parse(body, {});
  const headings = anchorHeadings(tokens);
  const anchors = headings.map(({ id }) => id);
  const links: Link[] = [];
  for (const { token, line } of leavesOf(tokens)) {
    const attribute = addressAttribute(token);
    if (attribute) links.push({ target: `${token.attrGet(attribute)}`, line });
    if (!isHtml(token)) continue;
    visitIds(token.content, (id) => anchors.push(id));
    rewriteAddresses(token.content, (target, offset) => {
      const before = token.content.slice(0, offset);
      links.push({ target, line: line + before.split("\n").length - 1 });
      return target;
    });
  }
  return { tokens, headings, links, anchors, summary: summaryOf(tokens) };
}

/** The attribute that holds the address of a link or image. */
export function addressAttribute({ type }: Token): string | undefined {
  return type === "link_open" ? "href" : type === "image" ? "src" : undefined;
}

/** Whether the token is the author's HTML. */
export function isHtml({ type }: Token): boolean {
  return type === "html_block" || type === "html_inline";
}

/** Lists the headings, and gives each one's token its id. */
function anchorHeadings(tokens: Token[]): Heading[] {
  const taken = new Set<string>();
  return tokens.flatMap((token, i) => {
    if (token.type !== "heading_open") return [];
    const text = plainText(tokens[i + 1].children!);
    const slug = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let id = slug;
    for (let n = 1; taken.has(id) || id === ""; n++) id = `${slug}-${n}`;
    taken.add(id);
    token.attrSet("id", id);
    const level = Number(token.tag.slice(1));
    return { id, text: text.trim(), level, line: token.map![0] + 1 };
  });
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

function* leavesOf(blocks: Token[]): Generator<{ token: Token; line: number }> {
  let line = 0;
  for (const block of blocks) {
    if (block.map) line = block.map[0] + 1;
    for (const token of block.children ?? [block]) {
      if (token.type.endsWith("break")) line++;
      yield { token, line };
    }
  }
}
