/**
 * Finds the site builder for the npm package. Deno strips no types under
 * `node_modules`, and the builder's packages are not the project's, so it runs
 * from a copy in the user's cache folder. There Deno fetches those packages on
 * first use, at the versions of its lock file.
 */

import { randomUUID } from "node:crypto";
import {
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheHome, rename } from "../../doctest/project/system/os.ts";

/**
 * One of the builder's scripts, and the flags that `deno run` needs for it.
 * The copy goes in `fallback` if Deno may not write to the user's cache folder.
 */
export function builderScript(
  path: string,
  fallback?: string,
): { script: string; flags: string[] } {
  const top = fileURLToPath(new URL("../..", import.meta.url));
  const folder = import.meta.url.endsWith(".js")
    ? installed(join(top, "builder"), fallback)
    : top;
  return {
    script: join(folder, path),
    flags: ["-A", "--quiet", `--config=${join(folder, "deno.json")}`],
  };
}

function installed(packed: string, fallback?: string): string {
  const edition = JSON.parse(
    readFileSync(join(packed, "edition.json"), "utf8"),
  );
  const shared = join(cacheHome(), edition);
  const isShared = !fallback || existsSync(shared) ||
    Deno.permissions.querySync({ name: "write", path: cacheHome() }).state ===
      "granted";
  const folder = isShared ? shared : join(fallback, edition);
  if (existsSync(folder)) return folder;
  console.error(`Fetching the site's packages, once, into ${folder}`);
  const draft = `${folder}.${randomUUID()}`;
  try {
    cpSync(packed, draft, { recursive: true });
    if (!isShared) writeFileSync(join(draft, "../.gitignore"), "*\n");
    rename(draft, folder);
  } catch (error) {
    // Another build may have made the copy meanwhile.
    if (!existsSync(folder)) {
      throw new Error(
        `Cannot write to ${folder}: ${(error as Error).message}. ` +
          "Set XDG_CACHE_HOME to a folder that can be written",
      );
    }
  } finally {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
  }
  return folder;
}
