/** Small questions about files. */

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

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
    return statSync(path, { throwIfNoEntry: false });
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
