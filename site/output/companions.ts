import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Book } from "../content/book.ts";
import { href, type Page } from "../content/page.ts";
import { escape } from "../render/code/html.ts";
import type { Settings } from "../settings.ts";
import type { Files } from "./files.ts";

/** The site map, `llms.txt`, each page's Markdown, and the book's images. */
export function companionFiles(book: Book, settings: Settings): Files {
  const { source, base, origin, port } = settings;
  const home = book.pages.get("index.md")!;
  const sections = [
    { title: "Home", pages: [home.path] },
    ...book.sections.book,
    { title: "API", pages: book.sections.api.flatMap(({ pages }) => pages) },
  ].map(({ title, pages }) => ({
    title,
    pages: pages.map((path) => book.pages.get(path)!),
  }));
  const pages = sections.flatMap(({ pages }) => pages);
  const markdown = ({ body }: Page) => body.trimStart();

  // A site map needs whole addresses, even before the site has a home.
  const host = origin ?? `http://localhost:${port}`;
  const sitemap = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...pages.map(({ route }) =>
      `  <url><loc>${escape(host + href(base, route))}</loc></url>`
    ),
    "</urlset>\n",
  ];
  const address = (path: string) => (origin ?? "") + href(base, path);
  const llms = [
    `# ${home.title}`,
    `> ${home.description}`,
    `Each link is to a page's Markdown. [llms-full.txt](${
      address("llms-full.txt")
    }) holds them all.`,
    ...sections.flatMap(({ title, pages }) => [
      `## ${title}`,
      pages.map(({ title, path, description }) =>
        `- [${title}](${address(path)}): ${description}`
      ).join("\n"),
    ]),
  ];
  return new Map<string, string | Uint8Array>([
    ["sitemap.xml", sitemap.join("\n")],
    ["llms.txt", `${llms.join("\n\n")}\n`],
    ["llms-full.txt", pages.map(markdown).join("\n")],
    ...pages.map((page) => [page.path, markdown(page)] as const),
    ...book.attachments.map((path) =>
      [path, readFileSync(join(source, path))] as const
    ),
  ]);
}
