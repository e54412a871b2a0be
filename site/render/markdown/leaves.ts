import type { Token } from "markdown-it";

/** Whether the token is the author's HTML. */
export function isHtml({ type }: Token): boolean {
  return type === "html_block" || type === "html_inline";
}

/** The tokens that hold no others, in order, each with its line. */
export function* leavesOf(
  blocks: Token[],
): Generator<{ token: Token; line: number }> {
  let line = 0;
  for (const block of blocks) {
    if (block.map) line = block.map[0] + 1;
    for (const token of block.children ?? [block]) {
      if (token.type.endsWith("break")) line++;
      yield { token, line };
    }
  }
}
