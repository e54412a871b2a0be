/** Finds the files that a `tsconfig.json` is made of. */

import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile } from "./files.ts";
import { findUp, readJson } from "./project.ts";

/** `tsconfig`, and all that it extends or refers to, there or not. */
export function configChain(tsconfig: string): string[] {
  const files = new Set([tsconfig]);
  for (const file of files) {
    if (!isFile(file)) continue;
    const { extends: bases = [], references = [] } = readJson(file);
    const names = [
      bases,
      [references].flat().map((one) => resolve(dirname(file), `${one?.path}`)),
    ].flat().filter((name) => typeof name === "string");
    for (const path of names.flatMap((name) => candidates(name, file))) {
      files.add(path);
    }
  }
  return [...files];
}

function candidates(name: string, from: string): string[] {
  const spellings = (path: string) =>
    path.endsWith(".json")
      ? [path]
      : [`${path}.json`, join(path, "tsconfig.json")];
  const folder = dirname(from);
  if (/^([./\\]|\w:)/.test(name)) return spellings(resolve(folder, name));
  const installed = spellings(join("node_modules", name))
    .map((path) => findUp(folder, path) ?? join(folder, path));
  try {
    // The package's `exports` may name the file.
    const exported = createRequire(from).resolve(name);
    return exported.endsWith(".json") ? [exported, ...installed] : installed;
  } catch {
    return installed;
  }
}
