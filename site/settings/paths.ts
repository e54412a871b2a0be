/** Small questions about paths. */

import { isAbsolute, relative, resolve, sep } from "node:path";

export { filesUnder, isFile, isFolder } from "../../doctest/engine.ts";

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
