import type { MarkdownIt } from "markdown-it";
import type { Export } from "./content/api/model.ts";
import { type Book, loadBook } from "./content/book.ts";
import { destination } from "./content/links.ts";
import { href, type Page } from "./content/page.ts";
import { type View, viewOf } from "./content/view.ts";
import { Cache, fingerprint } from "./cache.ts";
import { createHighlight, type Highlight } from "./render/code/highlight.ts";
import { BrowserLibrary } from "./output/library/mod.ts";
import { Types } from "./render/code/types.ts";
import { programOf } from "./render/example/source.ts";
import { bookPlugin } from "./render/markdown/plugin.ts";
import type { Advance } from "./progress.ts";
import type { Settings } from "./settings.ts";
import { SiteError } from "./site_error.ts";

/** All that must be made anew when the library changes. */
interface Library {
  fingerprint: string;
  exports: Export[];
  cache: Cache;
  highlight: Highlight;
  types: Types;
  library: BrowserLibrary;
}

/** The site, as a generator needs it: pages, their data and a plugin. */
export class Core {
  readonly settings: Settings;
  #library!: Library;
  #book!: Book;

  private constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Reads the book and the library. */
  static async open(settings: Settings): Promise<Core> {
    const core = new Core(settings);
    await core.reload();
    return core;
  }

  get book(): Book {
    return this.#book;
  }

  /** For markdown-it. The page's `view` must be in the `env` or its `data`. */
  readonly plugin: (md: MarkdownIt) => void = bookPlugin({
    tools: () => this.#library,
    resolver: (env) => (target) => {
      const { view } = (env.data ?? env) as { view: View };
      const to = destination(this.settings.source, view.path, target);
      if (!to || target.startsWith("#")) return target;
      const route = this.book.pages.get(to.path)?.route ?? to.path;
      return href(view.base, route) + (to.outside ? "" : to.hash);
    },
  });

  /** Reads again what may have changed. */
  async reload(): Promise<void> {
    const current = fingerprint(this.settings.library);
    if (current !== this.#library?.fingerprint) {
      this.#library = await openLibrary(this.settings, current);
    }
    this.#book = loadBook(this.settings, this.#library.exports, this.#book);
  }

  /** Throws if a link is broken or the navigation is wrong. */
  assertSound(): void {
    const { problems } = this.book;
    if (problems.length > 0) throw new SiteError(problems.join("\n"));
  }

  /** Finds the types in the pages' examples, which the plugin needs. */
  async prepare(pages: Page[], advance: Advance = () => {}): Promise<void> {
    const programs = pages.flatMap(({ examples }) => examples)
      .filter(({ flags }) => !flags.ignore).map(programOf);
    await this.#library.types.prepare(programs, advance);
    await this.library.prepare(
      [...this.book.pages.values()].map((page) => ({ ...page, folder: "." })),
    );
  }

  get library(): BrowserLibrary {
    return this.#library.library;
  }

  /** Loads the compiler now, so that the first change does not wait for it. */
  warmUp(): Promise<void> {
    return this.#library.types.warmUp();
  }

  /** What the layouts need for a page. */
  viewOf(page: Page): View {
    return viewOf(page, this.book, this.settings);
  }

  /** Keeps the slow results for the next build. */
  saveCache(): void {
    this.#library.cache.save();
  }
}

async function openLibrary(
  settings: Settings,
  fingerprint: string,
): Promise<Library> {
  const cache = new Cache(settings.cache, fingerprint);
  // The compiler is slow to load, and a warm cache does without it.
  const exports = cache.get<Export[]>("exports") ?? cache.set(
    "exports",
    await (await import("./content/api/exports.ts")).readExports(
      settings.library,
    ),
  );
  const highlight = await createHighlight(cache);
  const types = new Types(settings, cache);
  const library = new BrowserLibrary(settings.project, settings.cache);
  return { fingerprint, exports, cache, highlight, types, library };
}
