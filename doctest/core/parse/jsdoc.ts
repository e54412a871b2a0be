/** Finds the examples in a source file's documentation comments. */

import type { Comment, File, Node } from "@babel/types";
import { type Block, findBlocks } from "./blocks.ts";
import type { Parsed } from "./example.ts";
import { mapOutsideFences, OPENING } from "./fences.ts";
import { parseInfo } from "./info.ts";
import { collectExamples, linkExamples } from "./markdown.ts";
import { declaredNames } from "./names.ts";
import { closest, type Path, walk } from "./syntax.ts";

/** A documentation comment. */
export interface Doc {
  /** What it documents, after the class of a member. */
  name: string;
  /** How many lines of the file come before it. */
  first: number;
  /** Its lines as the file has them, up to the end of its text. */
  lines: string[];
  /** The same lines without their stars. */
  rows: string[];
}

/** A line that starts a tag, such as `@example`, and the text after it. */
export const TAG = /^\s*@([a-z]\w*)(?:\s+(.*)|$)/;

/** Makes examples of the blocks of each comment. */
export function docExamples(blocks: Block[][]): Parsed {
  const parts = blocks.map(collectExamples);
  return linkExamples({
    examples: parts.flatMap((part) => part.examples),
    warnings: parts.flatMap((part) => part.warnings),
    strays: parts.flatMap((part) => part.strays),
  });
}

/** Whether some text may hold a documentation comment with an example. */
export function mayHoldExample(text: string): boolean {
  return /```|~~~|@example/.test(text);
}

/** The comments that may hold an example. `text` has LF line ends. */
export function findDocs(text: string, file: File): Doc[] {
  const comments = (file.comments ?? []).filter(({ type, value }) =>
    type === "CommentBlock" && value.startsWith("*") && mayHoldExample(value)
  );
  const paths = new Map<number, Path>();
  for (const path of comments.length ? walk(file.program).slice(1) : []) {
    if (!paths.has(path.node.start!)) paths.set(path.node.start!, path);
  }
  return comments.map((comment) => {
    const gap = /(?:\s|\/\/.*)*/y;
    gap.lastIndex = comment.end!;
    const subject = paths.get(comment.end! + gap.exec(text)![0].length);
    const lineStart = text.lastIndexOf("\n", comment.start) + 1;
    return {
      name: /@module\b/.test(comment.value) ? "" : qualifiedName(subject),
      first: text.slice(0, lineStart).split("\n").length - 1,
      lines: text.slice(lineStart, comment.end! - 2).split("\n"),
      rows: withoutStars(comment),
    };
  });
}

function qualifiedName(path: Path | undefined): string {
  if (!path || path.node.type === "ImportDeclaration") return "";
  const body = path.parent?.node.type;
  const owner = body === "ClassBody" || body === "TSInterfaceBody"
    ? closest(path.parent, ({ node }) => "id" in node && !!node.id)
    : undefined;
  return [owner?.node, path.node].map(nameOf).filter(Boolean).join(".");
}

function nameOf(node: Node | undefined): string {
  return declaredNames(node && "key" in node ? node.key : node)[0] ?? "";
}

function withoutStars({ value }: Comment): string[] {
  const [opening, ...rows] = value.slice(1).split("\n");
  const filled = rows.filter((row) => row.trim() !== "");
  const starred = filled.filter((row) => /^\s*\*/.test(row)).length * 2 >
    filled.length;
  const indent = Math.min(...filled.map((row) => row.search(/\S/)));
  return [
    opening.trimStart(),
    ...rows.map((row) =>
      starred ? row.replace(/^\s*\*[ \t]?/, "") : row.slice(indent)
    ),
  ];
}

/** The fenced blocks of a comment, placed in its file. */
export function fencedBlocks(doc: Doc): Block[] {
  const titles: string[] = [];
  let title = "";
  const rows = mapOutsideFences(doc.rows, (row, i) => {
    const start = fenceAfterText(doc.rows, i);
    const [, tag, rest = ""] = TAG.exec(row.slice(0, start)) ?? [];
    if (tag) title = tag === "example" ? plainTitle(rest) : "";
    titles[i] = title;
    const text = start === undefined
      ? row.replace(/^\s*<\w.*/, "")
      : /^\s*/.exec(row)![0] + row.slice(start);
    return { text, lift: true };
  });
  return findBlocks(doc.lines.join("\n"), () => rows).map((block) => ({
    ...block,
    heading: [block.heading || doc.name, titles[block.line - 1]]
      .filter(Boolean).join(" > "),
    line: doc.first + block.line,
    endLine: doc.first + block.endLine,
  }));
}

/** The title of an `@example`, without the `<caption>` that JSDoc puts it in. */
export function plainTitle(text: string): string {
  return text.replace(/<\/?caption>|`/g, "").trim();
}

/** Where a fence starts in a row that has other text before it. */
function fenceAfterText(rows: string[], i: number): number | undefined {
  if (OPENING.test(rows[i])) return;
  const found = /(?<![`~])(`{3,}|~{3,})([^`~]*)$/.exec(rows[i]);
  if (!found) return;
  const [, marker, info] = found;
  const before = rows[i].slice(0, found.index);
  if (before.includes(marker)) return;
  // A sentence may mention a fence. Then no closing one comes next.
  const next = rows.slice(i + 1).find((row) => row.includes(marker));
  const opens = TAG.exec(before)?.[1] === "example" ||
    next?.trim() === marker &&
      (info.trim() === "" || /^[\w-]+\s*$/.test(info) ||
        parseInfo(info).syntax);
  return opens ? found.index : undefined;
}
