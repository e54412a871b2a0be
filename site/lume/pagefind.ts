/** Keeps both sites' pages in the index of Lume's `pagefind`. */

import type { Page } from "./site.ts";

/** A tag up to the attribute that marks what to index, and then that. */
const BODY =
  /(<[a-z][\w-]*(?:\s+[\w:@.-]+(?:="[^"]*"|='[^']*'|=[^\s"'>]+)?)*?)\s+data-pagefind-body\b(?:="[^"]*")?/g;

/**
 * Once one page marks its body, Pagefind drops every page that does not. So
 * ours keep their marks only if the host's have some.
 */
export function shareIndex(
  pages: Page[],
  isOurs: (page: Page) => boolean,
): void {
  const isMarked = ({ content }: Page) =>
    typeof content === "string" && content.includes("data-pagefind-body") &&
    content.search(BODY) >= 0;
  if (pages.some((page) => !isOurs(page) && isMarked(page))) return;
  for (const page of pages.filter(isOurs)) {
    if (typeof page.content !== "string") continue;
    page.content = isMarked(page)
      ? page.content.replace(BODY, "$1")
      : page.content.replace(/<body\b/, '$& data-pagefind-ignore="all"');
  }
}
