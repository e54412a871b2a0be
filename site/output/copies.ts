/** A page as Markdown that is whole away from the project. */

import { posix } from "node:path";
import type { Book } from "../content/book.ts";
import { encodePath, href, isIndexed, type Page } from "../content/page.ts";
import { needsHeading } from "../content/view.ts";
import { rewriteSource } from "../render/markdown/source.ts";
import { markdownText } from "../render/mod.ts";
import type { Settings } from "../settings/mod.ts";

/** Gives a page's Markdown as it must read in the site's file at `path`. */
export type Copier = (page: Page, path: string) => string;

/** A link leads to its page's own Markdown where there is that. */
export function copier(book: Book, { base, origin }: Settings): Copier {
  const copies = new Map(
    book.pages.values().filter(isIndexed)
      .map(({ route, path }) => [href(base, route), encodePath(path)]),
  );
  return (page, path) => {
    const isOwn = path === page.path;
    function resolve(target: string): string | undefined {
      const address = book.addresses.get(page)?.get(target);
      if (address === undefined || isOwn && address.startsWith("#")) return;
      const [, way, hash] = /^([^#]*)(.*)$/s.exec(address)!;
      const place = way || href(base, page.route);
      if (!place.startsWith(base) || place.startsWith("//")) return;
      const to = copies.get(place) ?? place.slice(base.length);
      // The joined pages are read far from the site.
      if (!isOwn && origin) return origin + base + to + hash;
      const from = posix.dirname(encodePath(path));
      const slash = /(^|\/)$/.test(to) ? "/" : "";
      return (posix.relative(`/${from}`, `/${to}`) || ".") + slash + hash;
    }
    const included = new Map(
      page.examples.filter(({ included }) => included)
        .map(({ line, code }) => [line, code]),
    );
    const text = rewriteSource(page.body, page.document, resolve, included);
    return (needsHeading(page) ? `# ${markdownText(page.title)}\n\n` : "") +
      text.replace(/^\n+/, "");
  };
}
