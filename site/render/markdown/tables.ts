import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { plainText } from "./text.ts";

/** A row with more characters than this is cramped on a phone. */
const PHONE_ROW = 48;

/** Lets a wide table scroll, and a phone show its rows one under another. */
export function tables(md: MarkdownIt): void {
  md.core.ruler.push("tables", ({ tokens }: StateCore) => {
    let start = 0;
    tokens.forEach(({ type }, i) => {
      if (type === "table_open") start = i;
      if (type === "table_close") labelCells(tokens.slice(start, i));
    });
  });
  // What scrolls must be able to take the keyboard's focus.
  md.renderer.rules.table_open = (tokens, i, options, _env, self) =>
    `<div class="table" tabindex="0">${self.renderToken(tokens, i, options)}`;
  md.renderer.rules.table_close = () => "</table></div>\n";
}

/** Gives each cell its column's name, if the table is too wide for a phone. */
function labelCells(table: Token[]): void {
  const rows: { cell: Token; text: string }[][] = [];
  table.forEach((cell, i) => {
    if (cell.type === "tr_open") rows.push([]);
    if (cell.type !== "th_open" && cell.type !== "td_open") return;
    rows.at(-1)!.push({ cell, text: plainText(table[i + 1].children!) });
  });
  const [head, ...body] = rows;
  const isCramped = head.length > 2 &&
    rows.some((row) => row.map(({ text }) => text).join("").length > PHONE_ROW);
  if (!isCramped) return;
  table[0].attrJoin("class", "stacked");
  for (const row of body) {
    row.forEach(({ cell }, i) => {
      if (i > 0) cell.attrSet("data-label", head[i].text);
    });
  }
}
