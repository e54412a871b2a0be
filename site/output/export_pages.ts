/** Where a search for the exact name of an export leads. */

import type { NamedPage } from "../browser/headings.ts";
import { nearestEntry } from "../content/api/entries.ts";
import type { Book } from "../content/book.ts";
import type { Page } from "../content/page.ts";

/** By an export's name: the lesson that teaches it, and its API page. */
export function exportPages(book: Book): Record<string, NamedPage[]> {
  const lessons = book.sections.book.flatMap(({ pages }) => pages)
    .map((path) => book.pages.get(path)!);
  return Object.fromEntries(
    [...book.reference.byName].map(([name, entries]) => {
      const { path, chapter } = nearestEntry(entries)!;
      const { route, title } = book.pages.get(path)!;
      const users = lessons.filter(({ imports }) => imports.has(name));
      const own = users.filter(({ path }) => path.startsWith(`${chapter}/`));
      const [best] = (own.length > 0 ? own : users)
        .map((page) => ({ page, score: scoreOf(page, name) }))
        .sort((a, b) => b.score - a.score).map(({ page }) => page);
      const api = { route, title: `API › ${title}` };
      // The page on which a reader of the chapter first meets it.
      const first = own[0] !== best && own[0];
      return [name, [
        ...best ? [lessonOn(best, name)] : [],
        api,
        ...first ? [lessonOn(first, name)] : [],
      ]];
    }),
  );
}

/** A heading that names it counts for more than any number of uses. */
function scoreOf({ title, document, examples }: Page, name: string): number {
  const uses = examples.filter(({ code }) => mentions(code, name)).length;
  const isTitle = mentions(title.toLowerCase(), name.toLowerCase());
  const isHeading = document.headings.some(({ text }) => mentions(text, name));
  return (isTitle ? 2 : isHeading ? 1 : 0) + uses / (uses + 1);
}

/** A page, at the section that names an export or else first imports it. */
function lessonOn(page: Page, name: string): NamedPage {
  const { route, title, imports, document: { headings } } = page;
  const heading = headings.find(({ text }) => mentions(text, name)) ??
    headings.findLast(({ line }) => line < imports.get(name)!);
  return heading && heading.level > 1
    ? { route, title, section: [heading.id, heading.text] }
    : { route, title };
}

function mentions(text: string, name: string): boolean {
  return text.split(/[^\p{ID_Continue}$']+/u).includes(name);
}
