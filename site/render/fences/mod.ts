/** Puts HTML in place of a page's code blocks. */

import type { Token } from "markdown-it";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import type { Part } from "../markdown/html.ts";
import { type Block, isShown } from "./blocks.ts";
import { type Help, hintsIn, solutionStretch } from "./exercises.ts";
import { joins, labelOf } from "./groups.ts";
import type { Tabs } from "./tabs.ts";

/** How a page shows each thing that its fences can be. */
export interface Views {
  block(block: Block): string;
  exercise(exercise: Example, solution: Example, help: Help<Part[]>): string;
  tabs: Tabs;
}

/** The page's tokens, with HTML for each block, exercise and group of tabs. */
export function renderFences(
  all: Token[],
  blocks: Map<Token, Block>,
  views: Views,
): Part[] {
  let tokens = all.filter((token) => !blocks.get(token)?.isOutput);
  const parts: Part[] = [];
  let isInGroup = false;
  for (let i = 0; i < tokens.length; i++) {
    const { type, info } = tokens[i];
    if (type.startsWith("container_") && info === "code-group") {
      isInGroup = type === "container_open";
    }
    const block = blocks.get(tokens[i]);
    if (!block) {
      parts.push(tokens[i]);
      continue;
    }
    const { example } = block;
    const at = isShown(example) && example.mustFail
      ? tokens.findIndex((token) =>
        blocks.get(token)?.example?.exercise === example
      )
      : -1;
    if (at > i) {
      const solution = blocks.get(tokens[at])!.example!;
      const { start, end, explanation } = solutionStretch(tokens, i, at);
      tokens.splice(start, end - start);
      const hints = hintsIn(tokens.slice(i + 1, start));
      tokens = tokens.filter((token) => !hints.includes(token));
      parts.push(views.exercise(example!, solution, {
        hints: renderFences(hints, blocks, views),
        explanation: renderFences(explanation, blocks, views),
      }));
      continue;
    }
    const group = [block];
    for (let next; (next = blocks.get(tokens[i + 1])); i++) {
      if (next.example?.mustFail || !joins(group, next, isInGroup)) break;
      group.push(next);
    }
    parts.push(
      group.length === 1 ? views.block(block) : views.tabs.render(
        group.map((tab) => ({
          label: labelOf(tab),
          html: views.block(tab),
          isTitle: labelOf(tab) === tab.fence.title,
        })),
      ),
    );
  }
  return parts;
}
