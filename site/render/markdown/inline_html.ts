import type { MarkdownIt, StateCore, Token } from "markdown-it";

/** The tags that GitHub, too, shows as text: they swallow what follows. */
const RAW_TEXT =
  /^(script|style|textarea|title|iframe|xmp|noembed|noframes|noscript|plaintext|template)$/;

/** Elements with no closing tag. Without an attribute they are only named. */
const VOID = /^(img|source|track|input)$/;

const BREAK = /^(br|wbr|hr)$/;

/**
 * Keeps a tag in running text as HTML only where it makes a whole element.
 * `<kbd>K</kbd>` does; `Array<string>` and "a <script> tag" are text.
 */
export function inlineHtml(md: MarkdownIt): void {
  md.core.ruler.after("inline", "inline_html", ({ tokens }: StateCore) => {
    const openedByBlocks = new Set<string>();
    tokens.forEach(({ type, content, children }, i) => {
      if (type === "html_block") {
        for (const [, name] of content.matchAll(/<([a-z][\w-]*)/gi)) {
          openedByBlocks.add(name.toLowerCase());
        }
      }
      if (type !== "inline") return;
      const inHeading = tokens[i - 1]?.type === "heading_open";
      for (const tag of strayTags(children!, inHeading, openedByBlocks)) {
        tag.type = "text";
      }
    });
  });
}

function strayTags(
  tokens: Token[],
  inHeading: boolean,
  openedByBlocks: Set<string>,
): Token[] {
  const strays: Token[] = [];
  const open: { name: string; token: Token }[] = [];
  for (const token of tokens) {
    if (token.type !== "html_inline" || /^<!--/.test(token.content)) continue;
    const [, slash, written = ""] = /^<(\/?)([\w-]*)/.exec(token.content)!;
    const name = written.toLowerCase();
    const hasAttribute = token.content.includes("=");
    if (name === "" || RAW_TEXT.test(name)) strays.push(token);
    else if (BREAK.test(name)) {
      if (inHeading) strays.push(token);
    } else if (VOID.test(name)) {
      if (!hasAttribute) strays.push(token);
    } else if (slash) {
      const at = open.findLastIndex((tag) => tag.name === name);
      if (at >= 0) open.splice(at, 1);
      else if (!openedByBlocks.has(name)) strays.push(token);
    } else open.push({ name, token });
  }
  for (const { name, token } of open) {
    // People leave anchors unclosed, and SVG's shapes close themselves.
    if (/^<a\s+(name|id)=/i.test(token.content)) token.content += "</a>";
    else if (!isShape(name, token)) strays.push(token);
  }
  return strays;
}

function isShape(name: string, { content }: Token): boolean {
  return /^(path|use|circle|ellipse|rect|line|polyline|polygon)$/.test(name) &&
    /=.*\/>$/s.test(content);
}
