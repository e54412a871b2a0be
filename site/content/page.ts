import { dirname, posix } from "node:path";
import type { Test } from "../../doctest/engine.ts";
import type { Judged } from "../render/example/doubt.ts";
import { type Document, parseDocument } from "../render/mod.ts";
import { importedNames } from "./api/imports.ts";

/** An example as the runner found it, in a page or in a source file's JSDoc. */
export type Origin = Pick<Test, "page" | "example">;

/** What it takes to make a page. */
export interface Draft {
  /** Its Markdown file under the site's root, real or not: `a/b.md`. */
  path: string;
  /** The file to name in a message about it. */
  file: string;
  /** The absolute file that it is made from, if it is made from one. */
  sourceFile?: string;
  /** A `linked` page is Markdown from outside the pages, and a `listing` any other text. */
  kind:
    | "home"
    | "book"
    | "api"
    | "linked"
    | "listing"
    | "contents"
    | "playground"
    | "missing";
  /** Whether its front matter calls it a draft, which only `serve` shows. */
  isUnpublished?: boolean;
  title: string;
  description: string;
  /** Markdown, with empty lines in place of the front matter. */
  body: string;
  /** The parsed body, if it has been parsed. */
  document?: Document;
  /** Where it stands among the pages of its folder, if it says. */
  order?: number;
  /** Each has the line of its fence in `body`, and its own folder if not the page's. */
  examples?: (Judged & { folder?: string })[];
  /** By the code of each signature, where the types that it names are explained. */
  typeLinks?: Map<string, Map<string, { path?: string; address: string }>>;
  /** By its target, the anchor to give a link: a member that is described elsewhere has one. */
  linkAnchors?: Map<string, string>;
  /** For each of `examples`. */
  origins?: Origin[];
}

/** A page of the site, written or generated. */
export interface Page extends Draft {
  document: Document;
  examples: NonNullable<Draft["examples"]>;
  origins: Origin[];
  /** Its address under the base path: `a/b/`. */
  route: string;
  /** What its examples take from the library, with each name's first line. */
  imports: Map<string, number>;
}

/** Parses a draft. `modules` are the library's. */
export function toPage(draft: Draft, modules: Record<string, string>): Page {
  const { examples = [], origins = [], linkAnchors } = draft;
  return {
    ...draft,
    // What is not written as a page holds no HTML: `Array<string>` is text.
    document: draft.document ??
      parseDocument(draft.body, { html: false, linkAnchors }),
    examples,
    origins,
    route: usualRoute(draft),
    imports: importedNames(examples, dirname(draft.sourceFile ?? ""), modules),
  };
}

/** A page's route, unless a host moves it. */
export function usualRoute({ kind, path }: Draft): string {
  return kind === "missing" ? "404.html" : routeOf(path);
}

/** The address, under the base path, of the page at `path`. */
export function routeOf(path: string): string {
  return path.replace(/(^|\/)index\.md$/, "$1").replace(/\.md$/, "/");
}

/** Whether the page is in the search index, the site map and `llms.txt`. */
export function isIndexed({ kind }: Page): boolean {
  return kind === "home" || kind === "book" || kind === "api";
}

/** The file that a server gives for the page. */
export function htmlFile({ route }: Pick<Page, "route">): string {
  return /(^|\/)$/.test(route) ? `${route}index.html` : route;
}

/** The address of a route or file, fit for an `href` or a Markdown link. */
export function href(base: string, route: string): string {
  const address = base + encodePath(route);
  return route.startsWith("../") ? posix.normalize(address) : address;
}

/** Percent-encodes a path, parentheses included. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/")
    .replace(/[()']/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}
