/** Works out what stands around a page. */

import { extname } from "node:path";
import { exerciseIds } from "../render/example/id.ts";
import type { Heading } from "../render/mod.ts";
import type { Settings } from "../settings/mod.ts";
import { repositoryUrl } from "../settings/repository.ts";
import { nearestEntry } from "./api/entries.ts";
import type { Book } from "./book.ts";
import { href, isIndexed, type Page } from "./page.ts";
import { type Link, Sidebar, type SidebarSection } from "./sidebar.ts";

/** All that the layouts know about a page, as `view`. Its texts are not escaped. */
export interface View
  extends Pick<Page, "path" | "kind" | "title" | "description"> {
  site: {
    /** The package's name. */
    name: string;
    title: string;
    lang: string;
    license?: string;
    repository?: string;
    logo?: string;
    icon: string;
    styles: string[];
  };
  base: string;
  /** The home page's address, which is `base` unless a Lume site moves it. */
  home: string;
  canonical?: string;
  /** The address of the page's Markdown. */
  markdown?: string;
  /** Where to edit the page's source. */
  edit?: string;
  searchable: boolean;
  /** Whether the page's text starts with no title of its own. */
  needsHeading: boolean;
  /** Whether it is a home page with chapters in place of the sidebar. */
  isLanding: boolean;
  /** The title of the page's section. */
  section?: string;
  areas: Link[];
  /** Every page of this part of the site. To list it on each page is quadratic. */
  readonly sidebar: SidebarSection[];
  /** The same, or in a large site only the pages and sections near this one. */
  nearby: SidebarSection[];
  /** The page that lists them all, if `nearby` does not. */
  contents?: string;
  outline: Omit<Heading, "line">[];
  /** The API pages of what the examples import. */
  exports: Link[];
  previous?: Link;
  next?: Link;
  chapters: (Link & { summary: string })[];
  /** The playground's address, if there is one. */
  playground?: string;
  /** The module that the playground's first program imports. */
  starter: string;
}

/** Where the site keeps the project's logo. */
export function logoPath(logo: string): string {
  return `assets/site-logo${extname(logo).toLowerCase()}`;
}

/** Whether the site has a style sheet of the project's own. */
export function hasCustomStyle({ accent, css }: Settings): boolean {
  return accent !== undefined || css.length > 0;
}

/** Whether a page's text has no title, so that one must be put before it. */
export function needsHeading({ document, body }: Page): boolean {
  return !document.headings.some(({ level }) => level === 1) &&
    !/^\s*(<\w[^<>]*>\s*)*<h1[\s>]/im.test(body);
}

/** Makes the function that gives each page's view. */
export function viewer(book: Book, settings: Settings): (page: Page) => View {
  const { base, origin, project } = settings;
  const site = siteOf(settings);
  const links = new Map(
    [...book.pages].map(([path, page]): [string, Link] => [path, {
      title: (page.kind === "home" ? "Overview" : page.title) +
        (page.isUnpublished ? " (draft)" : ""),
      href: href(base, page.route),
      exercises: exerciseIds(page.examples),
    }]),
  );
  const sidebars = {
    book: new Sidebar(book.sections.book, "book"),
    api: new Sidebar(book.sections.api, "api"),
  };
  const orders = { book: sidebars.book.order, api: sidebars.api.order };
  const steps = book.sections.book.flatMap(({ title, summary, pages }) =>
    summary ? { ...links.get(pages[0])!, title, summary } : []
  );

  return (page) => {
    const { path, kind, title, description, sourceFile } = page;
    const link = (to: string): Link =>
      to === path ? { ...links.get(to)!, current: true } : links.get(to)!;
    const isReference = kind === "api" || kind === "listing";
    const area = isReference && orders.api.length > 0 ? "api" : "book";
    const [sidebar, order] = [sidebars[area], orders[area]];
    const place = sidebar.placeOf(path);
    const index = area === "api" ? order[0] : book.contents?.path;
    const neighbour = (step: number) =>
      place >= 0 && order[place + step] ? link(order[place + step]) : undefined;
    const searchable = isIndexed(page);
    const isLanding = kind === "home" && steps.length > 0;
    const areas = [
      [
        settings.label,
        orders.book[0] ?? "index.md",
        kind === "book" || kind === "home" && !isLanding,
      ],
      ["API", orders.api[0], kind === "api"],
      ["Playground", book.playground?.path, kind === "playground"],
    ] as const;
    return {
      ...{ path, kind, title, description, site, base, searchable, isLanding },
      home: links.get("index.md")!.href,
      canonical: origin && searchable ? origin + link(path).href : undefined,
      markdown: searchable ? href(base, path) : undefined,
      edit: sourceFile && !book.sources.isIgnored(sourceFile)
        ? repositoryUrl(project, sourceFile, "edit")
        : undefined,
      needsHeading: needsHeading(page),
      section: kind === "home" ? undefined : sidebar.sectionOf(path)?.title,
      areas: areas.flatMap(([title, to, current]) =>
        to ? { title, href: link(to).href, current } : []
      ),
      get sidebar() {
        return sidebar.whole(path, link);
      },
      nearby: sidebar.nearby(path, link),
      contents: sidebar.isLong && index ? link(index).href : undefined,
      outline: isLanding ? [] : page.document.headings
        .filter(({ level }) => level === 2 || level === 3)
        .map(({ id, text, level }) => ({ id, text, level })),
      exports: [...kind === "book" ? page.imports.keys() : []]
        .sort((a, b) => a.localeCompare(b, "en")).flatMap((title) => {
          const entry = nearestEntry(book.reference.byName.get(title));
          return entry ? { ...link(entry.path), title } : [];
        }),
      previous: neighbour(-1),
      next: neighbour(1),
      chapters: isLanding ? steps : [],
      playground: book.playground && link(book.playground.path).href,
      starter: Object.keys(project.modules)[0] ?? "",
    };
  };
}

function siteOf(settings: Settings): View["site"] {
  const { base, title, lang, logo, project } = settings;
  const styles = ["site", ...hasCustomStyle(settings) ? ["custom"] : []];
  return {
    ...{ title, lang, name: project.name, license: project.license },
    repository: project.repository?.url,
    logo: logo && href(base, logoPath(logo)),
    icon: href(base, logoPath(logo ?? "icon.svg")),
    styles: styles.map((name) => href(base, `assets/${name}.css`)),
  };
}
