/** Says which files are the library that the examples are measured against. */

import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { discover, SOURCE } from "../../project/read/discover.ts";
import { conventionalEntryPoints } from "../../project/read/entry_points.ts";
import { Packages } from "../../project/read/packages.ts";
import type { Options } from "../../project/settings/options.ts";

const TEST = /[._](test|spec|bench)\.\w+$|[\\/]__tests__[\\/]/;

/** What the project's manifests and settings say. Every path is absolute. */
export interface Library {
  /** By specifier, the file of each entry point. */
  entries: Map<string, string>;
  /** Its files, if the settings name them. Otherwise the entry points lead to them. */
  files?: string[];
}

/** The package around the root, and the members of its workspace. */
export function findLibrary(options: Options): Library {
  const root = realpathSync(options.root ?? ".");
  const paths = options.coverage?.paths?.map((path) => resolve(root, path));
  const files = paths && discover(paths, { ...options, jsdoc: true })
    .filter((path) => SOURCE.test(path) && !TEST.test(path.slice(root.length)))
    .map((path) => realpathSync(path));
  const packages = new Packages();
  const declared = packages.around(root).slice(0, 1)
    .flatMap((one) => [one, ...packages.membersOf(one)])
    .flatMap(({ name, entries }) =>
      Object.entries(entries).map((
        [subpath, file],
      ) => [name + subpath.slice(1), file])
    ).filter(([, file]) => !files || files.includes(realpathSync(file)));
  const found = declared.length > 0 ? declared : (paths ?? [])
    .flatMap((path) => Object.values(conventionalEntryPoints(path)))
    .map((file) => [file, file]);
  const entries = new Map(
    found.map(([name, file]) => [name, realpathSync(file)]),
  );
  return { entries, files };
}
