import { existsSync } from "node:fs";
import { type Entry, toEntries } from "./api/entries.ts";
import type { Export } from "./api/model.ts";
import { apiPages } from "./api/pages.ts";
import type { Settings } from "../settings.ts";
import { SiteError } from "../site_error.ts";
import { readContents, type Section } from "./contents.ts";
import { brokenLinks } from "./links.ts";
import { listingDrafts } from "./listings.ts";
import { type Draft, type Page, toPage } from "./page.ts";
import { filesUnder, readDraft } from "./read.ts";

/** All the site's pages, and how they hang together. */
export interface Book {
  /** By path. */
  pages: Map<string, Page>;
  sections: Record<"book" | "api", Section[]>;
  entries: Entry[];
  /** The files among the pages that are not Markdown, such as images. */
  attachments: string[];
  /** Broken links and faults in the navigation, each with its place. */
  problems: string[];
}

const missing: Draft = {
  path: "404.md",
  file: "404.html",
  kind: "missing",
  title: "Page not found",
  description: "There is no page at this address.",
  body: `# Mind the step

There is no page at this address. Look in the list of pages or the
[API reference](api/index.md), or go back to the [home page](index.md).
`,
};

/** Reads the pages and makes the others. Unchanged ones come from `last`. */
export function loadBook(
  settings: Settings,
  exports: Export[],
  last?: Book,
): Book {
  const { source } = settings;
  if (!existsSync(`${source}/index.md`)) {
    throw new SiteError(
      `Cannot build a site from ${source}: it has no index.md`,
    );
  }
  const pages = new Map<string, Page>();
  const problems: string[] = [];
  const add = (drafts: Draft[]) =>
    drafts.map((draft) => {
      const known = last?.pages.get(draft.path);
      const page = known?.body === draft.body
        ? { ...known, ...draft }
        : toPage(draft);
      const rival = [...pages.values()].find(({ route }) =>
        route === page.route
      );
      if (rival) {
        problems.push(
          `${rival.file}:1: Cannot put the page at /${page.route}: that is the address of ${page.file}`,
        );
      }
      pages.set(page.path, page);
      return page;
    });

  const { markdown = [], attachments = [] } = Object.groupBy(
    filesUnder(source),
    (path) => path.endsWith(".md") ? "markdown" : "attachments",
  );
  const written = add(markdown.map((path) => readDraft(source, path)));
  const contents = readContents(settings.contents, written);
  const inOrder = contents.sections.flatMap((section) =>
    section.pages.map((path) => pages.get(path)!)
  );
  const entries = toEntries(exports);
  const api = apiPages(entries, inOrder, contents.sections, settings);
  add([...api.drafts, missing]);
  add(listingDrafts(source, [...pages.values()]));
  problems.push(
    ...contents.problems,
    ...brokenLinks(source, pages, attachments),
  );
  const sections = { book: contents.sections, api: api.sections };
  return { pages, sections, entries, attachments, problems };
}
