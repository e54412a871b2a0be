/** Finds a page's fences with a CommonMark parser. */

import MarkdownIt from "markdown-it";
import { type Place, splitLines } from "./example.ts";

/** A fenced block, or a block of raw HTML. */
export interface Block extends Place {
  kind: "fence" | "html";
  heading: string;
  /** The opening backticks or tildes. */
  marker: string;
  info: string;
  content: string;
  margins: number[];
  endLine: number;
  closed: boolean;
  /** Whether a reader sees nothing between the last fence and this block. */
  adjacent: boolean;
}

const markdown = new MarkdownIt("commonmark", { maxNesting: 500 });
const inline = new MarkdownIt("commonmark");
markdown.disable(["inline", "text_join"]);

/** Rewrites a page's lines, one for one, into CommonMark with the same fences. */
export type Dialect = (lines: string[]) => string[];

/** Lists the blocks of `text`, in order. */
export function findBlocks(text: string, dialect?: Dialect): Block[] {
  const lines = blankFrontMatter(splitLines(text.replace(/^\uFEFF/, "")));
  const tokens = markdown.parse((dialect?.(lines) ?? lines).join("\n"), {});
  const blocks: Block[] = [];
  let heading = "";
  let adjacent = false;
  tokens.forEach(({ type, map, content, markup, info, nesting }, i) => {
    if (type === "heading_open") heading = plainText(tokens[i + 1].content);
    if (nesting !== 0 || !map) return;
    if (type === "html_block" && /^\s*<!--/.test(content)) return;
    if (type === "fence" || type === "html_block") {
      const [first, end] = map;
      const rows = content === "" ? [] : content.replace(/\n$/, "").split("\n");
      blocks.push({
        kind: type === "fence" ? "fence" : "html",
        line: first + 1,
        column: Math.max(0, lines[first].indexOf(markup)) + 1,
        heading,
        marker: markup,
        info: markdown.utils.unescapeAll(info),
        content,
        margins: rows.map((row, n) =>
          (lines[first + 1 + n] ?? row).length - row.length
        ),
        endLine: end,
        closed: end - first === rows.length + 2,
        adjacent,
      });
    }
    adjacent = type === "fence";
  });
  return blocks;
}

/**
 * Empties the lines of front matter. A page may also open with a rule, so
 * the first entry has to look like a setting.
 */
function blankFrontMatter(lines: string[]): string[] {
  const opener = /^(---|\+\+\+)(?:ya?ml|toml|json)?\s*$/.exec(lines[0])?.[1];
  if (!opener) return lines;
  const closers = opener === "---" ? ["---", "..."] : ["+++"];
  const end = lines.findIndex((line, i) =>
    i > 0 && closers.includes(line.trimEnd())
  );
  const entry = lines.slice(1, end).find((line) => !/^\s*(#|$)/.test(line));
  const setting = /^\s*(?:[{[]|(?:"[^"]*"|'[^']*'|[^\s:=`~]+)\s*[:=])/;
  if (end < 0 || (entry !== undefined && !setting.test(entry))) return lines;
  return lines.fill("", 0, end + 1);
}

function plainText(heading: string): string {
  if (!/[\\`*_[<&\n]/.test(heading)) return heading.trim();
  return (inline.parseInline(heading, {})[0].children ?? [])
    .map(({ type, content }) =>
      type === "html_inline" ? "" : type.endsWith("break") ? " " : content
    )
    .join("")
    .trim();
}
