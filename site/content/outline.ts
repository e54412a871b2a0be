import markdownIt, { type Token } from "markdown-it";

/** A heading, with the anchor that GitHub gives it. */
export interface Heading {
  id: string;
  text: string;
  level: number;
  line: number;
}

/** A link or image, as it is written. */
export interface Link {
  target: string;
  line: number;
}

/** What other pages can point at, and what this one points at. */
export interface Outline {
  headings: Heading[];
  links: Link[];
  /** Those in raw HTML, which the site does not rewrite. */
  rawLinks: Link[];
}

const parser = markdownIt({ html: true });

/** Finds a page's headings and links. */
export function outline(markdown: string): Outline {
  const tokens = parser.parse(markdown, {});
  return {
    headings: [...headingsOf(tokens).values()],
    links: [...linksOf(tokens)].map(({ token, attribute, line }) => ({
      target: String(token.attrGet(attribute)),
      line,
    })),
    rawLinks: [...tokensOf(tokens)].flatMap(rawLinksOf),
  };
}

function rawLinksOf({ token, line }: { token: Token; line: number }): Link[] {
  if (!token.type.startsWith("html_") || token.content.startsWith("<!--")) {
    return [];
  }
  const found = token.content.matchAll(/\s(?:href|src)=["']?([^"'\s>]+)/g);
  return [...found].map(({ 1: target, index }) => ({
    target,
    line: line + token.content.slice(0, index + 1).split("\n").length - 1,
  }));
}

/** The headings, by their opening token. */
export function headingsOf(tokens: Token[]): Map<Token, Heading> {
  const headings = new Map<Token, Heading>();
  const taken = new Set<string>();
  tokens.forEach((token, i) => {
    if (token.type !== "heading_open") return;
    const text = tokens[i + 1].children!
      .filter(({ type }) => type === "text" || type === "code_inline")
      .map(({ content }) => content).join("");
    const slug = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let id = slug;
    for (let n = 1; taken.has(id); n++) id = `${slug}-${n}`;
    taken.add(id);
    const level = Number(token.tag.slice(1));
    headings.set(token, { id, text, level, line: token.map![0] + 1 });
  });
  return headings;
}

/** The tokens that hold an address, each with its line. */
export function* linksOf(
  tokens: Token[],
): Generator<{ token: Token; attribute: string; line: number }> {
  for (const { token, line } of tokensOf(tokens)) {
    if (token.type === "link_open") yield { token, attribute: "href", line };
    if (token.type === "image") yield { token, attribute: "src", line };
  }
}

function* tokensOf(blocks: Token[]): Generator<{ token: Token; line: number }> {
  let line = 0;
  for (const block of blocks) {
    if (block.map) line = block.map[0] + 1;
    for (const token of block.children ?? [block]) {
      if (token.type.endsWith("break")) line++;
      yield { token, line };
    }
  }
}
