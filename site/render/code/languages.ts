import { bundledLanguagesInfo } from "shiki/langs";
import { parseInfo } from "../../../doctest/core/parse/mod.ts";

type Language = (typeof bundledLanguagesInfo)[number];

const BY_NAME = new Map(
  bundledLanguagesInfo.flatMap((language) =>
    [language.id, ...language.aliases ?? []].map((name) => [name, language])
  ),
);

/** Commands, data and markup: beside code, they go with it and do not restate it. */
const NOT_PROGRAMS = new Set(
  ("shellscript shellsession powershell bat fish nushell json jsonc json5 " +
    "jsonl hjson yaml toml ini dotenv xml html css scss sass less markdown " +
    "mdx csv tsv diff log http sql graphql proto regexp mermaid docker make " +
    "nginx latex tex").split(" "),
);

/** Shiki's entry for a fence's language, if it has one. */
export function languageOf(lang: string): Language | undefined {
  return BY_NAME.get(parseInfo(lang).syntax ?? lang);
}

/** What a reader calls a fence's language. */
export function languageName(lang: string): string {
  const name = languageOf(lang)?.name;
  if (name) return name.replace(/ (with Comments|Session)$/, "");
  return /^(txt|plain|plaintext|)$/.test(lang)
    ? "Text"
    : lang[0].toUpperCase() + lang.slice(1);
}

/** Whether a fence of this language could say what a fence of another says. */
export function isProgrammingLanguage(lang: string): boolean {
  const language = languageOf(lang);
  return language !== undefined && !NOT_PROGRAMS.has(language.id);
}
