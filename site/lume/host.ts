/** In the builder's process: what Lume has decided about the project's pages. */

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { decode } from "../../doctest/engine.ts";
import { readFrontMatter } from "../content/front_matter.ts";
import type { Host } from "../settings/options.ts";
import { isWithin } from "../settings/paths.ts";
import type { Places } from "./messages.ts";
import { routeFrom } from "./places.ts";

/** Answers from what the plugin last sent. */
export class LumeHost implements Host {
  #prefix = "/";
  #showsDrafts = false;
  #ignored: string[] = [];
  #urls = new Map<string, string | boolean>();
  #moves = new Map<string, string>();
  #origins = new Map<string, string>();

  /** To ignore the whole folder of pages, `source`, only keeps Lume out of it. */
  follow(
    { prefix, showsDrafts, ignored, pages }: Places,
    source: string,
  ): void {
    this.#prefix = prefix;
    this.#showsDrafts = showsDrafts;
    this.#ignored = ignored.filter((path) => !isWithin(path, source));
    this.#urls = new Map(pages);
  }

  /** Takes the moves that Lume's other plugins have made. */
  move(routes: [from: string, to: string][]): void {
    this.#moves = new Map(routes);
    this.#origins = new Map(routes.map(([from, to]) => [to, from]));
  }

  /** A page's route before those moves. */
  before(route: string): string {
    return this.#origins.get(route) ?? route;
  }

  /** The Markdown files that there is a decision on. */
  get files(): string[] {
    return [...this.#urls.keys()];
  }

  publishes(file: string): boolean {
    return !this.#ignored.some((path) => isWithin(path, file)) &&
      this.#urlOf(file) !== false;
  }

  routeOf(usual: string, file?: string): string {
    const url = file && this.#urlOf(file);
    const route = typeof url !== "string" ? usual : routeFrom(
      this.#prefix,
      (url.startsWith("/") ? url : posix.join(this.#prefix, usual, "..", url))
        .replace(/\/index\.html$/, "/"),
    );
    return this.#moves.get(route) ?? route;
  }

  /** A file that Lume does not load has only its front matter to go by. */
  #urlOf(file: string): string | boolean {
    if (!this.#urls.has(file)) {
      const { draft, url } = frontMatterOf(file);
      const isOut = url === false || draft && !this.#showsDrafts;
      this.#urls.set(file, !isOut && (typeof url === "string" ? url : true));
    }
    return this.#urls.get(file)!;
  }
}

function frontMatterOf(file: string): Record<string, unknown> {
  try {
    return readFrontMatter(decode(readFileSync(file)).text, file).matter;
  } catch {
    // Reading the page says what is wrong.
    return {};
  }
}
