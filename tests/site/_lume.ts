/** A model of Lume 3: the steps of a build that the plugins meet, in its order. */

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import markdownIt from "markdown-it";
import { parse } from "yaml";
import type { Data, Middleware, Page, Site } from "../../site/lume/site.ts";
import { filesUnder } from "../../site/settings/paths.ts";

type Step = (pages: Page[]) => unknown;
type Listener = { run: (event: object) => unknown; once?: boolean };

function pageOf(data: Data, path = "", ext = ""): Page & { data: Data } {
  const page = {
    src: { path, ext },
    data: { ...data } as Page["data"] & Data,
    get outputPath() {
      return decodeURIComponent(this.data.url).replace(/\/$/, "/index.html");
    },
  };
  page.data.page = page;
  return page;
}

function load(file: string): Promise<Data> {
  const text = readFileSync(file, "utf8");
  const [head = "", yaml = ""] = /^---\n([^]*?)---\n+/.exec(text) ?? [];
  return Promise.resolve({ ...parse(yaml), content: text.slice(head.length) });
}

/** Its pages are `.md` and `.html` files, and `_data.yml` is inherited. */
export class Lume implements Site {
  options = {
    location: new URL("http://localhost"),
    emptyDest: true,
    server: { middlewares: [] as Middleware[] },
    watcher: { include: [], ignore: [] },
  };
  /** The output folder. */
  written = new Map<string, string | Uint8Array>();
  layout = (content: unknown) =>
    `<!doctype html><meta charset="utf-8"><head></head><body>${content}</body>`;
  _data: Data = {};
  pages: Page[] = [];
  files = [];
  fs: Site["fs"] = { entries: new Map() };
  scopedData = new Map();
  source: Site["source"] = {
    ignored: new Set(),
    filters: [],
    data: new Map(),
    build: async () => [await this.#load("/", {}), []],
  };
  writer = {
    removeFiles: (paths: string[]) =>
      Promise.resolve(paths.forEach((path) => this.written.delete(path))),
  };
  formats: Site["formats"] = {
    search: (path) =>
      /\.md$/.test(path)
        ? { isPage: true, loader: load, engines: [this.#markdown] }
        : /\.html$/.test(path)
        ? { isPage: true, loader: load }
        : undefined,
  };
  renderer: Site["renderer"] = {
    helpers: new Map([["md", [(text) => markdownIt().render(`${text}`), {}]]]),
  };
  #markdown = {
    render: (text: unknown, _data?: Data, _filename?: string) =>
      markdownIt({ html: true }).render(`${text}`),
  };
  #listeners = new Map<string, Set<Listener>>();
  #generators: Data[] = [];
  #preprocessors: Step[] = [];
  #processors: Step[] = [];
  #root: string;

  constructor(root: string, location = "http://localhost") {
    this.#root = root;
    this.options.location = new URL(location);
  }

  root = (...path: string[]) => join(this.#root, ...path);
  src = this.root;
  url = (path: string) => posix.join(this.options.location.pathname, path);
  clear = () => Promise.resolve(this.written.clear());
  page = (data: Data) => this.#generators.push(data);
  preprocess = (_: "*", step: Step) => this.#preprocessors.push(step);
  process = (_: string[], step: Step) => this.#processors.push(step);
  filter: Site["filter"] = (name, helper) =>
    this.renderer.helpers.set(name, [helper, {}]);
  ignore = (what: string | ((path: string) => boolean)) =>
    typeof what === "string"
      ? this.source.ignored.add(`/${what}`)
      : this.source.filters.push(what);

  use(...plugins: ((site: Lume) => void)[]): this {
    plugins.forEach((plugin) => plugin(this));
    return this;
  }

  addEventListener: Site["addEventListener"] = (type, run, options) => {
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add({ run, ...options }));
  };

  getOrCreatePage(url: string): Promise<Page> {
    this.pages.push(pageOf({ url }));
    return Promise.resolve(this.pages.at(-1)!);
  }

  text(path: string): string {
    const content = this.written.get(path)!;
    return content instanceof Uint8Array
      ? new TextDecoder().decode(content)
      : content;
  }

  async build(): Promise<this> {
    await this.#tell("beforeBuild");
    if (this.options.emptyDest) await this.clear();
    await this.#make();
    return this;
  }

  async update(...files: string[]): Promise<void> {
    await this.#tell("beforeUpdate", { files: new Set(files) });
    await this.#make();
  }

  async #tell(type: string, event = {}): Promise<void> {
    for (const listener of this.#listeners.get(type) ?? []) {
      if (listener.once) this.#listeners.get(type)!.delete(listener);
      await listener.run(event);
    }
  }

  async #make(): Promise<void> {
    this.fs.entries.clear();
    for (const file of filesUnder(this.#root)) {
      for (let path = `/${file}`; path !== "/"; path = posix.dirname(path)) {
        const at = this.src(path);
        this.fs.entries.set(path, { path, getContent: (read) => read(at) });
      }
    }
    await this.#tell("afterLoad");
    const showsDrafts = Deno.env.get("LUME_DRAFTS") === "true";
    const [loaded] = await this.source.build();
    const own = loaded.filter(({ data }) => showsDrafts || !data.draft);
    for (const step of this.#preprocessors) await step(own);
    this.pages = [...own];
    const generated = this.#generators.flatMap(({ content, ...given }) =>
      [...(content as () => Iterable<Data>)()].map((data) =>
        pageOf({
          ...{ ...this.source.data.get("/"), ...given, ...data },
          url: encodeURI(data.url as string),
        })
      )
    );
    for (const step of this.#preprocessors) await step(generated);
    this.pages.push(...generated);
    for (const page of this.pages) page.content = this.#render(page);
    await this.#tell("afterRender");
    for (const step of this.#processors) await step([...this.pages]);
    await this.#tell("beforeSave");
    const paths = new Set<string>();
    for (const { outputPath, content } of this.pages) {
      if (paths.has(outputPath)) throw new Error(`Two pages at ${outputPath}`);
      paths.add(outputPath);
      this.written.set(outputPath, content!);
    }
  }

  /** The template engine knows `{{ name }}`, and `{{ name |> md }}`. */
  #render({ src, data }: Page): string {
    if (!src.ext) return data.content as string;
    const [md] = this.renderer.helpers.get("md")!;
    const text = `${data.content}`.replace(
      /\{\{ (\w+)( \|> md)? \}\}/g,
      (_, name, isMarkdown) => {
        const value = (data as Data)[name];
        return `${isMarkdown ? md.call({ data }, value) : value}`;
      },
    );
    return this.layout(
      src.ext === ".md"
        ? this.#markdown.render(text, data, src.path + src.ext)
        : text,
    );
  }

  async #load(folder: string, above: Data): Promise<Page[]> {
    const { entries } = this.fs;
    const file = posix.join(folder, "_data.yml");
    const inherited = {
      ...above,
      ...entries.has(file) && parse(readFileSync(this.src(file), "utf8")),
    };
    this.source.data.set(folder, inherited);
    const pages: Page[] = [];
    for (const path of entries.keys()) {
      if (
        posix.dirname(path) !== folder || /\/[._][^/]*$/.test(path) ||
        this.source.ignored.has(path) ||
        this.source.filters.some((filter) => filter(path))
      ) continue;
      const ext = posix.extname(path);
      if (!ext) pages.push(...await this.#load(path, inherited));
      if (!this.formats.search(path)) continue;
      const data = { ...inherited, ...await load(this.src(path)) };
      if (data.url === false) continue;
      const stem = path.slice(0, -ext.length);
      const url = encodeURI(data.url ?? stem.replace(/(\/index)?$/, "/"));
      pages.push(pageOf({ ...data, url }, stem, ext));
    }
    return pages;
  }
}

/** As `slugify_urls`: it changes addresses, and no link to them. */
export function slugify(site: Lume): void {
  site.preprocess("*", (pages) => {
    for (const { data } of pages) {
      data.url = decodeURI(data.url).toLowerCase().replace(/[ _]/g, "-");
    }
  });
}

/** As `multilanguage`: a page for each `lang`, under its name unless it is `en`. */
export function multilanguage(site: Lume): void {
  site.preprocess("*", (pages) => {
    const all = pages.flatMap(({ src, data }) =>
      [(data as Data).lang ?? "en"].flat().map((lang) => {
        const url = lang === "en" ? data.url : `/${lang}${data.url}`;
        return pageOf({ ...data, lang, url }, src.path, src.ext);
      })
    );
    pages.splice(0, pages.length, ...all);
  });
}

/** As `pagefind`, whose entry file here lists the pages that it would index. */
export function pagefind(site: Lume): void {
  site.process([".html"], async (pages) => {
    const has = (pattern: RegExp) => (page: Page) =>
      pattern.test(page.content as string);
    const marked = pages.filter(has(/<[^>]* data-pagefind-body/));
    const urls = (marked.length > 0 ? marked : pages)
      .filter((page) => !has(/<body data-pagefind-ignore/)(page))
      .map(({ data }) => data.url);
    const entry = await site.getOrCreatePage("/pagefind/pagefind-entry.json");
    entry.content = JSON.stringify(urls.sort());
  });
}

/** Runs `work` as under `lume --serve`. Tests share variables, so none is set. */
export async function serving(work: () => Promise<void>): Promise<void> {
  const { get } = Deno.env;
  Deno.env.get = (name) =>
    /^LUME_(LIVE_RELOAD|DRAFTS)$/.test(name) ? "true" : get(name);
  try {
    await work();
  } finally {
    Deno.env.get = get;
  }
}
