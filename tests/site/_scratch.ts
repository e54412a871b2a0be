/** Small books in temporary folders, and ways to build them. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Core } from "../../site/core.ts";
import { generate } from "../../site/generate.ts";
import type { Files } from "../../site/output/files.ts";
import { quietly } from "../../site/progress.ts";
import { readSettings, root } from "../../site/settings.ts";

/** A page, in which `~~~` saves escaping backticks. Its body is on line 8. */
export function page(title: string, body = ""): string {
  return `---\ntitle: ${title}\ndescription: About ${title}.\n---\n\n` +
    `# ${title}\n\n${body.trim()}\n`;
}

const LIBRARY = `/**
 * Doubles a number.
 *
 * @example
 * ~~~ts
 * 2 * 2; // => 4
 * ~~~
 */
export function twice(n: number): number {
  return n * 2;
}
`;

/** A book of the given pages, with a home page and a library of one function. */
export class Scratch {
  readonly folder: string = Deno.realPathSync(Deno.makeTempDirSync());
  readonly flags: string[] = Object.entries({
    source: "docs",
    contents: "contents.json",
    library: "lib",
    output: "out",
    cache: "cache",
  }).map(([flag, path]) => `--${flag}=${this.path(path)}`);

  constructor(pages: Record<string, string>, listed = Object.keys(pages)) {
    const contents = [{ title: "Guide", summary: "All of it.", pages: listed }];
    this.write("contents.json", JSON.stringify(contents, null, 2));
    this.write("lib/mod.ts", 'export * from "./guide/twice.ts";\n');
    this.write("lib/guide/twice.ts", LIBRARY);
    this.write("docs/index.md", page("Home"));
    for (const [path, text] of Object.entries(pages)) {
      this.write(`docs/${path}`, text);
    }
  }

  path(path: string): string {
    return join(this.folder, path);
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), text);
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Starts `deno task build` or `serve`, with its outputs piped. */
export function start(
  command: "build" | "serve",
  flags: string[],
): Deno.ChildProcess {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", `site/commands/${command}.ts`, ...flags],
    cwd: root,
    env: { NO_COLOR: "1", SITE_URL: "", BASE_PATH: "" },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** A site in memory. */
export interface Site {
  core: Core;
  files: Files;
  base: string;
}

/** Makes a site as a build does, but without running the examples. */
export async function makeSite(flags: string[]): Promise<Site> {
  const core = await Core.open(readSettings(flags, {}));
  const { base } = core.settings;
  return { core, base, files: await generate(core, quietly) };
}

/** Calls `make` when its result is first wanted, and only then. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
