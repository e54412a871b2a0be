/** Reads a fence's language as other tools spell it, or from its code. */

import type { Block } from "../parse/blocks.ts";
import { parseInfo } from "../parse/info.ts";
import { parseModule } from "../parse/syntax.ts";

const ALIASES: Record<string, string> = {
  es6: "js",
  esm: "js",
  ecmascript: "js",
  javascriptreact: "jsx",
  typescriptreact: "tsx",
};

/** The block, with an info string that the runner knows if it is an example. */
export function withLanguage(block: Block): Block {
  const { kind, info, content } = block;
  if (kind !== "fence" || parseInfo(info).syntax) return block;
  if (info.trim() === "") {
    const isExample = /^import\s.*["'];?$|\/\/ ?=>/m.test(content);
    const lang = isExample && languageOf(content);
    return lang ? { ...block, info: lang } : block;
  }
  // `{ .ts title="a" }`, `{ts}`, `language-ts`, `js-nolint`, `ts=`
  const [, written = "", rest = ""] =
    /^(?:lang(?:uage)?-)?(\w+)(?:-nolint|=\d*)?(?![\w-])(.*)/.exec(
      info.trim().replace(/^\{\s*(?:#\S+\s+)?\.?(.*?)\s*\}/, "$1"),
    ) ?? [];
  const lang = ALIASES[written.toLowerCase()] ?? written;
  return Object.hasOwn(ALIASES, written) || parseInfo(`${lang}`).syntax
    ? { ...block, info: lang + rest }
    : block;
}

/** The plainest language in which `code` parses. */
export function languageOf(code: string): string | undefined {
  return (["js", "ts", "jsx", "tsx"] as const)
    .find((syntax) => parseModule(code, syntax).file);
}
