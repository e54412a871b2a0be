/** Renders one page of Markdown, without a site around it. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Engine } from "../../doctest/engine/engine.ts";
import { readPage } from "../../doctest/project/read/page.ts";
import { BrowserLibrary } from "../../site/output/library/mod.ts";
import {
  type ApiLinks,
  parseDocument,
  Renderer,
} from "../../site/render/mod.ts";
import { Types } from "../../site/render/types/mod.ts";

/** A cache that lasts as long as the test. */
export function memoryCache() {
  const values = new Map<string, unknown>();
  return {
    get: <T>(key: string) => values.get(key) as T | undefined,
    set: <T>(key: string, value: T) => (values.set(key, value), value),
  };
}

/** A temporary folder of `files`. */
function folderOf(files: Record<string, string>) {
  const root = Deno.realPathSync(Deno.makeTempDirSync());
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return { root, [Symbol.dispose]: () => rmSync(root, { recursive: true }) };
}

interface Options {
  html?: boolean;
  checkedLanguages?: string[];
  api?: ApiLinks;
}

/** The page's HTML and faults. A relative address gets `/site/` before it. */
export async function rendered(body: string, options: Options = {}) {
  const { html, checkedLanguages, api } = options;
  using folder = folderOf({ "page.md": body });
  const { root } = folder;
  await using runner = new Engine({ root });
  const renderer = new Renderer({
    runner,
    cache: memoryCache(),
    library: new BrowserLibrary({
      root,
      name: "nothing",
      modules: {},
      declarations: {},
      gaps: [],
    }, root),
    checkedLanguages,
  });
  const read = readPage(join(root, "page.md"));
  const page = {
    file: "page.md",
    folder: root,
    document: parseDocument(body, { html }),
    examples: read.examples,
    origins: read.examples.map((example) => ({ page: read, example })),
  };
  const resolve = (to: string) => /^(#|\w+:)/.test(to) ? to : `/site/${to}`;
  const problems = await renderer.prepare([page]);
  const again = () => renderer.render(page, resolve, api);
  return { html: again(), again, problems, document: page.document };
}

/** For each example in `paths` of a project: `name → remark` for each remark. */
export async function remarks(
  files: Record<string, string>,
  paths: string[],
  { loose = false } = {},
): Promise<string[][]> {
  using folder = folderOf(files);
  await using runner = new Engine({ root: folder.root, loose });
  const origins = paths.flatMap((path) => {
    const page = readPage(join(folder.root, path), { loose });
    return page.examples.map((example) => ({ page, example }));
  });
  const types = new Types(runner, memoryCache());
  await types.prepare(origins);
  return origins.map((origin) => {
    const { hovers, errors } = types.of(origin);
    return [...hovers, ...errors].map(({ start, end, text, docs }) =>
      `${origin.example.code.slice(start, end)} → ${text}${
        docs ? ` // ${docs}` : ""
      }`
    );
  });
}

/** What the first group of `pattern` matches, each time. */
export function found(html: string, pattern: RegExp): string[] {
  return [...html.matchAll(pattern)].map((match) => match[1]);
}
