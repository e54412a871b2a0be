import type { Page } from "../page.ts";
import type { Export } from "./model.ts";

/** The exports that share a page: their names differ in case at most. */
export interface Entry {
  /** The page's path: `api/chapter/name.md`. */
  path: string;
  title: string;
  /** The library's folder, which is also the book's. */
  chapter: string;
  names: string[];
  exports: Export[];
}

/** Groups the exports into pages, in alphabetical order. */
export function toEntries(exports: Export[]): Entry[] {
  const chapterOf = ({ file }: Export) => file.split("/").slice(0, -1)[0] ?? "";
  // Some file systems cannot tell `Flow` from `flow`.
  const pathOf = (item: Export) =>
    ["api", chapterOf(item), `${item.name.toLowerCase()}.md`]
      .filter(Boolean).join("/");
  return [...Map.groupBy(exports, pathOf)].map(([path, exports]) => {
    const names = [...new Set(exports.map(({ name }) => name))].sort()
      .reverse();
    const chapter = chapterOf(exports[0]);
    return { path, title: names.join(", "), chapter, names, exports };
  }).sort((a, b) => a.title.localeCompare(b.title, "en"));
}

/** What a page's examples import from the library, with each one's first line. */
export function importedNames(page: Page): Map<string, number> {
  const names = new Map<string, number>();
  const imports = /^import (?:type )?\{([^}]*)\} from "scalinata(?:\/\w+)?"/gm;
  for (const { code, line } of page.examples) {
    for (const [, list] of code.matchAll(imports)) {
      for (const item of list.split(",")) {
        const [name] = item.trim().replace(/^type /, "").split(" ");
        if (!names.has(name)) names.set(name, line);
      }
    }
  }
  return names;
}
