/** Makes the module of a local file that examples import. */

import type { Transpiler } from "../../project/checker.ts";
import type { Files, LinkedFile } from "../../project/imports/graph.ts";
import type { Setup } from "../../project/imports/setup.ts";
import { DECLARATIONS } from "../../project/imports/source.ts";
import type { Module } from "../../runtimes/host/work.ts";
import { exportNames } from "./export_names.ts";
import { serve, type Served } from "./served.ts";
import { markTypeExports } from "./type_exports.ts";

/** `files` has all that `file` imports, and `setup` is that of its own folder. */
export async function fileModule(
  file: LinkedFile,
  files: Files,
  setup: Setup,
  transpile: Transpiler,
): Promise<Served> {
  const { path, url, format, projectKind } = file;
  const isLenient = projectKind === "package";
  const text = isLenient ? markTypeExports(file, files) : file.text;
  const transpiled = await transpile({
    path: format === "json" || DECLARATIONS.test(path) ? "unchanged.js" : path,
    text,
    isCommonJs: format === "commonjs",
    setup,
    keepsImports: true,
  });
  const served = await serve(text, transpiled, file.edges, {
    key: url,
    url,
    format,
    names: await exportNames(file, transpiled.code, files),
    variables: file.commonJsVariables,
    importsByRequire: file.importsByRequire,
    lacksInterop: setup.interop !== "full" || undefined,
    isLenient,
  });
  return setup.runtime === "browser"
    ? { ...served, file, module: asBundled(served.module) }
    : { ...served, file };
}

/** Code for a browser counts on its bundler to fill in `NODE_ENV`. */
function asBundled(module: Module): Module {
  // The name is as long as what it replaces, so no column moves.
  const name = "process_env_NODE_ENV";
  const code = module.code.replace(
    /(?<![\w$.])process\.env\.NODE_ENV\b/g,
    name,
  );
  return module.format === "json" ? module : {
    ...module,
    code: `((${name}) => ${code})("development")`,
    isBundled: true,
  };
}
