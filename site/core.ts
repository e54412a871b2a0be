/** The site's pages as they now are, and the tools that make their HTML. */

import { dirname } from "node:path";
import { Engine } from "../doctest/engine.ts";
import { builderDigest, Cache, makeCacheFolder } from "./cache.ts";
import { loadApi } from "./content/api/mod.ts";
import type { Api } from "./content/api/model.ts";
import { apiLinks } from "./content/api/names.ts";
import { type Book, loadBook } from "./content/book.ts";
import type { Page } from "./content/page.ts";
import { readSources, type Sources } from "./content/sources.ts";
import { changedFiles, type Stamps, stampsOf } from "./content/stamps.ts";
import { Dependencies } from "./dependencies.ts";
import { BrowserLibrary } from "./output/library/mod.ts";
import { Renderer } from "./render/mod.ts";
import type { Settings } from "./settings/mod.ts";

/** It is part of the page's own HTML, so that any layout shows it. */
const DRAFT_NOTICE = '<div class="alert alert-warning draft" role="note">' +
  '<p class="alert-title">Draft</p><p>A build leaves this page out.</p></div>\n';

/** All that must be made anew when the library or the settings change. */
interface Tools {
  api: Api;
  /** Of the files that the API was read from, and that fences include. */
  stamps: Stamps;
  dependencies: Dependencies;
  cache: Cache;
  runner: Engine;
  renderer: Renderer;
  library: BrowserLibrary;
  /** The faults of each page that has been prepared. */
  faults: WeakMap<Page, string[]>;
}

/** One state of the project. A change gives a new one, which shares the rest. */
export class Core {
  readonly settings: Settings;
  readonly book: Book;
  readonly #tools: Tools;
  #bundling?: Promise<void>;

  private constructor(settings: Settings, book: Book, tools: Tools) {
    this.settings = settings;
    this.book = book;
    this.#tools = tools;
  }

  /** Reads the pages and the library. Closing the core ends `runner`. */
  static async open(
    settings: Settings,
    sources: Sources = readSources(settings),
    runner: Engine = new Engine(settings.runner),
  ): Promise<Core> {
    makeCacheFolder(settings.cache);
    const api = await loadApi(settings);
    const book = loadBook(settings, sources, api);
    const { project, checkedLanguages } = settings;
    const cache = new Cache(settings.cache, builderDigest());
    const included = [...sources.checked.values()]
      .flatMap(({ examples }) => examples)
      .flatMap(({ included }) => included?.path ?? []);
    const library = new BrowserLibrary(project, settings.cache);
    return new Core(settings, book, {
      ...{ api, cache, library, runner },
      stamps: stampsOf([...api.files, ...included]),
      renderer: new Renderer({ runner, cache, library, checkedLanguages }),
      dependencies: new Dependencies(),
      faults: new WeakMap(),
    });
  }

  /**
   * The project as it now is. If more than pages have changed, that has tools
   * and a runner of its own.
   */
  async reread(readSettings: () => Settings): Promise<Core> {
    const { settings, book } = this;
    const { stamps, api } = this.#tools;
    const sources = readSources(settings, book.sources);
    const changes = [
      ...changedFiles(book.sources.code, sources.code),
      ...changedFiles(stamps, stampsOf(stamps.keys())),
    ];
    if (changes.length === 0 && !this.dependencies.hasChanged) {
      const next = loadBook(settings, sources, api, book);
      return new Core(settings, next, this.#tools);
    }
    return await Core.open(readSettings());
  }

  get runner(): Engine {
    return this.#tools.runner;
  }

  get dependencies(): Dependencies {
    return this.#tools.dependencies;
  }

  get library(): BrowserLibrary {
    return this.#tools.library;
  }

  /** Every file of the project that the pages are made from. */
  get inputs(): string[] {
    const { sources, pages, attachments } = this.book;
    return [
      ...sources.code.keys(),
      ...this.#tools.stamps.keys(),
      ...[...pages.values()].flatMap(({ sourceFile }) => sourceFile ?? []),
      ...attachments.values(),
    ];
  }

  /** What stops a build, as far as the pages have been prepared. */
  get problems(): string[] {
    const { pages, problems } = this.book;
    const { faults } = this.#tools;
    return [
      ...problems,
      ...[...pages.values()].flatMap((page) => faults.get(page) ?? []),
    ];
  }

  /** Finds the pages' types and draws their diagrams, unless that is done. */
  async prepare(pages: Page[]): Promise<void> {
    const { renderer, library, faults } = this.#tools;
    const fresh = pages.filter((page) => !faults.has(page));
    const forTools = (page: Page) => this.#forTools(page);
    this.#bundling ??= library.prepare(
      [...this.book.pages.values()].map(forTools),
    );
    const [found] = await Promise.all([
      renderer.prepare(fresh.map(forTools)),
      this.#bundling,
    ]);
    for (const page of fresh) {
      faults.set(page, found.filter((x) => x.startsWith(`${page.file}:`)));
    }
  }

  /** The HTML of a prepared page's own text. */
  render(page: Page): string {
    const addresses = this.book.addresses.get(page);
    const notice = page.isUnpublished ? DRAFT_NOTICE : "";
    return notice + this.#tools.renderer.render(
      this.#forTools(page),
      (target) => addresses?.get(target) ?? target,
      apiLinks(page, this.book, this.settings),
    );
  }

  /** Keeps the slow results for the next build. */
  saveCache(): void {
    this.#tools.cache.save();
  }

  /** Stops the compiler, and any example that is running. */
  close(): Promise<void> {
    return this.#tools.runner[Symbol.asyncDispose]();
  }

  #forTools(page: Page): Page & { folder: string } {
    const { sourceFile } = page;
    const folder = sourceFile ? dirname(sourceFile) : this.settings.source;
    return { ...page, folder };
  }
}
