import type { Token } from "markdown-it";

/** The `<details>` that folds a solution on GitHub. The site has its own fold. */
const OPENING = /^\s*<details[^>]*>\s*(<summary[^]*<\/summary>)?\s*$/i;
const SUMMARY = /^\s*<summary[^]*<\/summary>\s*$/i;
const CLOSING = /^\s*<\/details>\s*$/i;

/** The stretch of tokens that a solution takes up. */
export interface Stretch {
  start: number;
  /** Past its last token. */
  end: number;
  /** What the author folded with the solution. */
  explanation: Token[];
}

/** Finds a solution's fold, given the places of its exercise and of itself. */
export function solutionStretch(
  tokens: Token[],
  exercise: number,
  solution: number,
): Stretch {
  const is = (pattern: RegExp, { type, content }: Token) =>
    type === "html_block" && pattern.test(content);
  const start = tokens.findLastIndex((token, i) =>
    exercise < i && i < solution && is(OPENING, token)
  );
  const close = tokens.findIndex((token, i) => i > start && is(CLOSING, token));
  // A fold that closes before the solution is a hint.
  if (start < 0 || close < solution) {
    return { start: solution, end: solution + 1, explanation: [] };
  }
  const explanation = tokens.slice(start + 1, close)
    .filter((token) => token !== tokens[solution] && !is(SUMMARY, token));
  return { start, end: close + 1, explanation };
}
