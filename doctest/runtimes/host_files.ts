/** Gets the host's own code into a form that a runtime can load. */

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../core/usage_error.ts";
import type { Processes } from "../project/system/processes.ts";

/** Takes the types out of one of the runner's own files. */
export type Strip = (text: string) => Promise<string>;

/** The runner's own folder. The package ships it as JavaScript. */
export const RUNNER: URL = new URL("..", import.meta.url);

/** The name of the folder of a copy. */
export const HOST_COPY = "scalinata-host";

const ENDING = extname(import.meta.url);
const IMPORT = /(?<=^(?:import|export)\b[^"\n]*")(\.[^"]*)\.[jt]s(?=")/gm;

/** The URL of a module of the runner's. `name` is from its folder, with no ending. */
export function ownModule(name: string): URL {
  return new URL(name + ENDING, RUNNER);
}

/** By path from the runner's folder, the JavaScript of a module and of all that it imports. */
export async function hostFiles(
  name: string,
  strip: Strip,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  async function add(url: URL): Promise<void> {
    const path = url.href.slice(RUNNER.href.length).replace(/ts$/, "js");
    if (files.has(path)) return;
    files.set(path, "");
    const text = await textAt(url);
    const code = ENDING === ".ts" ? await strip(text) : text;
    files.set(path, code.replace(IMPORT, "$1.js"));
    const imports = [...code.matchAll(IMPORT)];
    await Promise.all(imports.map(([found]) => add(new URL(found, url))));
  }
  await add(ownModule(name));
  return files;
}

/** The `file:` URL of a module as JavaScript. If need be, it is a temporary copy. */
export async function hostOnDisk(
  name: string,
  strip: Strip,
  processes: Processes,
): Promise<URL> {
  if (RUNNER.protocol === "file:" && ENDING === ".js") return ownModule(name);
  const files = await hostFiles(name, strip);
  files.set("package.json", '{ "type": "module" }');
  const top = join(processes.temporaryFolder(), randomName(), HOST_COPY);
  for (const [path, code] of files) {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), code);
  }
  return pathToFileURL(join(top, `${name}.js`));
}

/** One runtime's copy must not be written while another's is read. */
function randomName(): string {
  return crypto.randomUUID().slice(0, 8);
}

async function textAt(url: URL): Promise<string> {
  if (url.protocol === "file:") return readFileSync(url, "utf8");
  const response = await fetch(url);
  if (response.ok) return await response.text();
  throw new UsageError(`Cannot fetch ${url}: ${response.status}`);
}
