/** Puts the written pages into sections, in reading order. */

import { join, posix } from "node:path";
import { markdownText } from "../render/mod.ts";
import type { Section } from "../settings/options.ts";
import { lineAt } from "../settings/manifest.ts";
import type { Settings } from "../settings/mod.ts";
import { displayPath, wayTo } from "../settings/paths.ts";
import { type Draft, encodePath, type Page } from "./page.ts";
import { MARKDOWN, type Sources } from "./sources.ts";

const { compare } = new Intl.Collator("en", { numeric: true });

/** `02-getting_started` becomes `Getting started`. */
export function titleOfName(name: string): string {
  const words = name.replace(/^\d+[-_. ]+(?=\S)/, "").replace(/[-_]+/g, " ")
    .trim() || name;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The sections, and where the navigation and the pages disagree. */
export function contentsOf(
  written: readonly Page[],
  { navigation, project, label, source }: Settings,
  { drafts, isIgnored }: Sources,
): { sections: Section[]; problems: string[] } {
  const pages = written.filter(({ kind }) => kind === "book").sort(byPlace);
  if (!navigation) return { sections: byFolder(pages, label), problems: [] };

  const name = displayPath(project.root, navigation.file);
  const problems: string[] = [];
  const complain = (entry: string, why: string) => {
    const offset = navigation.text.lastIndexOf(JSON.stringify(entry));
    const line = lineAt(navigation.text, offset);
    problems.push(`${name}:${line}: Cannot list "${entry}"${why}`);
  };
  const paths = new Set(written.map(({ path }) => path));
  function pathOf(entry: string): string {
    const path = posix.normalize(entry).replace(MARKDOWN, ".md");
    return paths.has(path)
      ? path
      : path.replace(/(^|\/)readme\.md$/i, "$1index.md");
  }
  const named = new Set(
    navigation.sections.flatMap((x) => x.pages).map(pathOf),
  );
  const listed = new Set<string>();
  const draftPaths = [...drafts].map((file) => pathOf(wayTo(source, file)));
  function expand(entry: string): string[] {
    const path = pathOf(entry);
    const folder = path.replace(/^\.\/$/, "");
    const found = path.endsWith("/")
      ? pages.map(({ path }) => path).filter((x) => x.startsWith(folder))
      : paths.has(path)
      ? [path]
      : [];
    const isDraft = draftPaths.some((draft) =>
      path.endsWith("/") ? draft.startsWith(folder) : draft === path
    );
    if (found.length === 0 && !isDraft) {
      const isListed = isIgnored(join(source, entry));
      complain(
        entry,
        isListed ? ": .gitignore lists it" : ": there is no such page",
      );
    } else if (listed.has(path)) complain(entry, " twice: remove one");
    const fresh = found
      .filter((one) => !listed.has(one) && (one === path || !named.has(one)));
    fresh.forEach((one) => listed.add(one));
    return fresh;
  }
  const sections = navigation.sections
    .map((section) => ({ ...section, pages: section.pages.flatMap(expand) }))
    .filter((section) => section.pages.length > 0);
  const unlisted = pages.filter(({ path }) => !listed.has(path));
  const spare = unlisted.filter(({ isUnpublished }) => isUnpublished);
  if (spare.length > 0) {
    sections.push({ title: "Drafts", pages: spare.map(({ path }) => path) });
  }
  for (const { file, path, isUnpublished } of unlisted) {
    if (isUnpublished) continue;
    problems.push(
      `${file}:1: Cannot reach the page: it is missing from the navigation. Add "${path}" to ${name}`,
    );
  }
  return { sections, problems };
}

/** The page, at `path` in the site's root, that links to each of the sections' pages. */
export function contentsDraft(
  path: string,
  sections: Section[],
  pages: Map<string, Page>,
): Draft {
  const item = (to: string) => {
    const { title, isUnpublished } = pages.get(to)!;
    const mark = isUnpublished ? " (draft)" : "";
    return `- [${markdownText(title)}${mark}](./${encodePath(to)})\n`;
  };
  const lists = sections.map(({ title, pages }) =>
    `\n## ${markdownText(title)}\n\n${pages.map(item).join("")}`
  );
  return {
    path,
    file: path,
    kind: "contents",
    title: "All pages",
    description: "Every page of this site, in reading order.",
    body: `# All pages\n${lists.join("")}`,
  };
}

/** A section for each folder, after one for the home page and those beside it. */
function byFolder(pages: Page[], label: string): Section[] {
  const folders = Map.groupBy(pages, folderOf);
  const pathsIn = (folder: string) =>
    folders.get(folder)?.map(({ path }) => path) ?? [];
  return [
    { title: label, pages: ["index.md", ...pathsIn("")] },
    ...[...folders.keys()].filter(Boolean).map((folder) => ({
      title: folder.split("/").map(titleOfName).join(" / "),
      pages: pathsIn(folder),
    })),
  ];
}

function folderOf({ path }: Page): string {
  return posix.dirname(path).replace(/^\.$/, "");
}

/** By folder. In each, the index, then by `order`, and then by name. */
function byPlace(a: Page, b: Page): number {
  const rank = ({ path, order }: Page) =>
    posix.basename(path) === "index.md" ? -Infinity : order ?? Infinity;
  const stem = ({ path }: Page) => posix.basename(path, ".md");
  return compare(folderOf(a), folderOf(b)) || rank(a) - rank(b) ||
    compare(stem(a), stem(b));
}
