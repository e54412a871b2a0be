/** Reads a declaration's comment, and keeps the line of each of its parts. */

import { resolve } from "node:path";
import ts from "typescript";
import type { Comment, Passage, Tag } from "./model.ts";

const NAMED = /^(param|arg|argument|prop|property|template|typeParam)$/;
const TYPED = /^(returns?|throws|exception|yields?|type|enum)$/;

/** The JSDoc comment nearest above a declaration. */
export function commentOf(node: ts.Node): Comment | undefined {
  const jsdoc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  if (!jsdoc) return undefined;
  const source = jsdoc.getSourceFile();
  const first = source.getLineAndCharacterOfPosition(jsdoc.getStart()).line + 1;
  const rows = jsdoc.getText().slice(3, -2).split(/\r\n?|\n/)
    .map((row, i) => i === 0 ? row.trimStart() : row.replace(/^\s*\* ?/, ""));
  const starts = [0, ...tagRows(rows)];
  const [own, ...tags] = starts.map((start, i) => ({
    text: rows.slice(start, starts[i + 1]).join("\n"),
    line: first + start,
  }));
  const file = resolve(source.fileName);
  return { ...tidy(own), file, tags: tags.map(toTag) };
}

/** Whether a comment asks that its declaration be left out of the reference. */
export function isHidden(comment?: Comment): boolean {
  return (comment?.tags ?? []).some(({ kind }) =>
    /^(internal|ignore|hidden|private)$/.test(kind)
  );
}

/** The rows that start a tag. A decorator in a fence starts none. */
function* tagRows(rows: string[]): Generator<number> {
  let fence: string | undefined;
  for (const [i, row] of rows.entries()) {
    if (fence) {
      if (row.trim().startsWith(fence)) fence = undefined;
      continue;
    }
    if (/^\s*@[a-z]\w*(\s|\{|$)/i.test(row)) yield i;
    fence = /^\s*(?:@\w+\s*)?(`{3,}(?=[^`]*$)|~{3,})/.exec(row)?.[1];
  }
}

function toTag({ text, line }: Passage): Tag {
  let rest = text;
  const take = (pattern: RegExp) => {
    const [all = "", part] = pattern.exec(rest) ?? [];
    rest = rest.slice(all.length);
    return part;
  };
  const kind = take(/^\s*@(\w+)[ \t]*/);
  const isNamed = NAMED.test(kind);
  const type = isNamed || TYPED.test(kind)
    ? take(/^\{(?!@)((?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})*)\}[ \t]*/)
    : undefined;
  const name = isNamed
    ? take(/^(\[.*?\](?=\s|$)|\S+)[ \t]*/)?.replace(/^\[(.*)\]$/, "$1")
    : undefined;
  if (isNamed || TYPED.test(kind)) take(/^-[ \t]+/);
  return { kind, type, name, ...tidy({ text: rest, line }) };
}

/** Drops empty lines at both ends, and the indentation that the others share. */
function tidy({ text, line }: Passage): Passage {
  const [head, ...rows] = text.trimEnd().split("\n");
  const indent = Math.min(
    ...rows.filter((row) => row.trim()).map((row) => row.search(/\S/)),
  );
  const all = [head, ...rows.map((row) => row.slice(indent))];
  const start = Math.max(0, all.findIndex((row) => row.trim()));
  return { text: all.slice(start).join("\n"), line: line + start };
}
