/** Reads specifiers as the project's own code would. */

import { resolve } from "node:path";
import type { Project } from "../../settings/project.ts";

/**
 * What `specifier` stands for, after the project's entry points and import
 * map: a file, a package in `node_modules`, or else itself.
 */
export function unalias(specifier: string, project: Project): string {
  const { root, modules, imports = {} } = project;
  if (Object.hasOwn(modules, specifier)) return modules[specifier];
  const [alias] = Object.keys(imports)
    .filter((name) =>
      specifier === name || specifier.startsWith(name.replace(/\/?$/, "/"))
    )
    .sort((a, b) => b.length - a.length);
  if (alias === undefined) return withoutRegistry(specifier);
  const target = imports[alias] + specifier.slice(alias.length);
  return isRelative(target) ? resolve(root, target) : withoutRegistry(target);
}

/** Whether a specifier is a path from the file that holds it. */
export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** `npm:name@1/part` is `name/part`. */
function withoutRegistry(specifier: string): string {
  return specifier.replace(/^npm:\/?(@?[^@]+)(?:@[^/]*)?/, "$1");
}
