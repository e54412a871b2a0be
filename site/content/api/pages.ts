/** The API reference: an index, and a page for each entry. */

import { markdownText } from "../../render/mod.ts";
import type { Section } from "../../settings/options.ts";
import { displayPath } from "../../settings/paths.ts";
import { titleOfName } from "../contents.ts";
import { codeSpan } from "../markdown.ts";
import type { Draft } from "../page.ts";
import { joinBlocks } from "./blocks.ts";
import type { Entry } from "./entries.ts";
import { type Context, entryDraft, summaryOf, way } from "./entry_page.ts";

/**
 * The reference's pages under `folder`. A part of the library takes its title
 * and its place from the section of the book whose folder has its name.
 */
export function apiPages(
  entries: Entry[],
  folder: string,
  sections: Section[],
  context: Context,
): { drafts: Draft[]; sections: Section[] } {
  if (entries.length === 0) return { drafts: [], sections: [] };
  const { root, modules, name } = context.settings.project;
  const sectionOf = (chapter: string) =>
    sections.find(({ pages }) => pages[0].startsWith(`${chapter}/`));
  const placeOf = (chapter: string) => {
    const section = sectionOf(chapter);
    return section ? sections.indexOf(section) : chapter ? sections.length : -1;
  };
  const groups = [...Map.groupBy(entries, ({ chapter }) => chapter)]
    .sort(([a], [b]) => placeOf(a) - placeOf(b) || (a < b ? -1 : 1))
    .map(([chapter, entries]) => ({
      title: sectionOf(chapter)?.title ?? titleOfName(chapter || "exports"),
      entries,
    }));

  const path = `${folder}/index.md`;
  const description = `Every export of ${name}.`;
  const isAllNamed = entries.flatMap(({ exports }) => exports)
    .every(({ specifiers, isDefault }) => specifiers[0] === name && !isDefault);
  const index: Draft = {
    path,
    file: displayPath(root, Object.values(modules)[0]),
    kind: "api",
    title: "API reference",
    description,
    ...joinBlocks([
      "# API reference",
      isAllNamed
        ? `Each of these is a named export of ${codeSpan(name)}.`
        : markdownText(description),
      ...groups.flatMap(({ title, entries }) => [
        `## ${markdownText(title)}`,
        table(entries, path),
      ]),
    ]),
  };
  return {
    drafts: [index, ...entries.map((entry) => entryDraft(entry, context))],
    sections: [
      { title: "Reference", pages: [path] },
      ...groups.map(({ title, entries }) => ({
        title,
        pages: entries.map(({ path }) => path),
      })),
    ],
  };
}

function table(entries: Entry[], from: string): string {
  const rows = entries.map((entry) => {
    const link = `[${codeSpan(entry.title)}](${way(from, entry.path)})`;
    // A link in a comment is written for the comment's own page.
    const words = summaryOf(entry).replace(/\[([^\]]*)\]\([^)]*\)/g, "$1");
    return `| ${link} | ${words.replaceAll("|", "\\|")} |`;
  });
  return ["| Export | What it is |", "| --- | --- |", ...rows].join("\n");
}
