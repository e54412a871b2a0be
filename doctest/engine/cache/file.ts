/** The cache on disk: one file for each set of options and versions. */

import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { rename } from "../../project/system/os.ts";
import { digestOf } from "../disk.ts";

/** What is known of one page. */
export interface Entry {
  /** A digest of the page as it was read. */
  page: string;
  /** The name of the list of its inputs. */
  list: string;
  /** A digest of how those were. */
  inputs: string;
  /** Absent unless all its examples held. */
  results?: object[];
}

/** Every path is from the project's root. */
export interface Content {
  /** By the page's path. */
  entries: Record<string, Entry>;
  /** Many pages have the same inputs. */
  lists: Record<string, string[]>;
}

/** The files of other options and older versions are deleted past this many. */
const MOST_FILES = 16;

const NAME = /^[\w-]{27}\.cache$/;

/** Nothing, if the file is missing or is not as it was written. */
export function readContent(folder: string, key: string): Content {
  try {
    const text = fs.readFileSync(join(folder, `${key}.cache`), "utf8");
    const [sum, json] = text.split("\n");
    if (sum === digestOf(key + json)) return JSON.parse(json);
  } catch {
    // It will be written anew.
  }
  return { entries: {}, lists: {} };
}

/**
 * Adds `news` to what the file now holds, which another run may have written,
 * and replaces it in one step. Returns why it could not.
 */
export function addContent(
  folder: string,
  key: string,
  news: Content,
  isPage: (path: string) => boolean,
): string | undefined {
  const old = readContent(folder, key);
  const entries = Object.entries({ ...old.entries, ...news.entries })
    .filter(([path]) => isPage(path));
  const json = JSON.stringify({
    entries: Object.fromEntries(entries),
    lists: Object.fromEntries(
      entries.map((
        [, { list }],
      ) => [list, news.lists[list] ?? old.lists[list]]),
    ),
  });
  const draft = join(folder, `${randomUUID()}.draft`);
  try {
    if (fs.mkdirSync(folder, { recursive: true }) !== undefined) {
      fs.writeFileSync(join(folder, ".gitignore"), "*\n");
    }
    fs.writeFileSync(draft, `${digestOf(key + json)}\n${json}`);
    rename(draft, join(folder, `${key}.cache`));
    prune(folder);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    return (error as Error).message;
  }
}

function prune(folder: string): void {
  const files = fs.readdirSync(folder).filter((name) => NAME.test(name))
    .map((name) => join(folder, name));
  const timeOf = (path: string) =>
    fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  files.sort((a, b) => timeOf(b) - timeOf(a));
  for (const path of files.slice(MOST_FILES)) fs.rmSync(path, { force: true });
}
