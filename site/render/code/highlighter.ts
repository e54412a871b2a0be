import { createHighlighterCoreSync, type HighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import type { Cache } from "../cache.ts";
import type { Span } from "./html.ts";
import { languageOf } from "./languages.ts";
import { kindOfColour, theme } from "./theme.ts";

/** Finds the coloured spans of some code. An unknown language has none. */
export type Highlight = (code: string, language: string) => Span[];

type Coloured = readonly [start: number, end: number, kind: string];

/** One for the process: a grammar is slow to compile, and never changes. */
let shiki: HighlighterCore | undefined;

/** Loads the grammars of the languages that Shiki knows among `langs`. */
export async function loadLanguages(langs: Iterable<string>): Promise<void> {
  shiki ??= createHighlighterCoreSync({
    themes: [theme],
    langs: [],
    // Faster than Oniguruma's WebAssembly on the short lines of examples.
    engine: createJavaScriptRegexEngine({ forgiving: true }),
  });
  const loaded = new Set(shiki.getLoadedLanguages());
  for (const language of new Set([...langs].map(languageOf))) {
    if (!language || loaded.has(language.id)) continue;
    await shiki.loadLanguage(language.import);
  }
}

/** Colours code in the languages that have been loaded. */
export function createHighlight(cache: Cache): Highlight {
  return (code, lang) => {
    const id = languageOf(lang)?.id;
    if (!id) return [];
    const key = `colours ${id} ${code}`;
    const tokens = cache.get<Coloured[]>(key) ??
      cache.set(key, tokenize(code, id));
    return tokens.map(([start, end, kind]) => ({
      start,
      end,
      attributes: `class="t-${kind}"`,
    }));
  };
}

function tokenize(code: string, lang: string): Coloured[] {
  const options = {
    lang,
    theme: theme.name,
    // A limit on time would make the colours depend on the machine's load.
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: 2000,
  };
  return shiki!.codeToTokensBase(code, options).flat().flatMap((token) => {
    const kind = kindOfColour.get(token.color!) ?? "plain";
    const end = token.offset + token.content.length;
    return kind === "plain" ? [] : [[token.offset, end, kind] as const];
  });
}
