import { parseInfo, type Syntax } from "../../../doctest/core/parse/mod.ts";
import { type Stretch, stretchesOf } from "./cuts.ts";
import type { Span } from "./html.ts";
import { lineSpans, wordSpans } from "./lines.ts";
import {
  type Notation,
  readNotation,
  verbatim,
} from "../../../doctest/core/parse/notation.ts";

/** How a fence asks to be shown. The runner reads the other words. */
export interface Fence {
  /** In lower case. */
  lang: string;
  /** Its grammar, if it is JavaScript or TypeScript. */
  syntax?: Syntax;
  title?: string;
  /** The file that it includes, or that a comment in its first line names. */
  file?: string;
  /** The label of its tab, if it asks for one. */
  tab?: string;
  /** Whether it says `tab`, and does not only have a `[label]`. */
  isTab: boolean;
  /** What the tool that checks its language lacks for it. */
  needs?: string;
  /** Whether it is an API signature or a file, which nobody would run. */
  isListing: boolean;
  /** The code as it is shown. The offsets below are in that. */
  shown: Notation;
  /** A span for each line. */
  lines: Span[];
  /** A span for each marked word. */
  words: Span[];
  stretches: Stretch[];
}

/** A word of an info string: `{1,3}`, `[label]`, `key="a b"` or `key`. */
const WORD =
  /\{([^}]*)\}|\[(.*?)\](?=[\s{]|$)|([^\s=,{[]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|(\S*)))?/g;

/** A first line such as `// src/main.ts` or `# File: setup.py`. */
const FILE_COMMENT =
  /^\s*(?:\/\/|\/\*|#|--|<!--)\s*(?:@?file(?:name)?:?\s+)?([\w@~$./\\[\]+-]*\w\.[a-z]+):?\s*(?:\*\/|-->)?[ \t]*(?:\n|$)/i;

/** Reads the text after a fence's backticks, and the marks in its code. */
export function readFence(info: string, code: string): Fence {
  const { lang, syntax, file } = parseInfo(info);
  const rest = info.trim().slice(lang.length);
  const [prefix = "", fileName] = /^:(\S*\.\w+)(?=[\s{]|$)/.exec(rest) ?? [];
  const words = new Map<string, string>();
  for (const word of rest.slice(prefix.length).matchAll(WORD)) {
    const [, ranges, label, key, ...values] = word;
    if (ranges !== undefined) words.set("highlight", ranges);
    else if (label !== undefined) words.set("label", label);
    else words.set(key, values.find(Boolean) ?? "");
  }
  const label = words.get("label");
  const isListing = words.has("listing");
  // The marks in a file's listing, or in Markdown about Markdown, are text.
  const isVerbatim = isListing || /^(md|mdx|markdown)$/.test(lang);
  const shown = isVerbatim ? verbatim(code) : readNotation(code, syntax);
  return {
    ...{ lang, syntax, isListing, shown },
    file: file ?? FILE_COMMENT.exec(code)?.[1],
    isTab: words.has("tab"),
    title: words.get("title") || words.get("filename") || fileName || label,
    tab: words.get("tab") ?? label,
    needs: words.get("needs"),
    lines: lineSpans(shown, words.get("highlight") ?? words.get("hl_lines")),
    words: wordSpans(shown),
    stretches: isVerbatim
      ? [{ start: 0, end: code.length, isFolded: false }]
      : stretchesOf(shown.code, syntax),
  };
}
