/** Tells which files have changed, without reading them. */

import { statSync } from "node:fs";

/** By absolute path, a text that changes when the file does. */
export type Stamps = ReadonlyMap<string, string>;

/** Stamps the files, and those of them that do not exist as missing. */
export function stampsOf(files: Iterable<string>): Stamps {
  return new Map([...files].map((file) => {
    const info = statSync(file, { throwIfNoEntry: false });
    return [
      file,
      info ? [info.ino, info.size, info.mtimeMs, info.ctimeMs].join() : "",
    ];
  }));
}

/** The files that are new, changed or gone. */
export function changedFiles(before: Stamps, after: Stamps): string[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((file) => before.get(file) !== after.get(file));
}
