/** Finds the package of an `npm:` specifier, which needs no `node_modules`. */

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeCacheFolder } from "../../cache.ts";
import { isRecord, readManifest } from "../../settings/manifest.ts";
import { isFolder } from "../../settings/paths.ts";
import { digest } from "./stored.ts";

/**
 * A folder whose `node_modules` has the package: the project's `root`, or else
 * one in `cache`, where Deno installs the version that the project has locked.
 */
export function folderWith(
  name: string,
  range = "*",
  root: string,
  cache: string,
): string {
  const has = (folder: string) => isFolder(join(folder, "node_modules", name));
  if (has(root)) return root;
  const specifier = `npm:${name}@${lockedVersion(name, range, root) ?? range}`;
  const folder = join(cache, "npm", digest(specifier));
  if (has(folder)) return folder;
  makeCacheFolder(cache);
  mkdirSync(folder, { recursive: true });
  const config = { nodeModulesDir: "auto", imports: { [name]: specifier } };
  writeFileSync(join(folder, "deno.json"), JSON.stringify(config));
  // If this fails, the example says that the package is not installed.
  new Deno.Command(Deno.execPath(), {
    args: ["install", "--config=deno.json"],
    cwd: folder,
  }).outputSync();
  return folder;
}

function lockedVersion(name: string, range: string, root: string) {
  const { specifiers } = readManifest(root, "deno.lock");
  // Deno respells a range in its lock: `^1.0.0` as `1`, for one.
  const all = Object.entries(isRecord(specifiers) ? specifiers : {})
    .filter(([specifier]) => specifier.startsWith(`npm:${name}@`));
  const [, version] = all.length === 1
    ? all[0]
    : all.find(([specifier]) => specifier.endsWith(`@${range}`)) ?? [];
  // After a `_` come the versions of its peers.
  return version === undefined ? undefined : String(version).split("_")[0];
}
