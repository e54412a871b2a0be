/** Finds the examples in a source file's documentation comments. */

import type { Comment, File, Node } from "@babel/types";
import { type Block, findBlocks } from "./blocks.ts";
import type { Parsed } from "./example.ts";
import { collectExamples, linkExamples } from "./markdown.ts";
import { declaredNames } from "./names.ts";
import { walk } from "./syntax.ts";

/** `text` is the source, with LF line ends, and `file` its tree. */
export function parseJsdoc(text: string, file: File): Parsed {
  const comments = (file.comments ?? []).filter(({ type, value }) =>
    type === "CommentBlock" && value.startsWith("*") && /```|~~~/.test(value)
  );
  const nodes = new Map<number, Node>();
  for (const { node } of comments.length ? walk(file.program).slice(1) : []) {
    if (!nodes.has(node.start!)) nodes.set(node.start!, node);
  }
  const lines = text.split("\n");
  const parts = comments.map((comment) => {
    const gap = /(?:\s|\/\/.*)*/y;
    gap.lastIndex = comment.end!;
    const subject = nodes.get(comment.end! + gap.exec(text)![0].length);
    const name = /@module\b/.test(comment.value) ? "" : nameOf(subject);
    const first = text.slice(0, comment.start).split("\n").length - 1;
    return collectExamples(blocksOf(comment, name, lines, first));
  });
  return linkExamples({
    examples: parts.flatMap((part) => part.examples),
    warnings: parts.flatMap((part) => part.warnings),
    strays: parts.flatMap((part) => part.strays),
  });
}

function nameOf(node: Node | undefined): string {
  if (!node || node.type === "ImportDeclaration") return "";
  return declaredNames("key" in node ? node.key : node)[0] ?? "";
}

/** The comment's blocks, placed in the file whose line `first` starts it. */
function blocksOf(
  comment: Comment,
  name: string,
  lines: string[],
  first: number,
): Block[] {
  const rows = undecorate(comment.value.slice(1).split("\n"));
  const lead = (row: number) =>
    Math.max(0, lines[first + row].lastIndexOf(rows[row]));
  return findBlocks(rows.join("\n")).map((block) => ({
    ...block,
    heading: block.heading || name,
    line: first + block.line,
    column: lead(block.line - 1) + block.column,
    endLine: first + block.endLine,
    margins: block.margins.map((margin, i) => margin + lead(block.line + i)),
  }));
}

/** Leaves the Markdown of a comment's lines. */
function undecorate(rows: string[]): string[] {
  const rest = rows.slice(1).filter((row) => row.trim() !== "");
  const starred = rest.filter((row) => /^\s*\*/.test(row)).length * 2 >
    rest.length;
  const indent = Math.min(...rest.map((row) => row.search(/\S/)));
  let fence: { marker: string; indent: number } | undefined;
  return rows.map((row, i) => {
    if (i === 0) row = row.trimStart();
    else row = starred ? row.replace(/^\s*\*[ \t]?/, "") : row.slice(indent);
    if (fence) {
      row = row.slice(Math.min(fence.indent, row.search(/\S|$/)));
      const mark = row.trim();
      if (mark.startsWith(fence.marker) && /^(`+|~+)$/.test(mark)) {
        fence = undefined;
      }
      return row;
    }
    // A fence may share its line with a tag, or be indented under one.
    const opening = /^(\s*)(?:@example\b[^`~]*)?((`{3,}|~{3,})[^`]*)$/.exec(
      row,
    );
    if (!opening) return /^\s*<\w/.test(row) ? "" : row;
    fence = { marker: opening[3], indent: opening[1].length };
    return opening[2];
  });
}
