/** Makes the module of a local file that examples import. */

import type { Transpiler } from "../../project/checker.ts";
import type { Files, LinkedFile } from "../../project/imports/graph.ts";
import type { Setup } from "../../project/imports/setup.ts";
import { DECLARATIONS } from "../../project/imports/source.ts";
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
  return { ...served, file };
}
