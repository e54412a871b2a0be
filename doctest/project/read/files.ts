/** Small questions about files. */

import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { namesIn } from "../input.ts";
import { globOf, isGlob } from "../settings/glob.ts";
import { consult } from "./consulted.ts";

/** Whether there is a file, and not a folder, at `path`. */
export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** Whether there is a folder at `path`. */
export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

function statOf(path: string) {
  consult(path);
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
    consult(namesIn(at));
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

/** The folders that a workspace's pattern names, without installed packages. */
export function foldersMatching(pattern: string, root: string): string[] {
  const [, before, choices, after] = /^(.*)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  if (choices) {
    return choices.split(",")
      .flatMap((choice) => foldersMatching(before + choice + after, root));
  }
  const glob = globOf(pattern, root);
  function under(folder: string, depth: number): string[] {
    if (!isFolder(folder)) return [];
    if (depth > 0) consult(namesIn(folder));
    const inner = depth > 0 ? readdirSync(folder, { withFileTypes: true }) : [];
    return [
      ...glob.matches(folder) ? [folder] : [],
      ...inner.filter(({ name }) => !/^(\.|node_modules$)/.test(name))
        .flatMap((entry) =>
          under(join(folder, entry.name), entry.isDirectory() ? depth - 1 : 0)
        ),
    ];
  }
  const parts = pattern.split("/");
  const depth = isGlob(pattern) ? parts.length - parts.findIndex(isGlob) : 0;
  return under(glob.base, parts.includes("**") ? Infinity : depth);
}

/** Why a call of the file system failed, without its code and its path. */
export function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^E[A-Z]+: /, "")
    .replace(/( \(os error \d+\)|, [a-z]+( '|$)).*/s, "");
}
