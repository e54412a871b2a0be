import type { Core } from "../core.ts";
import { assetFiles } from "./assets.ts";
import { companionFiles } from "./companions.ts";
import type { Files } from "./files.ts";
import { searchFiles } from "./search.ts";

/** All the site's files but its pages, which are given as HTML by file. */
export async function otherFiles(
  { book, settings, library }: Core,
  pages: Map<string, string>,
): Promise<Files> {
  const [assets, search] = await Promise.all([
    assetFiles(),
    searchFiles(pages),
  ]);
  return new Map([
    ...companionFiles(book, settings),
    ...assets,
    ...await library.files(),
    ...search,
  ]);
}
