import type { Example } from "../../../doctest/core/parse/mod.ts";
import type { Export } from "./model.ts";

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
    const names = [...new Set(exports.map(({ name }) => name))].sort()
      .reverse();
    const { chapter } = exports[0];
    return { path, title: names.join(", "), chapter, names, exports };
  }).sort((a, b) => compare(a.title, b.title));
}

const IMPORT = /^import\s+(?:type\s+)?([^"';]*?)\s*from\s*["'](.+?)["']/gm;

/** What examples take from the library's modules, with each one's first line. */
export function importedNames(
  examples: Example[],
  modules: Record<string, string>,
): Map<string, number> {
  const files = new Set(Object.values(modules));
  const isOurs = (from: string) =>
    Object.hasOwn(modules, from) || files.has(from);
  const names = new Map<string, number>();
  for (const { code, line, scope = {} } of examples) {
    const bindings = [
      ...[...code.matchAll(IMPORT)].filter(([, , from]) => isOurs(from))
        .flatMap(([, clause]) => bindingsOf(clause)),
      ...[...new Set(code.match(/[\w$]+/g))].flatMap((local) =>
        Object.hasOwn(scope, local) && isOurs(scope[local].from)
          ? [[scope[local].imported, local]]
          : []
      ),
    ];
    const used = bindings.flatMap(([imported, local]) =>
      imported !== "*"
        ? [imported === "default" ? local : imported]
        : [...code.matchAll(/([\w$]+)\.([\w$]+)/g)]
          .flatMap(([, object, name]) => object === local ? name : [])
    );
    for (const name of used) if (!names.has(name)) names.set(name, line);
  }
  return names;
}

/** Pairs of an imported name, `default` or `*`, and its local name. */
function bindingsOf(clause: string): string[][] {
  const [outside, inside = ""] = clause.split(/[{}]/);
  const items = (list: string) =>
    list.split(",").map((item) => item.trim().replace(/^type\s+/, ""))
      .filter(Boolean).map((item) => item.split(/\s+as\s+/));
  return [
    ...items(outside).map(([a, b]) => b ? [a, b] : ["default", a]),
    ...items(inside).map(([a, b = a]) => [a, b]),
  ];
}
