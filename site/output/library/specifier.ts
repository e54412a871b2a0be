/** Reads specifiers as the project's own code would. */

import { resolve } from "node:path";
import type { Project } from "../../settings/project.ts";
import { folderWith } from "./npm.ts";

/** What a specifier stands for. */
export interface Target {
  /** A file, a package in `node_modules`, or else the specifier itself. */
  path: string;
  /** Where to look for that package, if not from the file that imports it. */
  folder?: string;
}

/** Follows the project's entry points, its import map and `npm:`. */
export function unalias(
  specifier: string,
  project: Project,
  cache: string,
): Target {
  const { root, modules, imports = {} } = project;
  if (Object.hasOwn(modules, specifier)) return { path: modules[specifier] };
  const [alias] = Object.keys(imports)
    .filter((name) =>
      specifier === name || specifier.startsWith(name.replace(/\/?$/, "/"))
    )
    .sort((a, b) => b.length - a.length);
  const target = alias
    ? imports[alias] + specifier.slice(alias.length)
    : specifier;
  if (alias && isRelative(target)) return { path: resolve(root, target) };
  const [, name, range, part] =
    /^npm:\/?((?:@[^/]+\/)?[^@/]+)(?:@([^/]+))?(.*)/.exec(target) ?? [];
  return name
    ? { path: name + part, folder: folderWith(name, range, root, cache) }
    : { path: target };
}

/** Whether a specifier is a path from the file that holds it. */
export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}
