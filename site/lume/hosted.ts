/** In the builder's process: checks a Lume site's own Markdown, and makes its cards. */

import { basename, dirname, join } from "node:path";
import type { Token } from "markdown-it";
import {
  ancestors,
  Engine,
  exclusionsOf,
  isExcluded,
  type Page,
} from "../../doctest/engine.ts";
import { mdxRows } from "../../doctest/core/parse/mdx.ts";
import { Cache, makeCacheFolder } from "../cache.ts";
import { Checks } from "../checks.ts";
import { exampleFiles } from "../output/assets.ts";
import type { Files } from "../output/files.ts";
import { BrowserLibrary, type PageExamples } from "../output/library/mod.ts";
import { exampleProgram } from "../render/example/program.ts";
import { findBlocks, isShown } from "../render/fences/blocks.ts";
import { solutionStretch } from "../render/fences/exercises.ts";
import { parseDocument, Renderer, type RenderPage } from "../render/mod.ts";
import type { Settings } from "../settings/mod.ts";
import type { Fence, Text } from "./messages.ts";

/** It holds for as long as nothing but Markdown changes. */
export class Hosted {
  readonly settings: Settings;
  /** Every page that has been seen: Lume may render only some in an update. */
  readonly #imports: Map<string, PageExamples>;
  readonly #runner: Engine;
  readonly #checks = new Checks();
  readonly #cache: Cache;
  readonly #pages = new Map<string, { text: string; page: Page }>();
  #library?: BrowserLibrary;
  #assets?: Promise<Files>;

  constructor(settings: Settings, signal: AbortSignal, last?: Hosted) {
    makeCacheFolder(settings.cache);
    this.settings = settings;
    this.#runner = new Engine(settings.runner, signal);
    // It is never saved, since any file of the site may be imported.
    this.#cache = new Cache(settings.cache, "hosted");
    this.#imports = last ? last.#imports : new Map();
    this.#assets = last ? last.#assets : undefined;
  }

  /** Each text's fences, and the files that their cards need. */
  async render(
    texts: Text[],
    isLive: boolean,
  ): Promise<{ fences: Fence[][]; files: Files }> {
    const pages = texts.map((text) => this.#read(text));
    const checked = new Map(
      pages.flatMap((page) => page ? [[page.path, page]] : []),
    );
    const { settings } = this;
    if (isLive) await this.#checks.changed({ checked }, this.#runner);
    else if (checked.size > 0) {
      await this.#checks.all({ checked }, settings, this.#runner);
    }
    const shown = pages.map((page) =>
      page?.examples.some(isShown) ? this.#forRenderer(page) : undefined
    );
    const all = shown.filter((page) => page !== undefined);
    if (all.length === 0) {
      return { fences: texts.map(() => []), files: new Map() };
    }
    for (const page of all) this.#imports.set(page.file, page);
    const library = this.#libraryFor([...this.#imports.values()]);
    const renderer = new Renderer({
      ...{ runner: this.#runner, cache: this.#cache, library },
    });
    const [assets] = await Promise.all([
      this.#assets ??= exampleFiles(),
      library.prepare([...this.#imports.values()]),
      renderer.prepare(all.map((page) => only(page, exampleTokens(page)))),
    ]);
    return {
      fences: shown.map((page) => page ? fencesOf(page, renderer) : []),
      files: new Map([...assets, ...await library.files()]),
    };
  }

  /** Stops the compiler, and any example that is running. */
  close(): Promise<void> {
    this.#checks.forget();
    return this.#runner[Symbol.asyncDispose]();
  }

  /** Nothing, for a page that the settings exclude. */
  #read({ path: file, text }: Text): Page | undefined {
    const path = join(Deno.realPathSync(dirname(file)), basename(file));
    const { runner, project } = this.settings;
    const list = exclusionsOf(
      runner.exclude ?? [],
      runner.root ?? project.root,
    );
    const verdicts = ancestors(path).map((at) => isExcluded(at, list));
    if (verdicts.find((verdict) => verdict !== undefined)) return undefined;
    const known = this.#pages.get(path);
    if (known?.text === text) return known.page;
    const page = this.#runner.read(path, text);
    // Examples meet the library's source, as they do in the browser.
    page.aliases = { ...page.aliases, ...project.modules };
    this.#pages.set(path, { text, page });
    return page;
  }

  #forRenderer(page: Page): RenderPage {
    const origins = page.examples.map((example) => ({ page, example }));
    for (const origin of origins) {
      Object.assign(origin.example, { doubt: this.#checks.doubtOf(origin) });
    }
    return {
      file: page.name,
      folder: dirname(page.path),
      document: parseDocument(commonMarkOf(page)),
      examples: page.examples,
      origins,
    };
  }

  /** A site's `main.ts` may be its server: it is published only if imported. */
  #libraryFor(pages: PageExamples[]): BrowserLibrary {
    const { project, cache } = this.settings;
    const isImported = pages.flatMap(({ examples }) => examples.filter(isShown))
      .flatMap((example) => exampleProgram(example).imports)
      .some((specifier) => Object.hasOwn(project.modules, specifier));
    if (this.#library && isImported === (this.#library.project === project)) {
      return this.#library;
    }
    return this.#library = new BrowserLibrary(
      isImported ? project : { ...project, modules: {} },
      cache,
    );
  }
}

/** A page's text with the fences that the runner finds in it. */
function commonMarkOf({ path, source: { text } }: Page): string {
  return /\.mdx$/i.test(path)
    ? mdxRows(text.split(/\r\n?|\n/)).join("\n")
    : text;
}

/** Each example is rendered as a page of its own fence, so no prose is. */
function fencesOf(page: RenderPage, renderer: Renderer): Fence[] {
  const { tokens } = page.document;
  const blocks = [...findBlocks(tokens, page.examples)]
    .filter(([{ type }]) => type === "fence");
  /** Solutions that the author has not folded. Their exercise's card does. */
  const taken = new Set<Token>();
  return blocks.map(([token, { code, line, example, isOutput }]) => {
    const fence = { code, place: `${page.file}:${line}` };
    if (isOutput || taken.has(token)) return { ...fence, card: "" };
    if (!isShown(example)) return fence;
    const own = [token];
    const [solution] = blocks.find(([, x]) =>
      x.example?.exercise === example
    ) ??
      [];
    if (solution) {
      const at = tokens.indexOf(solution);
      if (solutionStretch(tokens, tokens.indexOf(token), at).start === at) {
        own.push(solution);
        taken.add(solution);
      }
    }
    const html = renderer.render(only(page, own), (target) => target);
    return { ...fence, card: `<div class="scalinata">${html}</div>` };
  });
}

function exampleTokens({ document, examples }: RenderPage): Token[] {
  return [...findBlocks(document.tokens, examples)]
    .filter(([, { example }]) => isShown(example)).map(([token]) => token);
}

function only(page: RenderPage, tokens: Token[]): RenderPage {
  return { ...page, document: { ...page.document, tokens } };
}
