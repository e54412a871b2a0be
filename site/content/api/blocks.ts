/** Markdown that is put together from parts, some of which hold examples. */

import { dirname } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import type { Draft, Origin } from "../page.ts";

/** An example at its line in some Markdown, and where the runner found it. */
export interface Placed {
  example: Example;
  origin: Origin;
}

/** A block of Markdown. Its examples' lines count from its own first line. */
export type Block = string | { text: string; placed: Placed[] };

/** The same example, `lines` further down. */
export function moved({ example, origin }: Placed, lines: number): Placed {
  const { line, output } = example;
  return {
    origin,
    example: {
      ...example,
      line: line + lines,
      output: output &&
        {
          ...output,
          line: output.line + lines,
          endLine: output.endLine + lines,
        },
    },
  };
}

/** Joins the blocks that are not empty into a page's body. */
export function joinBlocks(
  blocks: Block[],
): Pick<Draft, "body" | "examples" | "origins"> {
  let body = "";
  let lines = 0;
  const all: Placed[] = [];
  for (const block of blocks) {
    const { text, placed = [] } = typeof block === "string"
      ? { text: block }
      : block;
    if (!text) continue;
    all.push(...placed.map((one) => moved(one, lines)));
    body += `${text}\n\n`;
    lines += text.split("\n").length + 1;
  }
  return {
    body: body.slice(0, -1),
    examples: all.map(({ example, origin }) => (
      { ...example, folder: dirname(origin.page.path) }
    )),
    origins: all.map(({ origin }) => origin),
  };
}
