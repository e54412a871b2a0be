/** Reads MDX, which has comments of its own, and no indented code or raw HTML. */

import {
  HTML_COMMENT,
  inside,
  mapOutsideFences,
  type Row,
  withoutTags,
} from "./fences.ts";

/** The lines of an MDX page, as CommonMark must see them to find its fences. */
export function mdxRows(lines: string[]): string[] {
  return mapOutsideFences(lines, mdxReader());
}

/** Makes a function to read, in order, the lines outside a page's fences. */
export function mdxReader(): (line: string) => Row {
  const isComment = inside([
    [/^[^`]*\{\s*\/\*(?!.*\*\/)|^\s*\{\s*\/\*/, /\*\//],
    HTML_COMMENT,
  ]);
  return (line) => {
    if (isComment(line)) return { text: "" };
    const text = withoutTags(line);
    return { text: /```|~~~/.test(text) ? text : text.trimStart(), lift: true };
  };
}
