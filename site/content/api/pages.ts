/** The API reference: an index, and a page for each entry. */

import type { Settings } from "../../settings/mod.ts";
import type { Section } from "../../settings/options.ts";
import { titleOfName } from "../contents.ts";
import type { Draft, Page } from "../page.ts";
import type { Sources } from "../sources.ts";
import type { Placed } from "./blocks.ts";
import type { Entry } from "./entries.ts";
import { type Context, entryDraft } from "./entry_page.ts";
import { type Group, indexDraft } from "./index_page.ts";
import type { Reference } from "./reference.ts";
import { checkedExamples, entriesUsed, usesIn } from "./uses.ts";

/** The rest of the site. */
interface Site {
  settings: Settings;
  sources: Sources;
  sections: Section[];
  /** The written pages, in reading order. */
  book: Page[];
}

/** The reference's pages, and its navigation. */
export function apiPages(
  reference: Reference,
  site: Site,
): { drafts: Draft[]; sections: Section[] } {
  const { entries } = reference;
  if (entries.length === 0) return { drafts: [], sections: [] };
  const { settings, sources, book } = site;
  const placed = new Map<string, Placed[]>(
    [...sources.checked].map(([file, page]) => [
      file,
      page.examples.map((example) => ({ example, origin: { page, example } })),
    ]),
  );
  const { modules } = settings.project;
  const checked = checkedExamples(sources, settings);
  const context: Context = {
    ...{ settings, reference },
    uses: usesIn(book, checked, reference, modules),
    isIgnored: sources.isIgnored,
    examplesIn: (file) => placed.get(file) ?? [],
  };
  const groups = groupsOf(entries, site);
  const marked = settings.markExamples
    ? new Set(
      [...checked].flatMap((
        [example, file],
      ) => [...entriesUsed(example, file, reference, modules)]),
    )
    : undefined;
  const index = indexDraft(groups, context, marked);
  return {
    drafts: [index, ...entries.map((entry) => entryDraft(entry, context))],
    sections: [
      { title: "Reference", pages: [index.path] },
      ...groups.map(({ title, entries }) => ({
        title,
        pages: entries.map(({ path }) => path),
      })),
    ],
  };
}

/**
 * A part of the library takes its title and its place from the section of the
 * book whose folder has its name. A package of a workspace keeps its own name.
 */
function groupsOf(entries: Entry[], { sections, settings }: Site): Group[] {
  const { name } = settings.project;
  return [...Map.groupBy(entries, ({ chapter }) => chapter)]
    .map(([chapter, entries]) => {
      const found = sections
        .findIndex(({ pages }) => pages[0].startsWith(`${chapter}/`));
      const [specifier] = entries[0].exports[0].specifiers;
      const title = !`${specifier}/`.startsWith(`${name}/`)
        ? specifier
        : sections[found]?.title ?? titleOfName(chapter || "exports");
      const place = found >= 0 ? found : chapter ? sections.length : -1;
      return { chapter, title, entries, place };
    })
    .sort((a, b) => a.place - b.place || (a.chapter < b.chapter ? -1 : 1));
}
