/** Paths and globs, as `deno.json` reads them. */

import { dirname, resolve, sep } from "node:path";

/** A path or a glob, made absolute. */
export interface Glob {
  /** The deepest path that holds all that it can match. */
  base: string;
  /** A plain path also matches all that is under it. */
  matches(path: string): boolean;
}

/** Whether `text` has a wildcard. Brackets and braces are ordinary characters. */
export function isGlob(text: string): boolean {
  return /[*?]/.test(text);
}

/** Reads `text` from the folder `root`, whose own name is never a pattern. */
export function globOf(text: string, root: string): Glob {
  const parts = text.split(sep === "/" ? "/" : /[\\/]/);
  const first = parts.findIndex(isGlob);
  if (first < 0) {
    const base = resolve(root, text);
    return { base, matches: (path) => isWithin(path, base) };
  }
  const base = resolve(root, [...parts.slice(0, first), "."].join("/"));
  const source = parts.slice(first).filter(Boolean).map(partSource).join("");
  const pattern = new RegExp(`^${source}$`, "is");
  const start = base.endsWith(sep) ? base.length - 1 : base.length;
  return {
    base,
    matches: (path) =>
      isWithin(path, base) &&
      pattern.test(path.slice(start).replaceAll(sep, "/")),
  };
}

/** A wildcard does not match the dot that starts a name. */
function partSource(part: string): string {
  if (part === "**") return "(?:/[^./][^/]*)*";
  const body = part.replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replaceAll("?", "[^/]").replace(/\*+/g, "[^/]*");
  return `/${isGlob(part[0]) ? "(?!\\.)" : ""}${body}`;
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder ||
    path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Whether `glob` matches `path`, or a folder that holds it. */
export function covers(glob: Glob, path: string): boolean {
  if (!isWithin(path, glob.base)) return false;
  return glob.matches(path) ||
    path !== glob.base && covers(glob, dirname(path));
}
