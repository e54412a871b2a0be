import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { isWithin, root, wayTo } from "../settings.ts";
import { SiteError } from "../site_error.ts";
import type { Draft } from "./page.ts";

/** A file's name in a message: short when it is the project's own. */
export function shown(file: string): string {
  return isWithin(root, file) ? wayTo(root, file) : file;
}

/** The files under `folder`, hidden ones aside, as sorted relative paths. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => wayTo(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !/(^|\/)\./.test(path))
    .sort();
}

/** Reads the page at `path` under the folder `source`. */
export function readDraft(source: string, path: string): Draft {
  const file = shown(join(source, path));
  const text = readFileSync(join(source, path), "utf8")
    .replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const [head = "", yaml = ""] = /^---\n(.*?\n)---\n/s.exec(text) ?? [];
  const { title, description } = parseFrontMatter(yaml, file);
  if (typeof title !== "string" || typeof description !== "string") {
    throw new SiteError(
      `${file}:1: Cannot build the page: it must start with front matter that gives a title and a description`,
    );
  }
  const body = head.replace(/.+/g, "") + text.slice(head.length);
  const kind = path === "index.md" ? "home" : "book";
  return { path, file, kind, title, description, body };
}

function parseFrontMatter(yaml: string, file: string): Record<string, unknown> {
  try {
    return parse(yaml) ?? {};
  } catch (error) {
    throw new SiteError(
      `${file}:1: Cannot read the front matter: ${(error as Error).message}`,
    );
  }
}
