/** The parts that every code block is made of. */

import { parseInfo } from "../../../doctest/parse/mod.ts";
import type { Highlight } from "./highlight.ts";
import { escape, paint } from "./html.ts";

const NAMES = new Map(Object.entries({
  ts: "TypeScript",
  js: "JavaScript",
  sh: "Shell",
  bash: "Shell",
  md: "Markdown",
  json: "JSON",
  jsonc: "JSON",
  yaml: "YAML",
  yml: "YAML",
  html: "HTML",
  "": "Text",
}));

/** What a reader calls a fence's language. */
export function languageName(lang: string): string {
  return NAMES.get(parseInfo(lang).syntax?.slice(0, 2) ?? lang) ??
    lang[0].toUpperCase() + lang.slice(1);
}

/** Code that can scroll, and so must be able to take the keyboard's focus. */
export function pre(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

export function button(label: string, attributes = ""): string {
  const action = label.toLowerCase();
  return `<button type="button" data-action="${action}"${attributes}>${label}</button>`;
}

export function bar(language: string, badges: string, actions: string): string {
  return `<div class="bar" data-pagefind-ignore>` +
    `<span class="language">${escape(language)}</span>${badges}` +
    `<span class="actions scripted">${actions}</span></div>`;
}

/** A block that is not an example. A `listing` is one that nobody would run. */
export function renderBlock(
  info: string,
  code: string,
  highlight: Highlight,
): string {
  const { lang, syntax } = parseInfo(info);
  const badge = '<span class="badge">Not executed</span>';
  const head = / listing$/.test(info)
    ? ""
    : bar(languageName(lang), badge, button("Copy"));
  const body = pre(paint(code, [highlight(code, syntax ?? lang)]));
  return `<div class="block">${head}${body}</div>`;
}
