/** Loads the library into the compiler. */

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { decode } from "../../../../doctest/engine.ts";
import type { Project } from "../../../settings/project.ts";

/** The program of the project's modules, and of their declarations, decoded as the runner does. */
export function programOf(project: Project): ts.Program {
  const { modules, declarations } = project;
  const options = compilerOptions(project);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => {
    try {
      return decode(readFileSync(file)).text;
    } catch {
      return undefined;
    }
  };
  return ts.createProgram(
    [...Object.values(modules), ...Object.values(declarations)],
    options,
    host,
  );
}

function compilerOptions(project: Project): ts.CompilerOptions {
  const { root, imports = {}, modules, compilerOptions = {} } = project;
  const { baseUrl, paths } = ts.convertCompilerOptionsFromJson(
    compilerOptions,
    root,
  ).options;
  const mapped = Object.entries({
    ...imports,
    ...modules,
    ...project.declarations,
  })
    .filter(([, target]) => !/^\w{2,}:/.test(target))
    .map(([name, target]) => {
      const star = name.endsWith("/") ? "*" : "";
      return [name + star, [resolve(root, target + star)]];
    });
  const aliased = Object.entries(paths ?? {}).map(([name, targets]) => [
    name,
    targets.map((target) => resolve(baseUrl ?? root, target)),
  ]);
  return {
    strict: true,
    allowJs: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: [],
    baseUrl,
    paths: Object.fromEntries([...aliased, ...mapped]),
  };
}
