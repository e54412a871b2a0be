/** Finds the packages that the runner reads as files, and does not import. */

import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";
import { UsageError } from "../../core/usage_error.ts";
import { cacheHome, rename } from "./os.ts";

/** The package of the compiler's binary for this machine. */
export const COMPILER_PACKAGE =
  `@typescript/typescript-${process.platform}-${process.arch}`;

/** Their versions, as in `package.json`. */
export const FILE_PACKAGES: Record<string, string> = {
  [COMPILER_PACKAGE]: "7.1.2",
  "node-types": "npm:@types/node@^24.19.3",
  "node-inspect-extracted": "^3.3.3",
};

/** The folder of one of the runner's own packages, or of one that `owner` has. */
export function packageFolder(name: string, owner?: string): string {
  const from = owner ? join(packageFolder(owner), "index.js") : ownPlace();
  return fs.realpathSync(
    dirname(createRequire(from).resolve(`${name}/package.json`)),
  );
}

/** The folders of Node's declarations, as they come with the runner. */
export function ownTypeFolders(): string[] {
  return [
    packageFolder("node-types"),
    packageFolder("undici-types", "node-types"),
  ];
}

/** The file that `require` gives for one of the runner's own packages. */
export function packageMain(name: string): string {
  return createRequire(ownPlace()).resolve(name);
}

function ownPlace(): string {
  return import.meta.url.startsWith("file:")
    ? import.meta.url
    : join(fetchedPackages(), "index.js");
}

/** Loaded from a URL, the runner has no `node_modules`. Deno makes one, once. */
function fetchedPackages(): string {
  const name = Object.values(FILE_PACKAGES).join("-").replace(/[^\d.-]/g, "");
  const folder = join(cacheHome(), `scalinata-${process.arch}-${name}`);
  const mark = join(folder, "fetched");
  if (fs.existsSync(mark)) return folder;
  try {
    fs.mkdirSync(folder, { recursive: true });
    const manifest = JSON.stringify({ dependencies: FILE_PACKAGES });
    const draft = join(folder, `package.${process.pid}`);
    fs.writeFileSync(draft, manifest);
    rename(draft, join(folder, "package.json"));
    // Deno makes another run that does the same wait for this one.
    const { success, stderr } = new Deno.Command(Deno.execPath(), {
      args: ["install", "--quiet", "--no-lock"],
      cwd: folder,
      env: { NO_COLOR: "1" },
    }).outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stderr).trim());
    fs.writeFileSync(mark, "");
  } catch (error) {
    throw new UsageError(
      `Cannot fetch the compiler into ${folder}: ${(error as Error).message}`,
    );
  }
  return folder;
}
