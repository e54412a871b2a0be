import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, root, wayTo } from "../settings.ts";
import type { Page } from "./page.ts";

/** Where a relative link leads. */
export interface Destination {
  /** The page or file of the site, as a path under the book's folder. */
  path: string;
  /** The part from `#` on, or nothing. */
  hash: string;
  /** The file, if it lies outside the book: the site shows it as a listing. */
  outside?: string;
}

/** Follows a link on the page `from`. A link to another site leads nowhere. */
export function destination(
  source: string,
  from: string,
  target: string,
): Destination | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return undefined;
  const [, way, hash] = /^([^#]*)(.*)$/s.exec(target)!;
  if (way === "") return { path: from, hash };
  const file = join(source, dirname(from), decode(way));
  return isWithin(source, file) || !isWithin(root, file)
    ? { path: wayTo(source, file), hash }
    : { path: listingPath(file), hash, outside: file };
}

/** The page that shows one of the project's files. */
export function listingPath(file: string): string {
  // Hosts hide folders whose names start with a dot.
  return `source/${wayTo(root, file).replace(/(^|\/)\./g, "$1dot-")}.md`;
}

/** Whether there is a file, and not a folder, at `path`. */
export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** A message with its place for each link that leads to nothing. */
export function brokenLinks(
  source: string,
  pages: ReadonlyMap<string, Page>,
  attachments: readonly string[],
): string[] {
  function fault(from: Page, target: string): string | undefined {
    const to = destination(source, from.path, target);
    if (!to) return undefined;
    if (target.startsWith("/")) return "write it as a relative path";
    const page = pages.get(to.path);
    if (!page) {
      return attachments.includes(to.path)
        ? undefined
        : "there is no such file";
    }
    const ids = page.headings.map(({ id }) => `#${id}`);
    if (to.outside || !to.hash || ids.includes(decode(to.hash))) return;
    return `${page.file} has no such heading. It has ${ids.join(", ")}`;
  }

  return [...pages.values()].flatMap((page) => {
    const raw = (target: string) =>
      destination(source, page.path, target) &&
      "write it in Markdown, not HTML";
    return [
      ...page.links.map((link) => ({ ...link, why: fault(page, link.target) })),
      ...page.rawLinks.map((link) => ({ ...link, why: raw(link.target) })),
    ].filter(({ why }) => why).map(({ target, line, why }) =>
      `${page.file}:${line}: Cannot link to "${decode(target)}": ${why}`
    );
  });
}

/** Undoes percent-encoding, unless it is ill-formed. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
