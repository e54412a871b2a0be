/** Lists the files that the paths of a call stand for. */

import fs from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import process from "node:process";
import {
  type Exclusion,
  exclusionsOf,
  isExcluded,
  sparing,
  takesBackFrom,
} from "../settings/exclude.ts";
import { Gitignore } from "../settings/gitignore.ts";
import { covers, globOf, isGlob } from "../settings/glob.ts";
import type { Options } from "../settings/options.ts";
import { UsageError } from "../../core/usage_error.ts";
import { type Config, configIn, exists, findConfigs } from "./project.ts";
import { isFolder, reasonOf } from "./files.ts";

const MARKDOWN = /\.(md|markdown|mdx)$/i;

/** The endings of files whose examples are in JSDoc. */
export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;

/**
 * Absolute paths, in the order given and then by name, each file once.
 * `searched` is told of each folder that it looks in.
 */
export function discover(
  paths: readonly string[],
  options: Options = {},
  searched?: Set<string>,
): string[] {
  const files = new Map<string, string>();
  for (const path of paths.flatMap((at) => expand(at, options, searched))) {
    const real = exists(path) ? fs.realpathSync(path) : path;
    if (!files.has(real)) files.set(real, path);
  }
  return [...files.values()];
}

/** The files that one file, folder or glob stands for. */
function expand(
  given: string,
  options: Options,
  searched?: Set<string>,
): string[] {
  const path = resolve(given);
  if (isFolder(path)) return filesUnder(path, options, searched);
  if (exists(path)) return [path];
  if (!isGlob(given)) {
    throw new UsageError(`Cannot read ${given}: no such file or folder`);
  }
  const glob = globOf(given, process.cwd());
  const jsdoc = options.jsdoc || SOURCE.test(given);
  const files = isFolder(glob.base)
    ? filesUnder(glob.base, { ...options, jsdoc }, searched)
      .filter((file) => covers(glob, file))
    : [];
  if (files.length > 0) return files;
  throw new UsageError(`Cannot read ${given}: no page matches it`);
}

/** What the folders above one leave out of it. */
interface Inherited {
  /** From each `deno.json`, outermost first. */
  denos: Exclusion[];
  gitignore: Gitignore;
  /** Whether the folder is left out, and searched only for a `!` entry. */
  excluded: boolean;
}

/** Naming a folder overrules whatever would leave out the whole of it. */
function filesUnder(
  start: string,
  { jsdoc, exclude = [], root = "." }: Options,
  searched?: Set<string>,
): string[] {
  const ours = sparing(start, exclusionsOf(exclude, resolve(root)));

  function* search(
    folder: string,
    outer: Inherited,
    seen: Set<string>,
  ): Generator<string> {
    const real = fs.realpathSync(folder);
    if (seen.has(real)) return;
    seen.add(real);
    const entries = entriesOf(folder);
    searched?.add(real);
    const denos = [...outer.denos, ...exclusionsIn(configIn(folder))];
    const gitignore = outer.gitignore.enter(folder);
    const list = [...denos, ...ours];
    for (const entry of entries) {
      const { name } = entry;
      const path = join(folder, name);
      const descend = entry.isDirectory() ||
        entry.isSymbolicLink() && isFolder(path);
      if (descend ? !isSearched(name) : !isPage(name, jsdoc)) continue;
      const excluded = isExcluded(path, list) ??
        (outer.excluded || gitignore.has(path, descend));
      if (!descend) {
        if (!excluded) yield path;
      } else if (!excluded || takesBackFrom(path, list)) {
        yield* search(path, { denos, gitignore, excluded }, seen);
      }
    }
  }

  const denos = sparing(
    start,
    findConfigs(process.cwd()).reverse().flatMap(exclusionsIn),
  );
  const under = (gitignore: Gitignore) => [
    ...search(start, { denos, gitignore, excluded: false }, new Set()),
  ];
  const files = under(Gitignore.above(start, resolve(root)));
  return files.length > 0 ? files : under(new Gitignore(start));
}

function exclusionsIn(config?: Config): Exclusion[] {
  return config ? exclusionsOf(config.exclude, dirname(config.path)) : [];
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => a.name < b.name ? -1 : 1);
  } catch (error) {
    const why = reasonOf(error);
    throw new UsageError(
      `Cannot read the folder ${relative(".", folder) || "."}: ${why}. ` +
        'To leave it out, add it to "exclude" in scalinata.json',
    );
  }
}

function isSearched(folderName: string): boolean {
  return folderName !== "node_modules" && !folderName.startsWith(".");
}

/** An editor's lock file or a resource fork only looks like a page. */
function isPage(name: string, jsdoc = false): boolean {
  return (MARKDOWN.test(name) || jsdoc && SOURCE.test(name)) &&
    !/^\.[#_]/.test(name);
}
