import * as pagefind from "pagefind";
import type { Files } from "./files.ts";

/** Pagefind's index of the pages, which are HTML by file. */
export async function searchFiles(pages: Map<string, string>): Promise<Files> {
  try {
    const { index } = succeeded(await pagefind.createIndex());
    for (const [sourcePath, content] of [...pages].sort()) {
      succeeded(await index!.addHTMLFile({ sourcePath, content }));
    }
    const { files } = succeeded(await index!.getFiles());
    return new Map(
      files
        // The site has a search dialog of its own.
        .filter(({ path }) => !/-(ui|highlight)\.(js|css)$/.test(path))
        .map(({ path, content }) => [`pagefind/${path}`, content]),
    );
  } finally {
    await pagefind.close();
  }
}

function succeeded<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length === 0) return response;
  throw new Error(`Cannot index the site: ${response.errors.join("; ")}`);
}
