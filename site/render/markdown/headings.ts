/** Finds a page's headings, in Markdown and in HTML, and gives them anchors. */

import { slug } from "github-slugger";
import type { Token } from "markdown-it";
import { TAG, visitIds } from "./attributes.ts";
import { isHtml, leavesOf } from "./leaves.ts";
import { markdown } from "./parser.ts";
import { plainText } from "./text.ts";

/** A heading, with its anchor: the author's, or else the one that GitHub gives. */
export interface Heading {
  id: string;
  /** Plain text. */
  text: string;
  level: number;
  line: number;
}

/** A heading before it has its anchor. */
interface Found extends Omit<Heading, "id"> {
  /** The anchor that the author gave it. */
  own?: string;
  /** Its text as GitHub shows it, which is with any `{#id}`. */
  onGitHub: string;
  /** Writes the anchor into the page, and a second one if it has that. */
  anchor(id: string, alias?: string): void;
}

/** An anchor that needs no escaping in HTML. */
const ID = String.raw`[\p{L}\p{M}\p{N}_:.$-]+`;

/** `{#id}`, also with classes, as kramdown's `{: #id }` and as MDX's comment. */
const OWN_ID = new RegExp(
  String.raw`\s*\{(?::|/\*)?\s*(?:\.[\w-]+\s+)*#(${ID})(?:\s[^{}]*)?\}\s*$`,
  "u",
);

/** Lists the headings, and every anchor that they have now been given. */
export function anchorHeadings(
  tokens: Token[],
): { headings: Heading[]; anchors: string[] } {
  const found = [...markdownHeadings(tokens), ...htmlHeadings(tokens)]
    .sort((a, b) => a.line - b.line);
  const reserved = new Set(found.map(({ own }) => own));
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  function unique(name: string, own?: string): string {
    let [id, n] = [name, counts.get(name) ?? 0];
    while (id === "" || taken.has(id) || id !== own && reserved.has(id)) {
      id = `${name}-${++n}`;
    }
    counts.set(name, n);
    taken.add(id);
    return id;
  }
  const headings = found.map(({ own, onGitHub, anchor, ...heading }) => {
    const usual = slug(onGitHub);
    const id = unique(own ?? usual, own);
    // Links that are written for GitHub work too.
    const other = own && own !== usual ? usual : formerSlug(onGitHub);
    anchor(id, other === (own ?? usual) ? undefined : unique(other));
    return { id, ...heading };
  });
  return { headings, anchors: [...taken] };
}

/**
 * The anchor on a site of version 0.1, to which links must still lead. It kept
 * a few characters that GitHub drops, such as `²`, and dropped a few others.
 */
function formerSlug(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

function markdownHeadings(tokens: Token[]): Found[] {
  return tokens.flatMap((token, i): Found[] => {
    if (token.type !== "heading_open") return [];
    const words = tokens[i + 1].children!;
    const onGitHub = plainText(words);
    const last = words.at(-1);
    const own = last?.type === "text" && OWN_ID.exec(last.content);
    if (own) last.content = last.content.slice(0, own.index);
    return [{
      text: plainText(words).trim(),
      level: Number(token.tag.slice(1)),
      line: token.map![0] + 1,
      own: own ? own[1] : undefined,
      onGitHub,
      anchor(id, alias) {
        token.attrSet("id", id);
        if (!alias) return;
        const [span] = markdown.parseInline("<br>", {})[0].children!;
        words.unshift(Object.assign(span, { content: aliasOf(alias) }));
      },
    }];
  });
}

/** A heading's tags and its text may lie in several tokens. */
function htmlHeadings(tokens: Token[]): Found[] {
  const found: Found[] = [];
  let open: Found | undefined;
  const add = (text: string) => open && (open.text += text);
  for (const { token, line } of leavesOf(tokens)) {
    if (!isHtml(token)) {
      add(plainText([token]));
      continue;
    }
    const html = token.content;
    let at = 0;
    for (const { 0: tag, index } of html.matchAll(ANY_TAG)) {
      add(textOfHtml(html.slice(at, index)));
      at = index + tag.length;
      const [, slash, level] = /^<(\/?)h([1-6])[\s>]/i.exec(tag) ?? [];
      if (level && !slash) {
        const below = html.slice(0, index).split("\n").length - 1;
        open = htmlHeading(token, tag, html.length - index, line + below);
      } else if (level && open) {
        open.text = open.onGitHub = open.text.replace(/\s+/g, " ").trim();
        // A logo is no place to link to.
        if (open.text !== "") found.push(open);
        open = undefined;
      } else if (/^<br\b/i.test(tag)) add(" ");
    }
    add(textOfHtml(html.slice(at)));
  }
  return found;
}

const ANY_TAG = new RegExp(String.raw`${TAG.source}|</\w+\s*>`, "gi");

/** The tag's place counts from the end, since earlier tags grow before it does. */
function htmlHeading(
  token: Token,
  tag: string,
  fromEnd: number,
  line: number,
): Found {
  let own: string | undefined;
  visitIds(tag, (id, attribute) => attribute === "id" && (own ??= id));
  const isPlain = own === undefined || new RegExp(`^${ID}$`, "u").test(own);
  return {
    ...{ text: "", onGitHub: "", level: Number(tag[2]), line },
    own: isPlain ? own : undefined,
    anchor(id, alias) {
      const extra = own === undefined || own === id ? alias : id;
      const written = own === undefined
        ? `${tag.slice(0, 3)} id="${id}"${tag.slice(3)}`
        : tag;
      const start = token.content.length - fromEnd;
      token.content = token.content.slice(0, start) + written +
        (extra ? aliasOf(extra) : "") + token.content.slice(start + tag.length);
    },
  };
}

function aliasOf(id: string): string {
  return `<span id="${id}"></span>`;
}

function textOfHtml(html: string): string {
  return html.replace(/&#?\w+;/g, (name) => markdown.utils.unescapeAll(name));
}
