/** Finds the code in a documentation comment that has no fence, or no language. */

import type { Block } from "../parse/blocks.ts";
import { type Doc, fencedBlocks, plainTitle, TAG } from "../parse/jsdoc.ts";
import { parseModule } from "../parse/syntax.ts";
import { languageOf, withLanguage } from "./language.ts";

/** Words, with none of the signs of code, or a line for a shell. */
const PROSE =
  /^\s*(?!(?:import|export|const|let|var|type|await|new|return|class|function|async|throw|typeof|delete)\b)(?:\$ .*|(?:[-#]+ )?\p{L}[\p{L}\d'-]*(?:[:.]|,? [^;{}=]*[^;{}=(,[\s]))\s*$/u;

/** All the blocks of a comment. Code with no language is in `lang`. */
export function looseBlocks(doc: Doc, lang: string): Block[] {
  const fenced = fencedBlocks(doc);
  const rowOf = (line: number) => line - doc.first - 1;
  const isFenced = (row: number) =>
    fenced.some((b) => rowOf(b.line) <= row && row <= rowOf(b.endLine));
  const tags = doc.rows.flatMap((row, i) =>
    TAG.test(row) && (!isFenced(i) || /@example/.test(row)) ? [i] : []
  );
  const sections = tags
    .map((start, n) => ({ start, end: tags[n + 1] ?? doc.rows.length }))
    .filter(({ start }) => TAG.exec(doc.rows[start])![1] === "example");
  const holds = ({ start, end }: typeof sections[0], block: Block) =>
    start <= rowOf(block.line) && rowOf(block.line) < end;
  const labelled = fenced.map(withLanguage).map((block) => {
    if (block.info.trim() !== "" || /^\s*\$ \w/.test(block.content)) {
      return block;
    }
    const section = sections.find((one) => holds(one, block));
    const isFirst = section && fenced.find((b) => holds(section, b))!.line ===
        block.line;
    const isCode = /\w\(/.test(block.content) &&
      (isFirst || languageOf(block.content));
    return isCode || isFirst && languageOf(block.content)
      ? { ...block, info: lang }
      : block;
  });
  const unfenced = sections
    .filter((section) => !fenced.some((block) => holds(section, block)))
    .flatMap(({ start, end }) => unfencedBlock(doc, start, end, lang) ?? []);
  return [...labelled, ...unfenced].sort((a, b) => a.line - b.line);
}

/** The code in the rows from the tag at `start`, up to `end`. */
function unfencedBlock(
  doc: Doc,
  start: number,
  end: number,
  lang: string,
): Block | undefined {
  const [, , onTag = ""] = TAG.exec(doc.rows[start])!;
  const below = doc.rows.slice(start + 1, end);
  const startsCode = !onTag.startsWith("<caption>") && !PROSE.test(onTag) &&
    /[(=[{]|\/\//.test(onTag);
  let rows = startsCode ? [onTag, ...below] : below;
  if (!parseModule(rows.join("\n"), "ts").file) {
    rows = rows.map((row) =>
      PROSE.test(row) || /^\s*`[^`]+` \S/.test(row) ? "" : row
    );
  }
  while (rows.at(-1)?.trim() === "") rows.pop();
  if (rows.length === 0) return;
  const indents = rows.slice(startsCode ? 1 : 0)
    .filter((row) => row.trim()).map((row) => row.search(/\S/));
  const indent = Math.min(...indents);
  rows = rows.map((row) => row.slice(Math.min(indent, row.search(/\S|$/))));
  const first = startsCode ? start : start + 1;
  return {
    kind: "fence",
    line: doc.first + first,
    column: doc.lines[start].indexOf("@example") + 1,
    endLine: doc.first + first + rows.length,
    heading: [doc.name, startsCode ? "" : plainTitle(onTag)]
      .filter(Boolean).join(" > "),
    marker: "",
    info: lang,
    content: rows.map((row) => `${row}\n`).join(""),
    margins: rows.map((row, i) => doc.lines[first + i].length - row.length),
    closed: true,
    adjacent: false,
  };
}
