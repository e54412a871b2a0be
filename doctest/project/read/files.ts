/** Small questions about files. */

import { readdirSync, realpathSync, statSync } from "node:fs";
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
  function under(at: string, above: string[]): string[] {
    const real = realpathSync(at);
    // A link may lead back to a folder that holds it.
    if (above.includes(real)) return [];
    return readdirSync(at).flatMap((name) => {
      const path = join(at, name);
      if (name.startsWith(".") || name === "node_modules" || skips(path)) {
        return [];
      }
      const info = statOf(path);
      if (!info?.isDirectory()) return info?.isFile() ? [name] : [];
      return under(path, [...above, real]).map((inner) => `${name}/${inner}`);
    });
  }
  return isFolder(folder) ? under(folder, []).sort() : [];
}
