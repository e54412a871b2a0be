/** The file that holds a baseline. */

import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { decode } from "../project/read/encoding.ts";
import { exists } from "../project/read/project.ts";
import { replaceFile } from "../project/system/replace_file.ts";
import { UsageError } from "../core/usage_error.ts";

/** One known failure. It has no line number, so it can move on its page. */
export interface Entry {
  /** The test's name, after its page's. */
  example: string;
  cause: string;
  /** The text that fails. */
  code: string;
  /** For a type error: whether what went wrong in its example's run is listed too. */
  ran?: true;
}

/** By page. */
export type Entries = ReadonlyMap<string, readonly Entry[]>;

/** Throws a `UsageError` if `file` is missing, or is not a baseline. */
export function readEntries(file: string): Entries {
  const refusal = (why: string) =>
    new UsageError(`Cannot read the baseline ${relative(".", file)}: ${why}`);
  if (!exists(file)) throw refusal("no such file. --write-baseline makes it");
  let pages: unknown;
  try {
    const { text } = decode(readFileSync(file));
    if (/^\s*(\{\s*\}\s*)?$/.test(text)) return new Map();
    pages = JSON.parse(text)?.knownFailures;
  } catch (error) {
    throw refusal(
      `${
        (error as Error).message
      }. To start afresh, delete it and use --write-baseline`,
    );
  }
  const isList = (list: unknown) => Array.isArray(list) && list.every(isEntry);
  if (pages instanceof Object && Object.values(pages).every(isList)) {
    return new Map(Object.entries(pages));
  }
  throw refusal("it is not a file that --write-baseline wrote");
}

function isEntry(entry?: Partial<Entry>): boolean {
  return [entry?.example, entry?.cause, entry?.code]
    .every((field) => typeof field === "string");
}

/** Writes the pages in order of name, so that the file's diffs are small. */
export function writeEntries(file: string, entries: Entries): void {
  const knownFailures = Object.fromEntries(
    [...entries].filter(([, list]) => list.length > 0)
      .sort(([a], [b]) => a < b ? -1 : 1),
  );
  const text = `${JSON.stringify({ knownFailures }, null, 2)}\n`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    if (!exists(file)) writeFileSync(file, "");
    replaceFile(realpathSync(file), new TextEncoder().encode(text));
  } catch (error) {
    const why = (error as Error).message;
    throw new UsageError(`Cannot write ${relative(".", file)}: ${why}`);
  }
}
