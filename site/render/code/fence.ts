import { parseInfo } from "../../../doctest/core/parse/mod.ts";
import type { Span } from "./html.ts";

/** How a fence asks to be shown. The runner reads the other words. */
export interface Fence {
  /** In lower case. */
  lang: string;
  title?: string;
  /** The label of its tab, if it asks for one. */
  tab?: string;
  /** What the tool that checks its language lacks for it. */
  needs?: string;
  /** Whether it is an API signature or a file, which nobody would run. */
  isListing: boolean;
  /** A span for each line of the code. */
  lines: Span[];
}

/** A word of an info string: `{1,3}`, `[label]`, `key="a b"` or `key`. */
const WORD =
  /\{([^}]*)\}|\[(.*?)\](?=[\s{]|$)|([^\s=,{[]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|(\S*)))?/g;

/** Reads the text after a fence's backticks. */
export function readFence(info: string, code: string): Fence {
  const { lang } = parseInfo(info);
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
  return {
    lang,
    title: words.get("title") || words.get("filename") || fileName || label,
    tab: words.get("tab") ?? label,
    needs: words.get("needs"),
    isListing: words.has("listing"),
    lines: lineSpans(code, words.get("highlight") ?? words.get("hl_lines")),
  };
}

function lineSpans(code: string, highlighted = ""): Span[] {
  const ranges = /^[\d\s,-]*$/.test(highlighted)
    ? [...highlighted.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)]
    : [];
  let start = 0;
  return code.replace(/\n$/, "").split("\n").map((text, i) => {
    const isMarked = ranges.some(([, from, to = from]) =>
      Number(from) <= i + 1 && i + 1 <= Number(to)
    );
    // Where a line wraps, the rest hangs under its own indentation.
    const indent = /^\s*/.exec(text)![0].replaceAll("\t", "  ").length;
    const span = {
      start,
      end: start + text.length,
      attributes: `class="line${isMarked ? " marked" : ""}"` +
        (indent > 0 ? ` style="--indent:${indent}"` : ""),
    };
    start = span.end + 1;
    return span;
  });
}
