/** Reads one file and finds its examples. */

import { realpathSync } from "node:fs";
import { basename, relative, sep } from "node:path";
import process from "node:process";
import {
  missedClaims,
  missedExamples,
  parseLooseJsdoc,
  parseLooseMarkdown,
} from "../../core/loose/mod.ts";
import type {
  Failure,
  Parsed,
  Scope,
  Unchecked,
} from "../../core/parse/example.ts";
import type { PagePolicy } from "../../core/parse/policy.ts";
import type { Options } from "../settings/options.ts";
import {
  docExamples,
  fencedBlocks,
  findDocs,
  mayHoldExample,
} from "../../core/parse/jsdoc.ts";
import { parseMarkdown } from "../../core/parse/markdown.ts";
import { type Consulted, recording } from "./consulted.ts";
import { SOURCE } from "./discover.ts";
import { type Decoded, readText } from "./encoding.ts";
import { parseSource, scopeOf } from "./exports.ts";
import { furnish } from "./furnish.ts";

/** A Markdown or source file, with its examples. */
export interface Page extends Parsed {
  /** Absolute, with links resolved. */
  path: string;
  /** As reports show it: from the working directory, with forward slashes. */
  name: string;
  source: Decoded;
  /** Files that stand for specifiers in its examples, and in what they import. */
  aliases?: Record<string, string>;
  policy?: PagePolicy;
  /** In the order of the page. */
  unchecked: Unchecked[];
  /** Why its examples could not be found. */
  unreadable?: Failure;
  /** What else on disk was looked at to read it. */
  consulted?: Consulted;
}

/** How to read a page. The pages of one search share one such object. */
export type ReadOptions = Options;

/** Reads the file at `path`. A file that cannot be read says why. */
export function readPage(
  path: string,
  options: ReadOptions = {},
  name: string = relative(process.cwd(), path).replaceAll(sep, "/"),
  unsaved?: string,
): Page {
  const [page, consulted] = recording(() => read(path, options, name, unsaved));
  return Object.assign(page, { consulted });
}

function read(
  path: string,
  options: ReadOptions,
  name: string,
  unsaved?: string,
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
    if (unsaved === undefined) {
      page.path = realpathSync(path);
      page.source = readText(path);
    } else page.source.text = unsaved;
  } catch (error) {
    return unreadable((error as Error).message);
  }
  const text = page.source.text.replace(/\r\n?/g, "\n");
  const { loose, claims = true } = options;
  const found = SOURCE.test(path)
    ? readSource(page.path, text, loose)
    : readMarkdown(path, text);
  if ("why" in found) return unreadable(found.why, found.line);
  const parsed = loose ? found.loosely() : found.strictly();
  Object.assign(page, parsed);
  if (!loose) page.unchecked = missedExamples(parsed, found.loosely());
  if (page.examples.length > 0) furnish(page, path, found.scope, options);
  if (claims) page.unchecked.push(...page.examples.flatMap(missedClaims));
  page.unchecked.sort((a, b) => a.line - b.line);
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

/** The two readings of a file, and the names that its examples need not import. */
interface Readings {
  strictly(): Parsed;
  loosely(): Parsed;
  scope?: Scope;
}

function readMarkdown(path: string, text: string): Readings {
  const mdx = /\.mdx$/i.test(path);
  return {
    strictly: () => parseMarkdown(text, { mdx }),
    loosely: () => parseLooseMarkdown(text, { mdx }),
  };
}

function readSource(
  path: string,
  text: string,
  loose?: boolean,
): Readings | { why: string; line: number } {
  const tree = mayHoldExample(text) ? parseSource(path, text) : undefined;
  const { file, error } = tree ?? {};
  if (error && !file && (loose || /```|~~~/.test(text))) {
    const line = text.slice(0, error.at).split("\n").length;
    return { why: error.message, line };
  }
  const docs = file ? findDocs(text, file) : [];
  const self = `./${encodeURIComponent(basename(path))}`;
  const lang = /tsx?$/i.test(path) ? "ts" : "js";
  return {
    strictly: () => docExamples(docs.map(fencedBlocks)),
    loosely: () => parseLooseJsdoc(docs, lang),
    scope: docs.length > 0 ? scopeOf(path, self, text) : undefined,
  };
}
