import { importedNames } from "./api/entries.ts";
import type { Settings } from "../settings.ts";
import type { Book } from "./book.ts";
import type { Heading } from "./outline.ts";
import { href, type Page } from "./page.ts";

interface Link {
  title: string;
  href: string;
  current?: boolean;
}

/** All that the layouts in `_includes/` know about a page, as `view`. */
export interface View
  extends Pick<Page, "path" | "kind" | "title" | "description"> {
  base: string;
  canonical?: string;
  /** The address of the page's Markdown. */
  markdown?: string;
  searchable: boolean;
  /** The title of the page's section. */
  section?: string;
  areas: Link[];
  sidebar: { title: string; open: boolean; links: Link[] }[];
  outline: Omit<Heading, "line">[];
  /** The API pages of what the examples import. */
  exports: Link[];
  previous?: Link;
  next?: Link;
  chapters: (Link & { summary: string })[];
}

/** Whether the page is in the search index, the site map and `llms.txt`. */
export function isIndexed({ kind }: Page): boolean {
  return kind !== "listing" && kind !== "missing";
}

/** Works out what stands around a page. */
export function viewOf(page: Page, book: Book, settings: Settings): View {
  const { path, kind, title, description } = page;
  const { base, origin } = settings;
  const link = (to: string): Link => {
    const { title, route } = book.pages.get(to)!;
    return { title, href: href(base, route), current: to === path };
  };
  const area = kind === "api" || kind === "listing" ? "api" : "book";
  const sections = book.sections[area];
  const order = sections.flatMap(({ pages }) => pages);
  const place = order.indexOf(path);
  const neighbour = (step: number) =>
    place >= 0 && order[place + step] ? link(order[place + step]) : undefined;
  const imported = kind === "book" ? importedNames(page) : new Map();
  const searchable = isIndexed(page);

  return {
    ...{ path, kind, title, description, base, searchable },
    canonical: origin && searchable ? origin + link(path).href : undefined,
    markdown: searchable ? href(base, path) : undefined,
    section: sections.find(({ pages }) => pages.includes(path))?.title,
    areas: ([["book", "Book"], ["api", "API"]] as const).map(([id, title]) => ({
      ...link(book.sections[id][0]?.pages[0] ?? "index.md"),
      title,
      current: id === kind,
    })),
    sidebar: sections.map(({ title, pages }, i) => ({
      title,
      open: area === "book" || i === 0 || pages.includes(path),
      links: pages.map(link),
    })),
    outline: kind === "home" ? [] : page.headings
      .filter(({ level }) => level === 2 || level === 3)
      .map(({ id, text, level }) => ({ id, text, level })),
    exports: book.entries.flatMap(({ names, path }) =>
      names.filter((name) => imported.has(name))
        .map((title) => ({ ...link(path), title }))
    ),
    previous: neighbour(-1),
    next: neighbour(1),
    chapters: kind !== "home" ? [] : sections.flatMap((
      { title, summary, pages },
    ) => summary ? { ...link(pages[0]), title, summary } : []),
  };
}
