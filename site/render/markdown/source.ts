/** Rewrites a page's Markdown, and leaves the rest of it as it is written. */

import { rewriteAddresses } from "./attributes.ts";
import type { Document } from "./document.ts";
import { markdown } from "./parser.ts";

/** Gives a link's new target, if it has one. */
type Retarget = (target: string) => string | undefined;

/** An escape or a code span, or else all that comes before a link's target. */
const BEFORE_TARGET =
  /\\.|(?<!`)(`+)(?!`)(?:(?!\n[\s>]*\n)[^])*?(?<!`)\1(?!`)|(\]\([\s]*|^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?\[(?!\^)(?:\\.|[^\]\\\n])+\]:\s*)|(<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>)/gim;

/** `included` has the code for each empty fence that gets some, by its line. */
export function rewriteSource(
  body: string,
  { tokens }: Document,
  retarget: Retarget,
  included: Map<number, string>,
): string {
  const lines = body.split(/(?<=\n)/);
  let [text, at] = ["", 0];
  const blocks = tokens
    .filter(({ type }) => type === "fence" || type === "code_block")
    // A footnote's tokens stand at the page's end, wherever it is written.
    .sort((a, b) => a.map![0] - b.map![0]);
  for (const { map, markup } of blocks) {
    const [first, end] = map!;
    const code = included.get(first + 1);
    text += withTargets(lines.slice(at, first).join(""), retarget);
    text += code === undefined
      ? lines.slice(first, end).join("")
      : filled(lines[first], markup, code);
    at = end;
  }
  return text + withTargets(lines.slice(at).join(""), retarget);
}

/** The fence that `opening` starts, with `code` in it. */
function filled(opening: string, marker: string, code: string): string {
  const before = opening.slice(0, opening.indexOf(marker));
  const margin = before.replace(/[^>\s]/g, " ");
  let fence = marker;
  while (code.includes(fence)) fence += marker[0];
  const info = opening.slice(before.length + marker.length).trimEnd();
  const rows = [...code.replace(/\n$/, "").split("\n"), fence]
    .map((row) => `${row ? margin + row : margin.trimEnd()}\n`);
  return `${before}${fence}${info}\n${rows.join("")}`;
}

function withTargets(prose: string, retarget: Retarget): string {
  let [text, at] = ["", 0];
  for (
    const { 0: all, 2: lead, 3: tag, index } of prose.matchAll(BEFORE_TARGET)
  ) {
    if (index < at) continue;
    const end = index + all.length;
    if (tag) {
      text += prose.slice(at, index) +
        rewriteAddresses(tag, (target) => retarget(target) ?? target);
      at = end;
    } else if (lead) {
      const found = markdown.helpers
        .parseLinkDestination(prose, end, prose.length);
      const target = found.ok && retarget(markdown.normalizeLink(found.str));
      if (!target) continue;
      text += prose.slice(at, end) + target.replace(/[()]/g, "\\$&");
      at = found.pos;
    }
  }
  return text + prose.slice(at);
}
