/** Small questions about paths. */

import { relative, resolve, sep } from "node:path";
import { isWithin } from "./within.ts";

export { isWithin };
export { filesUnder, isFile, isFolder } from "../../doctest/engine.ts";

/** One of the site builder's own files, such as `site/styles/site.css`. */
export function ownFile(path: string): string {
  return resolve(import.meta.dirname!, "../..", path);
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function wayTo(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** A file's name in a message: relative when it lies under `root`. */
export function displayPath(root: string, file: string): string {
  return isWithin(root, file) ? wayTo(root, file) || "." : file;
}
