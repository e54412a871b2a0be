import { posix } from "node:path";
import type { Export } from "./model.ts";
import { namesOf } from "./topics.ts";

/** The exports that share a page: their names differ in case at most. */
export interface Entry {
  /** The page's path: `api/chapter/name.md`. */
  path: string;
  title: string;
  chapter: string;
  names: string[];
  exports: Export[];
}

/** Groups the exports into pages under `folder`, in alphabetical order. */
export function toEntries(exports: Export[], folder: string): Entry[] {
  const chapters = new Set(exports.map(({ chapter }) => chapter));
  function pathOf({ name, chapter }: Export): string {
    // Some file systems cannot tell `Flow` from `flow`.
    const slug = name.toLowerCase().replace(/[^\p{L}\p{N}_$]/gu, "-");
    const isTaken = slug === "index" || !chapter && chapters.has(slug);
    return [folder, chapter, `${slug}${isTaken ? "-export" : ""}.md`]
      .filter(Boolean).join("/");
  }
  const { compare } = new Intl.Collator("en");
  return [...Map.groupBy(exports, pathOf)].map(([path, exports]) => {
    const names = namesOf(exports);
    const { chapter } = exports[0];
    return { path, title: names.join(", "), chapter, names, exports };
  }).sort((a, b) => compare(a.title, b.title));
}

/** By each other path that an entry has had, its own. */
export function movedEntries(
  entries: Entry[],
  folder: string,
): Map<string, string> {
  return new Map(entries.flatMap(({ path, exports }) => {
    const others = exports.flatMap((item) =>
      item.otherChapters.map((chapter) => ({ ...item, chapter }))
    );
    return (others.length > 0 ? toEntries(others, folder) : []).map((other) =>
      [other.path, path] as const
    );
  }));
}

/** Of the entries that share a name, the one beside the page `from`, or else the first. */
export function nearestEntry(
  entries: Entry[] = [],
  from = "",
): Entry | undefined {
  return entries.find(({ path }) =>
    posix.dirname(path) === posix.dirname(from)
  ) ?? entries[0];
}
