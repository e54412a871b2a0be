/** Renders one page of Markdown, without a site around it. */

import { tmpdir } from "node:os";
import { parseMarkdown } from "../../doctest/parse/mod.ts";
import { type LinkOf, parseDocument, Renderer } from "../../site/render/mod.ts";

/** A cache that lasts as long as the test. */
export function memoryCache() {
  const values = new Map<string, unknown>();
  return {
    get: <T>(key: string) => values.get(key) as T | undefined,
    set: <T>(key: string, value: T) => (values.set(key, value), value),
  };
}

interface Options {
  html?: boolean;
  checkedLanguages?: string[];
  linkOf?: LinkOf;
}

/** The page's HTML and faults. A relative address gets `/site/` before it. */
export async function rendered(body: string, options: Options = {}) {
  const { html, checkedLanguages, linkOf } = options;
  const root = tmpdir();
  const renderer = new Renderer({
    project: { root, name: "nothing", modules: {} },
    cache: memoryCache(),
    cacheFolder: root,
    checkedLanguages,
  });
  const document = parseDocument(body, { html });
  const { examples } = parseMarkdown(body);
  const page = { file: "page.md", folder: root, document, examples };
  const resolve = (to: string) => /^(#|\w+:)/.test(to) ? to : `/site/${to}`;
  try {
    const problems = await renderer.prepare([page]);
    const again = () => renderer.render(page, resolve, { linkOf });
    return { html: again(), again, problems, document };
  } finally {
    await renderer.close();
  }
}

/** What the first group of `pattern` matches, each time. */
export function found(html: string, pattern: RegExp): string[] {
  return [...html.matchAll(pattern)].map((match) => match[1]);
}
