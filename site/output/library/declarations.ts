/** The compiler for the browser, and all that it reads. */

import { fileURLToPath } from "node:url";
import { Engine } from "../../../doctest/engine.ts";
import type { JsxOptions } from "../../render/example/jsx.ts";
import type { Project } from "../../settings/project.ts";
import { bundle } from "../esbuild.ts";
import type { Files } from "../files.ts";
import { gatherGlobals } from "./globals.ts";
import type { Declarations } from "./manifest.ts";
import { digest, stored } from "./stored.ts";

const FOLDER = "assets/types";
const TYPESCRIPT = fileURLToPath(import.meta.resolve("typescript"));

/** The files of `assets/types/`, for the modules that have these keys. */
export async function declarationFiles(
  keys: string[],
  project: Project,
  cache: string,
): Promise<Files> {
  await using engine = new Engine({});
  const setup = await engine.setupOf(project.root);
  const { options, ambientFiles, denoTypes } = setup;
  const [compiler, { globals, dom }, { modules, ambient, packs }] =
    await Promise.all([
      stored(cache, "compiler", TYPESCRIPT, bundleCompiler),
      stored(
        cache,
        "globals",
        [Deno.version.deno, options, denoTypes],
        () => gatherGlobals(setup, TYPESCRIPT, engine),
      ),
      stored(
        cache,
        "packs",
        [keys, project, options, ambientFiles],
        async () =>
          (await import("./packs.ts")).gatherPacks(keys, setup, project, cache),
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
    dom: add("dom", "json", JSON.stringify(dom)),
    // Options of other types name local paths, which mean nothing in a browser.
    options: Object.fromEntries(
      Object.entries(options)
        .filter(([name, value]) =>
          /boolean|number/.test(typeof value) || name.startsWith("jsx")
        ),
    ),
    modules,
    ambient,
    packs: Object.fromEntries(
      Object.entries(packs)
        .map(([name, pack]) => [name, add(name, "json", JSON.stringify(pack))]),
    ),
  };
  return files.set(`${FOLDER}/index.json`, JSON.stringify(index));
}

/** The project's options for JSX. */
export async function jsxOptions({ root }: Project): Promise<JsxOptions> {
  await using engine = new Engine({});
  return (await engine.setupOf(root)).options as JsxOptions;
}

async function bundleCompiler() {
  const { outputFiles: [{ text }] } = await bundle({
    entryPoints: [TYPESCRIPT],
    minify: true,
  });
  return { value: text, inputs: [TYPESCRIPT] };
}
