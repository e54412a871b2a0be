import { htmlFile, type Page } from "../../content/page.ts";
import type { Core } from "../../core.ts";
import { renderPages } from "../../eleventy.ts";
import { generate } from "../../generate.ts";
import { assetFiles } from "../../output/assets.ts";
import { companionFiles } from "../../output/companions.ts";
import type { Files } from "../../output/files.ts";
import { searchFiles } from "../../output/search.ts";
import type { Step } from "../../progress.ts";

/** The site in memory. After a change, a file is made when it is asked for. */
export class Preview {
  readonly #core: Core;
  /** Each page's HTML by file, with what it was made from. */
  readonly #pages = new Map<string, { inputs: string; html: string }>();
  #assets?: Files;
  #search?: Files;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(core: Core, files: Files) {
    this.#core = core;
    this.#assets = this.#search = files;
    for (const page of core.book.pages.values()) {
      this.#keep(page, files.get(htmlFile(page)) as string);
    }
  }

  /** Makes the whole site once. */
  static async open(core: Core, step: Step): Promise<Preview> {
    return new Preview(core, await generate(core, step));
  }

  /** Reads the book again. A `deep` change may show in any page or script. */
  refresh(deep: boolean): Promise<void> {
    return this.#inTurn(async () => {
      await this.#core.reload();
      this.#search = undefined;
      if (!deep) return;
      this.#assets = undefined;
      this.#pages.clear();
    });
  }

  /** The file at `path`, as a build would write it now. */
  read(path: string): Promise<string | Uint8Array | undefined> {
    return this.#inTurn(async () => {
      const { book, settings } = this.#core;
      const pages = [...book.pages.values()];
      const page = pages.find((page) => htmlFile(page) === path);
      if (page) return (await this.#render([page])).get(path);
      if (path.startsWith("pagefind/")) {
        this.#search ??= await searchFiles(await this.#render(pages));
        return this.#search.get(path);
      }
      const asset = path.startsWith("assets/") &&
        (this.#assets ??= new Map([
          ...await assetFiles(),
          ...await this.#core.library.files(),
        ])).get(path);
      return asset || companionFiles(book, settings).get(path);
    });
  }

  async #render(pages: Page[]): Promise<Map<string, string>> {
    const kept = (page: Page) => this.#pages.get(htmlFile(page));
    const stale = pages.filter((page) =>
      kept(page)?.inputs !== this.#inputs(page)
    );
    await this.#core.prepare(stale);
    const fresh = await renderPages(this.#core, stale);
    for (const page of stale) this.#keep(page, fresh.get(htmlFile(page))!);
    return new Map(pages.map((page) => [htmlFile(page), kept(page)!.html]));
  }

  #keep(page: Page, html: string): void {
    this.#pages.set(htmlFile(page), { inputs: this.#inputs(page), html });
  }

  #inputs(page: Page): string {
    return JSON.stringify([page.body, this.#core.viewOf(page)]);
  }

  /** The book must not be read again while a page is half made. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}
