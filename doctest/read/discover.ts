/** Lists the files that the paths of a call stand for. */

import { join, resolve } from "node:path";
import { UsageError } from "../usage_error.ts";
import {
  type Config,
  configIn,
  exists,
  findConfigs,
  isExcluded,
} from "./project.ts";

const MARKDOWN = /\.(md|markdown|mdx)$/i;

/** The endings of files whose examples are in JSDoc. */
export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;

/**
 * Absolute paths, in the order given and then by name, each file once.
 * `searched` is told of each folder that it looks in.
 */
export function discover(
  paths: readonly string[],
  jsdoc = false,
  searched?: Set<string>,
): string[] {
  const files = new Map<string, string>();
  const folders = new Set<string>();

  function add(path: string): void {
    const real = exists(path) ? Deno.realPathSync(path) : path;
    if (!files.has(real)) files.set(real, path);
  }

  function search(folder: string, outer: Config[]): void {
    const real = Deno.realPathSync(folder);
    if (folders.has(real)) return;
    folders.add(real);
    searched?.add(real);
    const configs = [...outer, ...[configIn(folder) ?? []].flat()];
    const entries = [...Deno.readDirSync(folder)]
      .sort((a, b) => a.name < b.name ? -1 : 1);
    for (const { name, isDirectory, isSymlink } of entries) {
      const path = join(folder, name);
      if (isDirectory || isSymlink && isFolder(path)) {
        if (name === "node_modules" || name.startsWith(".")) continue;
        const mayReturn = configs.some(({ exclude }) =>
          exclude.some((entry) => entry.startsWith("!"))
        );
        if (mayReturn || !isExcluded(path, configs)) search(path, configs);
      } else if (MARKDOWN.test(name) || jsdoc && SOURCE.test(name)) {
        // An editor's lock or a resource fork only looks like a page.
        if (!/^\.[#_]/.test(name) && !isExcluded(path, configs)) add(path);
      }
    }
  }

  const project = findConfigs(Deno.cwd()).reverse();
  for (const given of paths) {
    const path = resolve(given);
    if (!exists(path)) {
      throw new UsageError(`Cannot read ${given}: no such file or folder`);
    }
    if (!isFolder(path)) add(path);
    // Naming an excluded folder outright overrules its exclusion.
    else search(path, isExcluded(path, project) ? [] : project);
  }
  return [...files.values()];
}

function isFolder(path: string): boolean {
  return exists(path) && Deno.statSync(path).isDirectory;
}
