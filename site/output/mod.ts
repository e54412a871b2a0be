/** The site's files. Each is made when it is wanted, and kept while it holds. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import {
  htmlFile,
  isIndexed,
  type Origin,
  type Page,
} from "../content/page.ts";
import { changedFiles, type Stamps, stampsOf } from "../content/stamps.ts";
import { type View, viewer } from "../content/view.ts";
import type { Core } from "../core.ts";
import { type Advance, quietly, type Step } from "../progress.ts";
import { escape } from "../render/code/html.ts";
import type { Doubt } from "../render/example/doubt.ts";
import { filesUnder, ownFile } from "../settings/paths.ts";
import { assetFiles } from "./assets.ts";
import { brandingFiles } from "./branding.ts";
import { companionFiles } from "./companions.ts";
import { exportPages } from "./export_pages.ts";
import type { Files } from "./files.ts";
import { type Layout, layoutOf } from "./layouts.ts";
import { searchFiles } from "./search.ts";

/** What keeps an example from being shown as checked, if anything does. */
export type DoubtOf = (origin: Origin) => Doubt | undefined;

/** The site's own folders that give it its looks. */
const LOOKS = ["_includes", "site/styles", "site/browser"].map(ownFile);

/** The files of one `Core`. */
export class Output {
  readonly core: Core;
  readonly viewOf: (page: Page) => View;
  /** Of the layouts, styles, scripts and logo. */
  readonly looks: Stamps;
  readonly #doubtOf: DoubtOf;
  readonly #layout: Layout;
  /** Each page's own HTML, with all else that it was made from. */
  readonly #articles: WeakMap<Page, { inputs: unknown[]; html: string }>;
  #assets?: Promise<Files>;
  #branding?: Promise<Files>;
  #companions?: Files;
  #search?: Promise<Files>;

  /** Takes from `last` what has not changed. */
  constructor(core: Core, doubtOf: DoubtOf = () => undefined, last?: Output) {
    const { includes, css, logo } = core.settings;
    this.core = core;
    this.viewOf = viewer(core.book, core.settings);
    this.looks = stampsOf([
      ...[...new Set([includes, ...LOOKS])]
        .flatMap((at) => filesUnder(at).map((path) => join(at, path))),
      ...css,
      ...logo ? [logo] : [],
    ]);
    this.#doubtOf = doubtOf;
    this.#layout = layoutOf(core.settings);
    this.#articles = last ? last.#articles : new WeakMap();
    if (last && changedFiles(last.looks, this.looks).length === 0) {
      this.#assets = last.#assets;
    }
  }

  /** The files of a later state of the same project. */
  after(core: Core): Output {
    return new Output(core, this.#doubtOf, this);
  }

  /** Every file. Indexing for search is slow, so a caller may leave it out. */
  async all(step: Step = quietly, { search = true } = {}): Promise<Files> {
    const { book, library } = this.core;
    const pages = [...book.pages.values()];
    const html = new Map<Page, string>();
    const render = async (group: Page[], advance: Advance) => {
      await this.core.prepare(group);
      for (const page of group) {
        html.set(page, await this.#html(page));
        advance(html.size, pages.length);
        // Lets the compiler's and the bundler's answers in.
        await setImmediate();
      }
    };
    // Those two are other processes, so they work while plain pages are rendered.
    const groups = Map.groupBy(pages, ({ examples }) => examples.length === 0);
    const [own, bundled] = await step(
      `Rendering ${pages.length} pages`,
      (advance) =>
        Promise.all([
          this.#ownFiles(),
          this.core.prepare([]).then(() => library.files()),
          Promise.all(
            [...groups.values()].map((group) => render(group, advance)),
          ),
        ]),
    );
    const index = search
      ? await step("Indexing for search", () => this.#searchFiles())
      : [];
    return new Map([
      ...this.#companionFiles(),
      ...[...book.attachments]
        .map(([path, file]) => [path, readFileSync(file)] as const),
      ...own,
      ...bundled,
      ...index,
      ...pages.map((page) => [htmlFile(page), html.get(page)!] as const),
    ]);
  }

  /** The file at `path`, as `all` would give it. */
  async read(path: string): Promise<string | Uint8Array | undefined> {
    const { book, library } = this.core;
    const page = [...book.pages.values()].find((x) => htmlFile(x) === path);
    if (page) {
      await this.core.prepare([page]);
      return await this.#html(page);
    }
    if (path.startsWith("pagefind/")) {
      return (await this.#searchFiles()).get(path);
    }
    if (path.startsWith("assets/")) {
      await this.core.prepare([]);
      const asset = (await this.#ownFiles()).get(path) ??
        (await library.files()).get(path);
      if (asset) return asset;
    }
    const attached = book.attachments.get(path);
    return attached ? readFileSync(attached) : this.#companionFiles().get(path);
  }

  #html(page: Page): Promise<string> {
    return this.#layout(this.viewOf(page), this.#article(page));
  }

  #article(page: Page): string {
    const { book, library } = this.core;
    const doubts = page.origins.map(this.#doubtOf);
    const inputs = [
      library.scripts,
      JSON.stringify(doubts),
      ...book.addresses.get(page)?.values() ?? [],
    ];
    const kept = this.#articles.get(page);
    if (kept?.inputs.every((input, i) => input === inputs[i])) return kept.html;
    page.examples.forEach((example, i) => example.doubt = doubts[i]);
    const html = this.core.render(page);
    this.#articles.set(page, { inputs, html });
    return html;
  }

  async #ownFiles(): Promise<Files> {
    const parts = await Promise.all([
      this.#assets ??= assetFiles(),
      this.#branding ??= brandingFiles(this.core.settings),
    ]);
    return new Map(parts.flatMap((files) => [...files]));
  }

  #companionFiles(): Files {
    return this.#companions ??= companionFiles(
      this.core.book,
      this.core.settings,
    );
  }

  #searchFiles(): Promise<Files> {
    const index = async () => {
      const pages = [...this.core.book.pages.values()].filter(isIndexed);
      await this.core.prepare(pages);
      return await searchFiles(
        new Map(pages.map((page) => [
          htmlFile(page),
          searchable(this.viewOf(page), this.#article(page)),
        ])),
        exportPages(this.core.book),
        this.core.settings.cache,
      );
    };
    return this.#search ??= index();
  }
}

/** A page without its layout, which would take the indexer longer than its text. */
function searchable(view: View, article: string): string {
  const title = escape(view.title);
  return `<html lang="${view.site.lang}"><title>${title}</title><body>` +
    `<article data-pagefind-body data-pagefind-meta="kind:${view.kind}">` +
    `${view.needsHeading ? `<h1>${title}</h1>` : ""}${article}</article>`;
}
