/** Where a search for the exact name of an export leads. */

import type { NamedPage } from "../browser/headings.ts";
import { nearestEntry } from "../content/api/entries.ts";
import type { Book } from "../content/book.ts";
import type { Page } from "../content/page.ts";

/** By an export's name: the lesson that teaches it, its API page, and one more lesson. */
export function exportPages(book: Book): Record<string, NamedPage[]> {
  const lessons = book.sections.book.flatMap(({ pages }) => pages)
    .map((path) => book.pages.get(path)!);
  return Object.fromEntries(
    [...book.reference.byName].map(([name, entries]) => {
      const { path, chapter } = nearestEntry(entries)!;
      const { route, title } = book.pages.get(path)!;
      const users = lessons.filter(({ imports }) => imports.has(name));
      const own = users.filter(({ path }) => path.startsWith(`${chapter}/`));
      const [best, next] = byRelevance(own.length > 0 ? own : users, name)
        .map((page) => lessonOn(page, name));
      const api = { route, title: `API › ${title}` };
      return [name, [best, api, next].filter(Boolean)];
    }),
  );
}

/** In the book's order, first those titled for it, and last those that hardly use it. */
function byRelevance(pages: Page[], name: string): Page[] {
  const usesOf = ({ examples }: Page) =>
    examples.filter(({ code }) => mentions(code, name)).length;
  const most = Math.max(...pages.map(usesOf));
  const rank = (page: Page) =>
    mentions(page.title.toLowerCase(), name.toLowerCase())
      ? 0
      : usesOf(page) * 2 > most
      ? 1
      : 2;
  return pages.toSorted((a, b) => rank(a) - rank(b));
}

/** A page, at the heading that has an export as code, or else at its first import. */
function lessonOn(page: Page, name: string): NamedPage {
  const { route, title, body, imports, document: { headings } } = page;
  const lines = body.split("\n");
  const first = headings.findLast(({ line }) => line < imports.get(name)!);
  const named = headings
    .find(({ line }) => lines[line - 1].includes(`\`${name}\``));
  // An import before the first section puts the reader at the top.
  const heading = first && first.level > 1 ? named ?? first : undefined;
  return heading && heading.level > 1
    ? { route, title, section: [heading.id, heading.text] }
    : { route, title };
}

function mentions(text: string, name: string): boolean {
  return text.split(/[^\p{ID_Continue}$']+/u).includes(name);
}
