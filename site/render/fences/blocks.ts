import type { Token } from "markdown-it";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { type Fence, readFence } from "../code/fence.ts";
import { markdown } from "../markdown/parser.ts";

/** A code block of a page. */
export interface Block {
  /** The line of its opening fence. */
  line: number;
  code: string;
  fence: Fence;
  /** What the runner makes of it, even if it is flagged `ignore`. */
  example?: Example;
  /** Whether it is shown in the card of the example before it. */
  isOutput: boolean;
}

/** The code blocks by their token. The runner says which are examples. */
export function findBlocks(
  tokens: Token[],
  examples: Example[],
): Map<Token, Block> {
  const byLine = new Map(examples.map((example) => [example.line, example]));
  const outputs = new Set(
    examples.filter(isShown).map(({ output }) => output?.line),
  );
  const blocks = new Map<Token, Block>();
  for (const token of tokens) {
    if (token.type !== "fence" && token.type !== "code_block") continue;
    const line = token.map![0] + 1;
    const code = token.content;
    const example = byLine.get(line);
    const info = markdown.utils.unescapeAll(token.info);
    const fence = readFence(info, example?.code ?? code);
    blocks.set(token, {
      line,
      code,
      fence,
      example,
      isOutput: outputs.has(line),
    });
  }
  return blocks;
}

/** Whether an example gets a card, and not a plain block. */
export function isShown(example?: Example): example is Example {
  return example !== undefined && !example.flags.ignore;
}

export function isDiagram({ fence }: Block): boolean {
  return fence.lang === "mermaid" && !fence.isListing;
}
