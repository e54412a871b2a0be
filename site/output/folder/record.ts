/** Knows which files in the output folder a build wrote. */

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../../content/links.ts";
import type { Settings } from "../../settings/mod.ts";
import { filesUnder, isFile, isWithin } from "../../settings/paths.ts";

/** The file in the output folder that lists them. */
export const RECORD = ".site-files.json";

/** By a file's path, the digest of what was written there. */
export type Written = Map<string, string>;

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 16);
}

/** The digest of the file that is at `path` now, if one is. */
export function digestAt(output: string, path: string): string | undefined {
  const file = join(output, path);
  return isFile(file) ? digest(readFileSync(file)) : undefined;
}

/** The text of the record. */
export function recordText(written: Written): string {
  const entries = [...written].sort(([a], [b]) => a < b ? -1 : 1);
  return `${JSON.stringify(Object.fromEntries(entries), null, 1)}\n`;
}

/** What the record lists, if there is one that can be read. */
export function readRecord(output: string): Written | undefined {
  try {
    const listed = JSON.parse(readFileSync(join(output, RECORD), "utf8"));
    return new Map(
      Object.entries<string>(listed)
        .filter(([path]) => isWithin(output, join(output, path))),
    );
  } catch {
    return undefined;
  }
}

/** Whether the folder holds a build, with or without a record. */
export function holdsBuild(output: string): boolean {
  const has = (name: string) => existsSync(join(output, name));
  return has(RECORD) || has("llms.txt") && has("pagefind");
}

/** The bundler's and the indexer's files. */
const GENERATED =
  /^(pagefind\/|assets\/((fonts|types|library)\/|(site|worker|compiler|[\w.]+-[A-Z\d]{8})\.js$))/;

/** What only a page of ours, or one of our redirects, holds. */
const OUR_HTML =
  /<script type="module" src="[^"]*assets\/site\.js">|^<!doctype html><meta charset="utf-8"><title>Moved</;

/** The files of a build that has no record, as far as they can be told from others. */
export function recognise({ output, source }: Settings): Written {
  const textOf = (path: string) => readFileSync(join(output, path), "utf8");
  const addresses = [
    ...textOf("llms.txt").matchAll(/^- \[.*?\]\((\S+\.md)\)/gm),
  ]
    .map(([, address]) => decode(address));
  const home = addresses[0]?.replace(/index\.md$/, "") ?? "";
  const copies = new Set(
    addresses.map((address) => address.slice(home.length)),
  );
  const written: Written = new Map();
  for (const path of filesUnder(output)) {
    const found = digestAt(output, path)!;
    const isOurs = GENERATED.test(path) || copies.has(path) ||
      path.endsWith(".html") && OUR_HTML.test(textOf(path)) ||
      found === digestAt(source, path);
    if (isOurs) written.set(path, found);
  }
  return written;
}
