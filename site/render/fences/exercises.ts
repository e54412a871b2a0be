import type { Token } from "markdown-it";

/** The `<details>` that folds a solution on GitHub. The site has its own fold. */
const OPENING = /^\s*<details[^>]*>\s*(<summary[^]*<\/summary>)?\s*$/i;
const SUMMARY = /^\s*<summary[^]*<\/summary>\s*$/i;
const CLOSING = /^\s*<\/details>\s*$/i;

/** The start of a fold whose summary begins with "Hint". */
const HINT =
  /^\s*<details[^>]*>\s*<summary[^>]*>(<[^>]*>|[^\p{L}<])*hints?\b/iu;

/** What the author wrote for an exercise, besides its code. */
export interface Help<T> {
  /** Its hints, each in its own fold. */
  hints: T;
  /** What is folded with its solution. */
  explanation: T;
}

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
  // A fold that closes before the solution is not the solution's.
  if (start < 0 || close < solution) {
    return { start: solution, end: solution + 1, explanation: [] };
  }
  const explanation = tokens.slice(start + 1, close)
    .filter((token) => token !== tokens[solution] && !is(SUMMARY, token));
  return { start, end: close + 1, explanation };
}

/** The tokens of the hints among those between an exercise and its solution. */
export function hintsIn(tokens: Token[]): Token[] {
  const html = tokens.map(({ type, content }) =>
    type === "html_block" ? content : ""
  );
  const hints: Token[] = [];
  for (let start = 0; start < tokens.length; start++) {
    if (html[start] === "") continue;
    // A blank line may part the summary from its `<details>`.
    if (!HINT.test(html[start] + (html[start + 1] ?? ""))) continue;
    let depth = 0;
    const end = html.findIndex((text, i) =>
      i >= start && (depth += foldsOpenedBy(text)) <= 0
    );
    if (end < 0) break;
    hints.push(...tokens.slice(start, end + 1));
    start = end;
  }
  return hints;
}

function foldsOpenedBy(html: string): number {
  return html.split(/<details\b/i).length - html.split(/<\/details>/i).length;
}
