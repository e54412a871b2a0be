import type { Span } from "../code/html.ts";

/** The kinds of token in a hover. At each place, the first that matches counts. */
const KINDS = {
  string: /"(?:\\.|[^"\\])*"|`[^`]*`/,
  comment: /\(\+\d+ overloads?\)$|^\(type parameter\)/,
  plain: /[\p{ID_Continue}$]+(?=\??:)/u,
  keyword:
    /\b(?:const|let|function|class|interface|enum|type|namespace|new|import|extends|infer|keyof|typeof|readonly|in|out|as|is|asserts|unique)\b(?!<|(?<!import)\()/,
  function: /(?<=^(?:function )?)[\w$]+(?=[<(])/,
  constant: /\b(?:\d[\w.]*|true|false)\b/,
  type: /[\p{ID_Start}$_][\p{ID_Continue}$]*/u,
};

const TOKEN = new RegExp(
  Object.entries(KINDS).map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|"),
  "gu",
);

/**
 * Colours a hover. Most are not whole TypeScript, so a grammar would take
 * `n: number` for a label, and be slower too.
 */
export function colourHover(text: string): Span[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: token, index, groups }) => {
    const kind = Object.keys(KINDS).find((kind) => groups![kind]);
    return kind === "plain" ? [] : {
      start: index,
      end: index + token.length,
      attributes: `class="t-${kind}"`,
    };
  });
}
