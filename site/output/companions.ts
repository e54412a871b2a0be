import type { Book } from "../content/book.ts";
import { href, isIndexed } from "../content/page.ts";
import { markdownText } from "../render/mod.ts";
import { escape } from "../render/code/html.ts";
import type { Settings } from "../settings/mod.ts";
import { copier } from "./copies.ts";
import type { Files } from "./files.ts";

/** The site map, `llms.txt`, each page's Markdown, and the redirects. */
export function companionFiles(book: Book, settings: Settings): Files {
  const { base, origin, port } = settings;
  const home = book.pages.get("index.md")!;
  const sections = [
    { title: "Home", pages: [home.path] },
    ...book.sections.book.map(({ title, pages }) => ({
      title,
      pages: pages.filter((path) => path !== home.path),
    })),
    { title: "API", pages: book.sections.api.flatMap(({ pages }) => pages) },
  ].map(({ title, pages }) => ({
    title,
    pages: pages.map((path) => book.pages.get(path)!).filter(isIndexed),
  })).filter(({ pages }) => pages.length > 0);
  const pages = sections.flatMap(({ pages }) => pages);
  const copyOf = copier(book, settings);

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
    `# ${line(settings.title)}`,
    ...home.description ? [`> ${line(home.description)}`] : [],
    `Each link is to a page's Markdown. [llms-full.txt](${
      address("llms-full.txt")
    }) holds them all.`,
    ...sections.flatMap(({ title, pages }) => [
      `## ${line(title)}`,
      pages.map(({ title, path, description }) =>
        `- [${line(title)}](${address(path)})${
          description && `: ${line(description)}`
        }`
      ).join("\n"),
    ]),
  ];
  return new Map<string, string | Uint8Array>([
    ["sitemap.xml", sitemap.join("\n")],
    ["llms.txt", `${llms.join("\n\n")}\n`],
    [
      "llms-full.txt",
      pages.map((page) => copyOf(page, "llms-full.txt")).join("\n"),
    ],
    ...pages.map((page) => [page.path, copyOf(page, page.path)] as const),
    ...Object.entries(book.redirects).map(([from, to]) =>
      [
        `${from}index.html`,
        redirectPage(href(base, settings.host?.routeOf(to) ?? to)),
      ] as const
    ),
  ]);
}

/** A static host cannot redirect, so a page does. */
function redirectPage(address: string): string {
  const to = escape(address);
  return `<!doctype html><meta charset="utf-8"><title>Moved</title>` +
    `<meta http-equiv="refresh" content="0; url=${to}">` +
    `<p>This page has <a href="${to}">moved</a>.</p>\n`;
}

/** Plain text as one line of Markdown. */
function line(text: string): string {
  return markdownText(text.replace(/\s+/g, " ").trim());
}
