/** Small questions about paths. */

import { readdirSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";

/** One of the site builder's own files, such as `site/styles/site.css`. */
export function ownFile(path: string): string {
  return resolve(import.meta.dirname!, "../..", path);
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function wayTo(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** A file's name in a message: relative when it lies under `root`. */
export function displayPath(root: string, file: string): string {
  return isWithin(root, file) ? wayTo(root, file) || "." : file;
}

/** Whether there is a file, and not a folder, at `path`. */
export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** Whether there is a folder at `path`. */
export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * The files under `folder` as sorted relative paths, without hidden ones,
 * installed packages, and what `skips` says of an absolute path.
 */
export function filesUnder(
  folder: string,
  skips: (path: string) => boolean = () => false,
): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (name.startsWith(".") || name === "node_modules" || skips(path)) {
      return [];
    }
    if (!entry.isDirectory()) return isFile(path) ? [name] : [];
    return filesUnder(path, skips).map((inner) => `${name}/${inner}`);
  }).sort();
}
