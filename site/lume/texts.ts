/** Notes the Markdown that Lume renders, after any template engine before it. */

import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Text } from "./messages.ts";
import type { Data, Engine, Page, Site } from "./site.ts";

const ENDINGS = [".md", ".markdown", ".mdx"];
const FRONT_MATTER = /^\uFEFF?(---|\+\+\+).*\r?\n(?:.*\r?\n)*?\1.*\r?\n/;

/** Markdown with a fence in it, as it reached an engine or the `md` filter. */
interface Seen {
  text: string;
  /** From Lume's source folder. The filter is told of none. */
  filename?: string;
}

/** The Markdown of each page, whichever plugin renders it. */
export class Texts {
  readonly #site: Site;
  readonly #seen = new WeakMap<Page, Seen[]>();

  /** Every plugin must have been added. */
  constructor(site: Site) {
    this.#site = site;
    const engines = ENDINGS.flatMap((ending) =>
      site.formats.search(ending)?.engines?.[0] ?? []
    );
    for (const engine of new Set(engines)) this.#listenTo(engine);
    const [md] = site.renderer.helpers.get("md") ?? [];
    if (!md) return;
    const note = this.#note.bind(this);
    site.filter("md", function (text, ...rest) {
      note(text, this?.data);
      return md.call(this, text, ...rest);
    });
  }

  /** The texts of `pages`. Pages that have the same one share its object. */
  of(pages: Page[]): Map<Page, Text[]> {
    const own = pages.flatMap((page) => this.#seen.get(page) ?? [])
      .filter(({ filename }) => filename !== undefined);
    // A list of posts shows the start of each, which is checked where it belongs.
    const isExcerpt = ({ text, filename }: Seen) =>
      filename === undefined && own.some((other) => other.text.includes(text));
    const byName = new Map<string, Map<string, Text>>();
    const textOf = (page: Page, { text, filename }: Seen): Text => {
      const file = this.#fileOf(page, filename);
      const versions = byName.get(file) ?? new Map<string, Text>();
      byName.set(file, versions);
      if (!versions.has(text)) {
        versions.set(text, {
          // A template can give one file several texts, as for each language.
          path: versions.size === 0
            ? file
            : file.replace(/\.\w+$/, `[${versions.size + 1}]$&`),
          // With these lines, a failure names the line of the file.
          text: headOf(file, text).replace(/[^\n]/g, "") + text,
        });
      }
      return versions.get(text)!;
    };
    return new Map(pages.map((page) => [
      page,
      (this.#seen.get(page) ?? []).filter((seen) => !isExcerpt(seen))
        .map((seen) => textOf(page, seen)),
    ]));
  }

  #listenTo(engine: Engine): void {
    const render = engine.render.bind(engine);
    engine.render = (content, data, filename) => {
      this.#note(content, data, filename ?? "");
      return render(content, data, filename);
    };
  }

  #note(text: unknown, data?: Data, filename?: string): void {
    const page = data?.page as Page | undefined;
    if (!page || data!.checkExamples === false) return;
    if (typeof text !== "string" || !/```|~~~/.test(text)) return;
    this.#seen.set(page, [...this.#seen.get(page) ?? [], { text, filename }]);
  }

  /** A Markdown file's path, in a folder that is there for imports to start from. */
  #fileOf({ src, outputPath }: Page, filename?: string): string {
    const name = filename || src.path + src.ext || outputPath;
    const isMarkdown = ENDINGS.some((ending) => name.endsWith(ending));
    const path = isMarkdown ? name : `${name}.md`;
    return existsSync(dirname(this.#site.src(path)))
      ? this.#site.src(path)
      : this.#site.src(path.slice(1).replaceAll("/", "-"));
  }
}

/** What Lume took off the file's top. */
function headOf(file: string, text: string): string {
  const source = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (source.endsWith(text)) return source.slice(0, -text.length);
  const [matter = ""] = FRONT_MATTER.exec(source) ?? [];
  const [blanks] = /^(?:[ \t]*\r?\n)*/.exec(source.slice(matter.length))!;
  return /^\s*\n/.test(text) ? matter : matter + blanks;
}
