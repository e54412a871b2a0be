/** Goes from paths and options to pages and their tests. */

import { realpathSync } from "node:fs";
import { mapWithPauses } from "../pause.ts";
import { adviceFor } from "../settings/schema.ts";
import type { Options } from "../settings/options.ts";
import { type Test, testsOf } from "../test.ts";
import { UsageError } from "../../core/usage_error.ts";
import { discover } from "./discover.ts";
import { type Page, type ReadOptions, readPage } from "./page.ts";

/** What some paths hold. */
export interface Found {
  pages: Page[];
  tests: Test[];
}

/** For a caller that looks again and again, such as `--watch`. */
export interface Rereading {
  /** Is told of each folder that is looked in. */
  searched?: Set<string>;
  /** Gives the page at a path if it need not be read again. */
  unchanged?: (path: string) => Page | undefined;
}

/** Reads the pages under `paths`, which are files, folders or globs. */
export function findTests(
  paths: readonly string[],
  options: Options,
  { searched, unchanged }: Rereading = {},
): Found {
  const how = readOptions(options);
  const pages = discover(paths, options, searched)
    .map((path) => unchanged?.(path) ?? readPage(path, how));
  return { pages, tests: pages.flatMap((page) => testsOf(page, options)) };
}

/** Reads the same pages. What `onFirst` starts goes on in the meantime. */
export async function findPages(
  paths: readonly string[],
  options: Options,
  onFirst: (path: string) => void,
): Promise<Page[]> {
  const how = readOptions(options);
  const files = discover(paths, options);
  if (files.length > 0) onFirst(files[0]);
  return await mapWithPauses(files, (path) => readPage(path, how));
}

/** What `readPage` needs of the options. */
export function readOptions(
  { loose, claims, preamble, root = "." }: Options,
): ReadOptions {
  if (!preamble) return { loose, claims };
  const advice = adviceFor("preamble", preamble);
  if (advice) throw new UsageError(`Cannot read the preamble: ${advice}`);
  const code = [preamble].flat().join("\n");
  return { loose, claims, preamble: { code, folder: realpathSync(root) } };
}
