/** Small books in temporary folders, and ways to build them. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NO_API } from "../../site/content/api/model.ts";
import { loadBook } from "../../site/content/book.ts";
import { readSources } from "../../site/content/sources.ts";
import { Core } from "../../site/core.ts";
import type { Files } from "../../site/output/files.ts";
import { Output } from "../../site/output/mod.ts";
import { readFlags } from "../../site/settings/flags.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { ownFile } from "../../site/settings/paths.ts";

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

/** A temporary folder of the given files. */
export class Folder {
  readonly folder: string = Deno.realPathSync(Deno.makeTempDirSync());

  constructor(files: Record<string, string | object> = {}) {
    for (const [path, text] of Object.entries(files)) this.write(path, text);
  }

  path(path: string): string {
    return join(this.folder, path);
  }

  /** An object is written as JSON. */
  write(path: string, text: string | object): void {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(
      this.path(path),
      typeof text === "string" ? text : JSON.stringify(text, null, 2),
    );
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** A book of the given pages, with a home page and a library of one function. */
export class Scratch extends Folder {
  readonly flags: string[] = Object.entries({
    source: "docs",
    contents: "contents.json",
    library: "lib",
    output: "out",
    cache: "cache",
  }).map(([flag, path]) => `--${flag}=${this.path(path)}`);

  constructor(pages: Record<string, string>, listed = Object.keys(pages)) {
    super();
    const contents = [{ title: "Guide", summary: "All of it.", pages: listed }];
    this.write("contents.json", contents);
    this.write("lib/mod.ts", 'export * from "./guide/twice.ts";\n');
    this.write("lib/guide/twice.ts", LIBRARY);
    this.write("docs/index.md", page("Home"));
    for (const [path, text] of Object.entries(pages)) {
      this.write(`docs/${path}`, text);
    }
  }
}

const CLI = [`--config=${ownFile("deno.json")}`, ownFile("site/cli.ts")];

/** Starts `build` or `serve`, with its outputs piped. */
export function start(
  command: "build" | "serve",
  flags: string[],
  cwd: string = ownFile("."),
): Deno.ChildProcess {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", ...CLI, command, ...flags],
    cwd,
    env: { NO_COLOR: "1", SITE_URL: "", BASE_PATH: "" },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Builds by the command, and gives its exit code and all that it said. */
export async function build(flags: string[], cwd?: string) {
  const { code, stdout, stderr } = await start("build", flags, cwd).output();
  const words = [stdout, stderr].map((x) => new TextDecoder().decode(x));
  return { code, said: words.join("") };
}

/** The pages of a project, without its library's. */
export function bookOf(cwd: string, flags: string[] = []) {
  const settings = readSettings({ ...readFlags(flags, {}), cwd });
  return loadBook(settings, readSources(settings), NO_API);
}

/** A site in memory. */
export interface Site {
  core: Core;
  files: Files;
  base: string;
}

/** Makes a site as a build does, but without running the examples. */
export async function makeSite(
  flags: string[],
  cwd = ownFile("."),
): Promise<Site> {
  const core = await Core.open(readSettings({ ...readFlags(flags, {}), cwd }));
  try {
    const files = await new Output(core).all();
    core.saveCache();
    return { core, files, base: core.settings.base };
  } finally {
    await core.close();
  }
}

/** Calls `make` when its result is first wanted, and only then. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
