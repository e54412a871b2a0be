/** The compiler for the browser, and all that it reads. */

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  CHECK_OPTIONS,
  DENO_OPTIONS,
} from "../../../doctest/rewrite/compiler_defaults.ts";
import { isFile, ownFile } from "../../settings/paths.ts";
import type { Project } from "../../settings/project.ts";
import { bundle } from "../esbuild.ts";
import type { Files } from "../files.ts";
import type { Declarations, Pack } from "./manifest.ts";
import { digest, stored } from "./stored.ts";

const FOLDER = "assets/types";
const TYPESCRIPT = fileURLToPath(import.meta.resolve("typescript"));

/** The files of `assets/types/`, for the modules that have these keys. */
export async function declarationFiles(
  keys: string[],
  project: Project,
  cache: string,
): Promise<Files> {
  const options = {
    ...DENO_OPTIONS,
    ...project.compilerOptions,
    ...CHECK_OPTIONS,
  };
  const [compiler, globals, { modules, packs }] = await Promise.all([
    stored(cache, "compiler", TYPESCRIPT, bundleCompiler),
    stored(
      cache,
      "globals",
      [Deno.version.deno, options.lib],
      () => gatherGlobals(options.lib as string[]),
    ),
    stored(
      cache,
      "packs",
      [keys, project],
      async () =>
        (await import("./packs.ts")).gatherPacks(keys, project, cache),
    ),
  ]);
  const files: Files = new Map();
  // The browser keeps these for good, so a name stands for one content.
  const add = (name: string, ending: string, text: string) => {
    const file = `${name}-${digest(text)}.${ending}`;
    files.set(`${FOLDER}/${file}`, text);
    return file;
  };
  const index: Declarations = {
    compiler: add("typescript", "js", compiler),
    globals: add("globals", "json", JSON.stringify(globals)),
    options,
    modules,
    packs: Object.fromEntries(
      Object.entries(packs)
        .map(([name, pack]) => [name, add(name, "json", JSON.stringify(pack))]),
    ),
  };
  return files.set(`${FOLDER}/index.json`, JSON.stringify(index));
}

async function bundleCompiler() {
  const { outputFiles: [{ text }] } = await bundle({
    entryPoints: [TYPESCRIPT],
    minify: true,
  });
  return { value: text, inputs: [TYPESCRIPT] };
}

/** The compiler's own declarations of `libs`, and Deno's. */
async function gatherGlobals(libs: string[]) {
  const timers = ownFile("site/output/library/timers.d.ts.txt");
  const value: Pack = {};
  const names = new Set(["esnext", ...libs.map((name) => name.toLowerCase())]);
  for (const name of names) {
    const file = join(dirname(TYPESCRIPT), `lib.${name}.d.ts`);
    // Those such as `deno.ns` are among Deno's.
    if (!isFile(file)) continue;
    const text = readFileSync(file, "utf8");
    // The web's comments weigh a quarter as much as the compiler.
    const isWeb = /^(dom|webworker)/.test(name);
    value[`/globals/${name}.d.ts`] = {
      text: isWeb ? text.replace(/\/\*\*.*?\*\//gs, "") : text,
    };
    for (const [, lib] of text.matchAll(/<reference lib="(.*?)"/g)) {
      names.add(lib);
    }
  }
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["types"],
  }).output();
  value["/globals/deno.d.ts"] = { text: new TextDecoder().decode(stdout) };
  value["/globals/timers.d.ts"] = { text: readFileSync(timers, "utf8") };
  return { value, inputs: [TYPESCRIPT, timers, import.meta.filename!] };
}
