/** Finds the project's files that the site is made from, and reads each once. */

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Engine, type Page, SOURCE } from "../../doctest/engine.ts";
import type { Settings } from "../settings/mod.ts";
import {
  displayPath,
  filesUnder,
  isFolder,
  isWithin,
  wayTo,
} from "../settings/paths.ts";
import { readFrontMatter, saysDraft } from "./front_matter.ts";
import { ignoredIn, type IsIgnored } from "./ignored.ts";
import { changedFiles, type Stamps, stampsOf } from "./stamps.ts";

/** The endings of a page's file. */
export const MARKDOWN = /\.(md|markdown|mdx)$/i;

/** Files among the pages that no example is taken to depend on. */
export const NOT_CODE =
  /\.(png|jpe?g|gif|webp|avif|svg|s?css|html|vto|njk|liquid)$/i;

/** One state of the project's files. Every key is an absolute path. */
export interface Sources {
  /** The written pages, each with its path on the site. */
  written: Map<string, { path: string; page: Page }>;
  /** The pages and the library's files whose examples the runner answers for. */
  checked: Map<string, Page>;
  /**
   * The pages that call themselves drafts. They are `written` only in `serve`.
   * Also those that the host leaves out.
   */
  drafts: Set<string>;
  isIgnored: IsIgnored;
  /** The other files among the pages, such as images. */
  attachments: string[];
  /** All that an example's meaning can depend on, besides its own page. */
  code: Stamps;
  pages: Stamps;
}

/** Reads the files, and takes from `last` those that cannot have changed. */
export function readSources(settings: Settings, last?: Sources): Sources {
  const { project: { root, modules }, source, library, runner } = settings;
  const isIgnored = ignoredIn(settings);
  const isLeftOut = (path: string) =>
    // Lume keeps its layouts and data under such names.
    settings.isEmbedded && basename(path).startsWith("_") ||
    path === settings.cache || path === settings.includes ||
    path === settings.output || isIgnored(path);
  const { markdown = [], others = [] } = Object.groupBy(
    filesUnder(source, isLeftOut).map((path) => join(source, path)),
    (file) => MARKDOWN.test(file) ? "markdown" : "others",
  );
  const readme = readmeIn(root, isIgnored);
  const libraryFiles = new Engine({ ...runner, jsdoc: true }).list(library)
    .filter((file) => SOURCE.test(file) && !isWithin(settings.output, file));
  const code = stampsOf([
    ...settings.files,
    ...settings.locks,
    ...Object.values(modules),
    ...libraryFiles,
    ...others.filter((file) => !NOT_CODE.test(file)),
  ]);
  const pages = stampsOf([...markdown, ...readme]);

  const isFresh = last && changedFiles(last.code, code).length === 0;
  const engine = new Engine(runner);
  function read(file: string): Page {
    const known = isFresh && last.pages.get(file) === pages.get(file) &&
      (last.written.get(file)?.page ?? last.checked.get(file));
    if (known) return known;
    // Examples meet the library's source, as they do in the browser.
    const page = engine.read(file);
    return Object.assign(page, { aliases: { ...page.aliases, ...modules } });
  }
  const drafts = new Set<string>();
  function shown(files: string[]): [string, Page][] {
    return files.flatMap((file): [string, Page][] => {
      if (settings.host?.publishes(file) === false) {
        drafts.add(file);
        return [];
      }
      const page = read(file);
      if (!isDraft(page, displayPath(root, file))) return [[file, page]];
      drafts.add(file);
      return settings.showsDrafts ? [[file, page]] : [];
    });
  }
  const own = new Map(shown(markdown));
  const paths = pathsOf([...own.keys()], source);
  const hasHome = paths.values().some((path) => path === "index.md");
  const written = new Map([
    ...shown(hasHome ? [] : readme)
      .map(([file, page]) => [file, { path: "index.md", page }] as const),
    ...[...own]
      .map(([file, page]) => [file, { path: paths.get(file)!, page }] as const),
  ]);
  const included = new Set(isFolder(source) ? engine.list([source]) : []);
  const checked = new Map([
    ...[...written]
      .filter(([file]) => included.has(file) || !isWithin(source, file))
      .map(([file, { page }]) => [file, page] as const),
    ...(runner.jsdoc ? libraryFiles : [])
      .map((file) => [file, read(file)] as const),
  ]);
  // A folder that holds the project, or another site's files, is not all ours.
  const attachments = settings.isEmbedded || isWithin(source, root)
    ? []
    : others;
  return { written, checked, drafts, isIgnored, attachments, code, pages };
}

const draftness = new WeakMap<Page, boolean>();

function isDraft(page: Page, name: string): boolean {
  if (!draftness.has(page)) {
    draftness.set(page, saysDraft(readFrontMatter(page.source.text, name)));
  }
  return draftness.get(page)!;
}

/** The project's README, if it has one. It stands in for a missing home page. */
function readmeIn(root: string, isIgnored: IsIgnored): string[] {
  return readdirSync(root).sort()
    .filter((name) => name.replace(MARKDOWN, "/").toLowerCase() === "readme/")
    .map((name) => join(root, name)).filter((file) => !isIgnored(file))
    .slice(0, 1);
}

/** Each page's path on the site. A README stands in for a folder's missing index. */
function pathsOf(files: string[], source: string): Map<string, string> {
  const paths = new Map(
    files.map((file) => [file, wayTo(source, file).replace(MARKDOWN, ".md")]),
  );
  const taken = new Set(paths.values());
  for (const [file, path] of paths) {
    const index = path.replace(/(^|\/)readme\.md$/i, "$1index.md");
    if (taken.has(index)) continue;
    paths.set(file, index);
    taken.add(index);
  }
  return paths;
}
