import { type bundledLanguages, createHighlighter } from "shiki";
import type { Cache } from "../../cache.ts";
import type { Span } from "./html.ts";
import { kindOfColour, theme } from "./theme.ts";

const langs = [
  "ts",
  "tsx",
  "js",
  "jsx",
  "scala",
  "kotlin",
  "rust",
  "go",
  "java",
  "sh",
  "json",
  "jsonc",
  "yaml",
  "md",
  "html",
  "css",
  "diff",
] satisfies (keyof typeof bundledLanguages)[];

/** Finds the coloured spans of some code. An unknown language has none. */
export type Highlight = (code: string, language: string) => Span[];

let loading: ReturnType<typeof createHighlighter> | undefined;

/** Loads Shiki. */
export async function createHighlight(cache: Cache): Promise<Highlight> {
  const shiki =
    await (loading ??= createHighlighter({ langs, themes: [theme] }));
  const known = new Set(shiki.getLoadedLanguages());

  function tokenize(code: string, language: string) {
    // Shiki's time limit would make the colours depend on the machine's load.
    const options = { lang: language as "ts", theme, tokenizeTimeLimit: 0 };
    return shiki.codeToTokensBase(code, options).flat().flatMap((token) => {
      const kind = kindOfColour.get(token.color!) ?? "plain";
      const end = token.offset + token.content.length;
      return kind === "plain" ? [] : [[token.offset, end, kind] as const];
    });
  }

  return (code, language) => {
    if (!known.has(language)) return [];
    const key = `colours ${language} ${code}`;
    const tokens = cache.get<ReturnType<typeof tokenize>>(key) ??
      cache.set(key, tokenize(code, language));
    return tokens.map(([start, end, kind]) => ({
      start,
      end,
      attributes: `class="t-${kind}"`,
    }));
  };
}
