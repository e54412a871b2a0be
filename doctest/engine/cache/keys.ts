/** Digests of what a page depends on besides files. None depends on where the project is. */

import { join, relative, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { VERSION } from "../../core/version.ts";
import { allUnder } from "../../project/input.ts";
import type { Page } from "../../project/read/page.ts";
import { ancestors, exists, projectFiles } from "../../project/read/project.ts";
import type { Options } from "../../project/settings/options.ts";
import { RUNNER } from "../../runtimes/host_files.ts";
import { digestOf, Disk } from "../disk.ts";

/** The options that cannot change a page's results. Any other is taken to. */
const HARMLESS = /^(root|cache|coverage|jobs|baseline|exclude|jsdoc)$/;

let runner: string | undefined;

/** A path as the cache stores it. */
export function fromRoot(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, "/");
}

/** Of all that the pages of a run have in common. */
export function keyOfRun(root: string, options: Options): string {
  const own = Object.entries(options)
    .filter(([name, value]) => !HARMLESS.test(name) && value !== undefined)
    .sort(([a], [b]) => a < b ? -1 : 1);
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  // A copy of the project may have more folders above it than any list names.
  const above = ancestors(root).slice(1);
  const around = [
    ...projectFiles(above),
    ...above.map((folder) => join(folder, "node_modules")),
  ].filter(exists);
  // The runner's own code counts, since two builds may have one version.
  runner ??= RUNNER.protocol === "file:"
    ? new Disk().digest(allUnder(fileURLToPath(RUNNER)))
    : RUNNER.href;
  return keyOfData(root, [
    [VERSION, runner, process.platform, locale, timeZone],
    [process.cwd(), ...around].map((path) => fromRoot(root, path)),
    own,
  ]);
}

/**
 * Of the page as it was read. That holds what reading it has consulted, such as
 * an included file or the names that a library exports.
 */
export function keyOfPage(
  root: string,
  page: Page,
  runtimes: string[],
): string {
  const { consulted: _, ...read } = page;
  return keyOfData(root, [read, runtimes]);
}

function keyOfData(root: string, data: unknown): string {
  // An example holds the one that it continues, which is written only once.
  const seen = new Map<object, number>();
  return digestOf(JSON.stringify(data, (_, value) => {
    if (typeof value === "string" && value.startsWith(root + sep)) {
      return { fromRoot: value.slice(root.length) };
    }
    if (typeof value !== "object" || value === null) return value;
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    return value;
  }));
}
