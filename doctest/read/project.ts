/** Finds the project's `deno.json`, and what it excludes. */

import { dirname, join, matchesGlob, resolve, sep } from "node:path";
import { parse, type ParseError } from "jsonc-parser";
import { UsageError } from "../usage_error.ts";

const CONFIG_NAMES = ["deno.json", "deno.jsonc"];

const PROJECT_FILES = [...CONFIG_NAMES, "package.json", "tsconfig.json"];

/** The parts of a `deno.json` that the runner reads itself. */
export interface Config {
  path: string;
  exclude: string[];
  /** The lock file that it names or implies, unless it turns that off. */
  lock?: string;
  importMap?: string;
  isWorkspace: boolean;
}

/** The configuration in this very folder, if there is one. */
export function configIn(folder: string): Config | undefined {
  const path = CONFIG_NAMES.map((name) => join(folder, name)).find(exists);
  if (!path) return;
  const errors: ParseError[] = [];
  const text = Deno.readTextFileSync(path).replace(/^\uFEFF/, "");
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const { exclude, test, lock, importMap, workspace } =
    parse(text, errors, options) ?? {};
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split("\n").length;
    throw new UsageError(`Cannot read ${path}:${line}: it is not valid JSON`);
  }
  const lockName = typeof lock === "string" ? lock : lock?.path ?? "deno.lock";
  return {
    path,
    exclude: [exclude, test?.exclude].flat()
      .filter((entry) => typeof entry === "string"),
    lock: lock === false ? undefined : resolve(folder, lockName),
    importMap: typeof importMap === "string"
      ? resolve(folder, importMap)
      : undefined,
    isWorkspace: workspace !== undefined,
  };
}

/** The nearest configuration from `folder` up, then its workspace's root. */
export function findConfigs(folder: string): Config[] {
  const found = ancestors(folder).flatMap((at) => configIn(at) ?? []);
  const root = found.find((config) => config.isWorkspace);
  return [...new Set([found[0], root])].filter((config) => !!config);
}

/** The files, there or not, that settle what examples in `folders` mean. */
export function projectFiles(folders: string[]): string[] {
  const all = new Set([...new Set(folders)].flatMap(ancestors));
  return [...all].flatMap((folder) => [
    ...PROJECT_FILES.map((name) => join(folder, name)),
    ...[configIn(folder)?.importMap ?? []].flat(),
  ]);
}

/** `folder`, and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Whether `configs`, outermost first, exclude `path`. The last match counts. */
export function isExcluded(path: string, configs: Config[]): boolean {
  let excluded = false;
  for (const config of configs) {
    const base = dirname(config.path) + sep;
    if (!path.startsWith(base)) continue;
    const inside = path.slice(base.length).replaceAll(sep, "/");
    for (const entry of config.exclude) {
      const pattern = entry.replace(/^!?(\.\/)?|\/$/g, "");
      const matches = /[*?]/.test(pattern)
        ? matchesGlob(inside, pattern) || matchesGlob(inside, `${pattern}/**`)
        : `${inside}/`.startsWith(`${pattern}/`);
      if (matches) excluded = !entry.startsWith("!");
    }
  }
  return excluded;
}

/** Whether there is anything at `path`. */
export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}
