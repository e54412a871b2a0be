import { type Example, parseMarkdown } from "../../doctest/parse/mod.ts";
import { type Outline, outline } from "./outline.ts";

/** What it takes to make a page. */
export interface Draft {
  /** Its Markdown file under the book's folder, real or not: `a/b.md`. */
  path: string;
  /** The file to name in a message about it. */
  file: string;
  kind: "home" | "book" | "api" | "listing" | "missing";
  title: string;
  description: string;
  /** Markdown, with empty lines in place of the front matter. */
  body: string;
}

/** A page of the site, written or generated. */
export interface Page extends Draft, Outline {
  /** Its address under the base path: `a/b/`. */
  route: string;
  examples: Example[];
}

/** Parses a draft. */
export function toPage(draft: Draft): Page {
  return {
    ...draft,
    ...outline(draft.body),
    route: draft.kind === "missing"
      ? "404.html"
      : draft.path.replace(/(^|\/)index\.md$/, "$1").replace(/\.md$/, "/"),
    examples: parseMarkdown(draft.body).examples,
  };
}

/** The file that a server gives for the page. */
export function htmlFile({ route }: Pick<Page, "route">): string {
  return route.endsWith(".html") ? route : `${route}index.html`;
}

/** The address of a route or file, fit for an `href`. */
export function href(base: string, route: string): string {
  return base + route.split("/").map(encodeURIComponent).join("/");
}
