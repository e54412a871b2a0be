/** Reads one file and finds its examples. */

import { basename, relative, sep } from "node:path";
import { FILE_BYTES } from "../limits.ts";
import type { Failure, Parsed, Unchecked } from "../parse/example.ts";
import { parseJsdoc } from "../parse/jsdoc.ts";
import { parseMarkdown } from "../parse/markdown.ts";
import { SOURCE } from "./discover.ts";
import { decode, type Decoded } from "./encoding.ts";
import { parseSource, scopeOf } from "./exports.ts";

/** A Markdown or source file, with its examples. */
export interface Page extends Parsed {
  /** Absolute, with links resolved. */
  path: string;
  /** As reports show it: from the working directory, with forward slashes. */
  name: string;
  source: Decoded;
  /** Files that stand for specifiers in its examples, and in what they import. */
  aliases?: Record<string, string>;
  /** In the order of the page. */
  unchecked: Unchecked[];
  /** Why its examples could not be found. */
  unreadable?: Failure;
}

/** How to read a page. */
export interface ReadOptions {
  /** Read examples and claims as people write them. */
  loose?: boolean;
  /** Whether comments can be claims. Default: `true`. */
  claims?: boolean;
  /** Imports that every example may use, as a file in `folder` would write them. */
  preamble?: { code: string; folder: string };
}

/** Reads the file at `path`. A file that cannot be read says why. */
export function readPage(
  path: string,
  _options: ReadOptions = {},
  name: string = relative(Deno.cwd(), path).replaceAll(sep, "/"),
): Page {
  const page: Page = {
    path,
    name,
    source: { text: "", encoding: "utf-8", mark: [] },
    examples: [],
    warnings: [],
    strays: [],
    unchecked: [],
  };
  const unreadable = (why: string, line = 1): Page => ({
    ...page,
    unreadable: { line, column: 1, message: `Cannot read this file: ${why}` },
  });
  try {
    page.path = Deno.realPathSync(path);
    page.source = readText(path);
  } catch (error) {
    return unreadable((error as Error).message);
  }
  const text = page.source.text.replace(/\r\n?/g, "\n");
  if (!SOURCE.test(path)) Object.assign(page, parseMarkdown(text));
  else if (/```|~~~/.test(text)) {
    const { file, error } = parseSource(path, text);
    if (!file) {
      const line = text.slice(0, error.at).split("\n").length;
      return unreadable(error.message, line);
    }
    Object.assign(page, parseJsdoc(text, file));
    const self = `./${encodeURIComponent(basename(page.path))}`;
    const scope = scopeOf(page.path, self, file);
    for (const example of page.examples) example.scope = scope;
  }
  if (page.source.encoding === "windows-1252") {
    const before = text.slice(0, text.search(/\P{ASCII}/u)).split("\n");
    page.warnings.push({
      line: before.length,
      column: before.at(-1)!.length + 1,
      message: "This file is not UTF-8, so it was read as Windows-1252",
    });
  }
  return page;
}

function readText(path: string): Decoded {
  const { size } = Deno.statSync(path);
  if (size > FILE_BYTES) {
    throw new Error(
      `it has ${size} bytes, over the limit of ${FILE_BYTES / 2 ** 20} MB`,
    );
  }
  return decode(Deno.readFileSync(path));
}
