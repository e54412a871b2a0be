/** Gathers the site's pages, and finds how they hang together. */

import { markdownText } from "../render/mod.ts";
import type { Section } from "../settings/options.ts";
import type { Settings } from "../settings/mod.ts";
import { displayPath } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";
import { movedEntries, toEntries } from "./api/entries.ts";
import type { Api } from "./api/model.ts";
import { apiPages } from "./api/pages.ts";
import { Reference } from "./api/reference.ts";
import { contentsDraft, contentsOf } from "./contents.ts";
import { decode, Links } from "./links.ts";
import { type Draft, type Page, routeOf, toPage, usualRoute } from "./page.ts";
import { writtenDraft } from "./read.ts";
import { isLong } from "./sidebar.ts";
import type { Sources } from "./sources.ts";

/** All the site's pages. */
export interface Book {
  sources: Sources;
  /** By path. */
  pages: Map<string, Page>;
  sections: Record<"book" | "api", Section[]>;
  reference: Reference;
  /** For each address that a page has left, the one to go to. */
  redirects: Record<string, string>;
  playground?: Page;
  /** The list of the written pages, if they are too many for the sidebar. */
  contents?: Page;
  /** For each page but a listing, the address of each link as it is written. */
  addresses: Map<Page, Map<string, string>>;
  /** The absolute files that are published as they are, by their path. */
  attachments: Map<string, string>;
  /** What stops a build, each with its place. */
  problems: string[];
  warnings: string[];
}

/**
 * Makes the pages. Unchanged ones come from `last`, which must have been made
 * with the same settings and the same library.
 */
export function loadBook(
  settings: Settings,
  sources: Sources,
  library: Api,
  last?: Book,
): Book {
  const { exports } = library;
  const pages = new Map<string, Page>();
  const routes = new Map<string, Page>();
  const problems: string[] = [];
  function add(draft: Draft): Page {
    const known = last?.pages.get(draft.path);
    const isSame = known === draft ||
      !draft.document && known?.body === draft.body;
    const page = placed(
      isSame ? known! : toPage(draft, settings.project.modules),
      settings,
    );
    const rival = routes.get(page.route);
    if (rival) {
      problems.push(
        `${rival.file}:1: Cannot put the page at /${page.route}: that is the address of ${page.file}`,
      );
    }
    pages.set(page.path, page);
    routes.set(page.route, page);
    return page;
  }
  /** The first of the names that leaves the written pages their addresses. */
  const free = (names: string[], pathsOf: (name: string) => string[]) =>
    names.find((name) => !pathsOf(name).some((x) => routes.has(routeOf(x)))) ??
      names[0];

  const written = [...sources.written].map(([file, source]) => {
    const isChecked = sources.checked.has(file);
    const known = last?.pages.get(source.path);
    const isSame = known?.sourceFile === file &&
      last?.sources.written.get(file)?.page === source.page &&
      last.sources.checked.has(file) === isChecked;
    return add(
      isSame ? known : writtenDraft(file, source, isChecked, settings),
    );
  });
  if (written.length === 0 && exports.length === 0) {
    throw nothingFound(settings, library);
  }
  if (!pages.has("index.md")) written.push(add(homeDraft(settings)));
  const contents = contentsOf(written, settings, sources);

  const folder = free(["api", "reference", "api-reference"], (name) => [
    `${name}/index.md`,
    ...toEntries(exports, name).map(({ path }) => path),
  ]);
  const reference = last?.reference.folder === folder
    ? last.reference
    : new Reference(library, folder, settings.project.modules);
  const book = contents.sections.flatMap((section) => section.pages)
    .map((path) => pages.get(path)!);
  const { sections } = contents;
  const api = apiPages(reference, { settings, sources, sections, book });
  api.drafts.forEach(add);
  const playground = settings.playground
    ? add(playgroundDraft(free(["playground.md", "play.md"], (x) => [x])))
    : undefined;
  const list = isLong(contents.sections)
    ? add(
      contentsDraft(
        free(["contents.md", "all-pages.md", "site-contents.md"], (x) => [x]),
        contents.sections,
        pages,
      ),
    )
    : undefined;
  if (!pages.has("404.md")) add(missingDraft(api.drafts[0]));

  const { addresses, attachments, faults } = followLinks(
    pages.values(),
    new Links(settings, pages.values(), sources, add),
  );
  // Comments and linked files were not written for the site, and drafts are not on it.
  const { error = [], warning = [] } = Object.groupBy(
    faults,
    ({ page: { kind, isUnpublished } }) =>
      kind === "api" || kind === "linked" || isUnpublished
        ? "warning"
        : settings.brokenLinks,
  );
  problems.push(...contents.problems, ...error.map(({ text }) => text));
  for (const [from, to] of Object.entries(settings.redirects)) {
    if (routes.has(settings.host?.routeOf(to) ?? to)) continue;
    problems.push(
      `"site.redirects": Cannot send /${from} to /${to}: there is no such page`,
    );
  }
  const moved = [...movedEntries(reference.entries, folder)]
    .filter(([from]) => !pages.has(from))
    .map((paths) => paths.map(routeOf));
  return {
    redirects: { ...Object.fromEntries(moved), ...settings.redirects },
    ...{ sources, pages, reference, playground, addresses, attachments },
    contents: list,
    sections: { book: contents.sections, api: api.sections },
    problems,
    warnings: [
      ...new Set([
        ...settings.project.gaps,
        ...library.warnings,
        ...warning.map(({ text }) => text),
      ]),
    ],
  };
}

