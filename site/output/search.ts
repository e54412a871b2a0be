import { Buffer } from "node:buffer";
import { fileURLToPath } from "node:url";
import * as pagefind from "pagefind";
import type { NamedPage, PageHeadings } from "../browser/headings.ts";
import { builderDigest, digestOf } from "../cache.ts";
import { markdown } from "../render/markdown/parser.ts";
import type { Files } from "./files.ts";
import { stored } from "./library/stored.ts";

/** What the search reads, given the pages as HTML by file, and each export's pages. */
export async function searchFiles(
  pages: Map<string, string>,
  exports: Record<string, NamedPage[]> = {},
  cache?: string,
): Promise<Files> {
  const headings = [...pages].sort().flatMap(([file, html]) =>
    headingsOf(file, html) ?? []
  );
  const files =
    await (cache ? storedIndex(pages, cache) : pagefindFiles(pages));
  return files.set("pagefind/headings.json", JSON.stringify(headings))
    .set("pagefind/exports.json", JSON.stringify(exports));
}

/** The headings of a page that an author wrote, and that is to be searched. */
function headingsOf(file: string, html: string): PageHeadings | undefined {
  const [article, tag] =
    /(<article[^>]* data-pagefind-body[^>]*>)[^]*<\/article>/.exec(html) ?? [];
  if (!article || tag.includes("kind:api")) return;
  const headings = [
    ...article.matchAll(
      /<h([1-4])(?:[^>]*? id="([^"]*)")?[^>]*>(.*?)<\/h\1>/gs,
    ),
  ]
    .map(([, level, id, text]) => ({ level, id, text: textOf(text) }));
  const top = headings.find(({ level }) => level === "1");
  return {
    route: file.replace(/(^|\/)index\.html$/, "$1"),
    title: top?.text ?? file,
    sections: headings.filter((heading) => heading.id && heading !== top)
      .map(({ id, text }) => [id, text]),
  };
}

function textOf(html: string): string {
  return html.replace(/<[^>]*>/g, "")
    .replace(/&#?\w+;/g, (entity) => markdown.utils.unescapeAll(entity)).trim();
}

/** The index of the last build, if the pages' text is the same. */
async function storedIndex(
  pages: Map<string, string>,
  cache: string,
): Promise<Files> {
  const key = [
    import.meta.resolve("pagefind"),
    builderDigest(),
    digestOf([], [...pages].sort()),
  ];
  const files = await stored(cache, "search", key, async () => ({
    value: [...await pagefindFiles(pages)].map((
      [path, content],
    ) => [path, Buffer.from(content).toString("base64")]),
    inputs: [fileURLToPath(import.meta.url)],
  }));
  return new Map(
    files.map(([path, text]) => [path, Buffer.from(text, "base64")]),
  );
}

async function pagefindFiles(pages: Map<string, string>): Promise<Files> {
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
