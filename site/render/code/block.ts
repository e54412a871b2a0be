/** The parts that every code block is made of. */

import { type ApiLinks, typeLinks } from "../api_links.ts";
import { type Stretch, withoutCuts } from "./cuts.ts";
import type { Fence } from "./fence.ts";
import type { Highlight } from "./highlighter.ts";
import { escape, isDrawing, paint } from "./html.ts";
import { languageName } from "./languages.ts";
import { withoutRemoved } from "./lines.ts";

/** What it takes to show a block that is not an example. */
export interface BlockTools {
  highlight: Highlight;
  /** The languages whose fences another tool checks. */
  checkedLanguages?: readonly string[];
  api?: ApiLinks;
}

/** Code that can scroll, and so must be able to take the keyboard's focus. */
export function pre(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

/** The code of a fence, with each run of its folded lines in a fold. */
export function withFolds(
  { shown: { code }, stretches }: Fence,
  paintPart: (start: number, end: number) => string,
): string {
  const runs: Stretch[][] = [];
  for (const stretch of stretches) {
    const run = runs.at(-1);
    if (run?.[0].isFolded === stretch.isFolded) run.push(stretch);
    else runs.push([stretch]);
  }
  const parts = runs.map((run) => {
    const html = () =>
      pre(run.map(({ start, end }) => paintPart(start, end)).join("\n"));
    if (!run[0].isFolded) return html();
    const last = run.pop()!;
    const { length } = code.slice(last.start, last.end).trimEnd();
    if (length > 0) run.push({ ...last, end: last.start + length });
    const lines = run.flatMap(({ start, end }) =>
      code.slice(start, end).replace(/\n$/, "").split("\n")
    ).length;
    return lines === 0
      ? ""
      : `<details class="fold"><summary data-pagefind-ignore>${lines} folded ${
        lines === 1 ? "line" : "lines"
      }</summary>${html()}</details>`;
  });
  return parts.join("") || pre("");
}

export function button(label: string, attributes = ""): string {
  const action = label.toLowerCase();
  return `<button type="button" data-action="${action}"${attributes}>${label}</button>`;
}

/** A block's head. Its title, if any, stands in place of its language. */
export function bar(
  language: string,
  badges: string,
  actions: string,
  title?: string,
): string {
  const name = title
    ? `<span class="title">${escape(title)}</span>`
    : `<span class="language">${escape(language)}</span>`;
  return `<div class="bar" data-pagefind-ignore>${name}${badges}` +
    `<span class="actions scripted">${actions}</span></div>`;
}

/** A block that is not an example. */
export function renderBlock(fence: Fence, tools: BlockTools): string {
  const { lang, syntax, title, isListing, lines, words, shown } = fence;
  const { code } = shown;
  const head = isListing
    ? ""
    : bar(languageName(lang), badge(fence, tools), button("Copy"), title);
  const colours = tools.highlight(code, lang);
  const links = isListing
    ? typeLinks(code, colours, tools.api?.inListing(code))
    : [];
  const kept = withoutRemoved(shown).code;
  const copied = fence.stretches.length > 1 ? withoutCuts(kept, syntax) : kept;
  const copy = copied === code ? "" : ` data-copy="${escape(copied)}"`;
  const body = withFolds(
    fence,
    (start, end) => paint(code, [lines, words, links, colours], { start, end }),
  );
  return `<div class="block${
    isDrawing(code) ? " drawing" : ""
  }"${copy}>${head}${body}</div>`;
}

function badge({ lang, needs }: Fence, tools: BlockTools): string {
  const language = languageName(lang);
  const isChecked = tools.checkedLanguages?.some((checked) =>
    languageName(checked.toLowerCase()) === language
  );
  if (!isChecked) return '<span class="badge">Not executed</span>';
  if (!needs) return '<span class="badge checked">Checked</span>';
  const what = /^\d/.test(needs)
    ? `${language} ${needs}`
    : needs[0].toUpperCase() + needs.slice(1);
  return `<span class="badge">Not checked: needs ${escape(what)}</span>`;
}