/** The page at the address that the host gives it. */
function placed(page: Page, { host }: Settings): Page {
  const isWritten = ["home", "book", "missing"].includes(page.kind);
  const file = isWritten ? page.sourceFile : undefined;
  const route = host?.routeOf(usualRoute(page), file) ?? page.route;
  return route === page.route ? page : { ...page, route };
}

/** `pages` also yields those that are added on the way. */
function followLinks(pages: IteratorObject<Page>, links: Links) {
  const faults: { page: Page; text: string }[] = [];
  const addresses = new Map(pages.map((page) => [
    page,
    new Map(page.document.links.map(({ target, line }) => {
      const { address, fault } = links.follow(page, target);
      const place = page.kind === "api" ? page.file : `${page.file}:${line}`;
      const text = `${place}: Cannot link to "${decode(target)}": ${fault}`;
      if (fault) faults.push({ page, text });
      return [target, address];
    })),
  ]));
  return { addresses, attachments: links.attachments, faults };
}

function nothingFound(
  { project: { root, gaps }, source }: Settings,
  { warnings }: Api,
): SiteError {
  return new SiteError([
    `Cannot build a site from ${root}: it has no page in ${
      displayPath(root, source)
    }/, no README.md, and no entry point in package.json or deno.json`,
    ...gaps,
    ...warnings,
  ].join("\n"));
}

function homeDraft({ title, description = "" }: Settings): Draft {
  const body = `# ${markdownText(title)}\n\n${markdownText(description)}\n`;
  const path = "index.md";
  return { path, file: path, kind: "home", title, description, body };
}

function playgroundDraft(path: string): Draft {
  return {
    path,
    file: path,
    kind: "playground",
    title: "Playground",
    description: "Write code that uses the library, and run it in the page.",
    body: "# Playground\n",
  };
}

function missingDraft(reference?: Draft): Draft {
  const more = reference ? ` or the [API reference](${reference.path})` : "";
  return {
    path: "404.md",
    file: "404.html",
    kind: "missing",
    title: "Page not found",
    description: "There is no page at this address.",
    body: `# Page not found

There is no page at this address. Look in the list of pages${more}, or go back
to the [home page](index.md).
`,
  };
}
