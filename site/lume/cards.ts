/** Puts the examples' cards in a page that Lume has laid out. */

import type { Fence } from "./messages.ts";

/** A comment, an element whose text is not markup, a `<pre>`, or another tag. */
const MARKUP =
  /<!--[^]*?-->|<(script|style|textarea|title|pre)(?=[\s>])[^]*?<\/\1\s*>|<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const ENTITY = /&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos|nbsp));?/gi;
const NAMED: Record<string, string> = {
  ...{ lt: "<", gt: ">", amp: "&" },
  ...{ quot: '"', apos: "'", nbsp: " " },
};

/**
 * Replaces the `<pre>` of each fence that has a card. It is known by its code,
 * so any Markdown engine and highlighter will do. `texts` has each text's
 * fences in order. `head` is added if a card is, and `lost` are not on the page.
 */
export function withCards(
  html: string,
  texts: Fence[][],
  head: string,
): { html: string; lost: Fence[] } {
  const markup = [...html.matchAll(MARKUP)];
  const blocks = markup.filter(([, name]) => name?.toLowerCase() === "pre")
    .map(({ 0: pre, index }) => ({ index, code: squeezed(textOf(pre)) }));
  const changes = new Map<number, string | undefined>();
  const lost: Fence[] = [];
  for (const fences of texts) {
    let last = -1;
    for (const fence of fences) {
      const code = squeezed(fence.code);
      const block = blocks.find((block) =>
        block.index > last && block.code === code && !changes.has(block.index)
      );
      if (block) changes.set(last = block.index, fence.card);
      else if (fence.card) lost.push(fence);
    }
  }
  const first = blocks.find(({ index }) => changes.get(index));
  if (!first) return { html, lost };
  // A page with no layout has no head, and a minifier drops the head's end.
  const place = markup.find(([tag]) => /^<\/head\b/i.test(tag)) ?? first;
  return {
    html: html.replace(
      MARKUP,
      (old, _name, index) =>
        (index === place.index ? head : "") + (changes.get(index) ?? old),
    ),
    lost,
  };
}

function textOf(html: string): string {
  return html.replace(TAG, "").replace(
    ENTITY,
    (_, hex, decimal, name) =>
      name
        ? NAMED[name.toLowerCase()]
        : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}

function squeezed(code: string): string {
  return code.replace(/\s+/g, "");
}
