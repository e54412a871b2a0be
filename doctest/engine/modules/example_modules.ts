/** Makes the modules of an example: its own, and those of its `@filename` files. */

import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { jsonPart, splitAt } from "../../core/program/directives.ts";
import type { Instrumented } from "../../core/program/instrument.ts";
import { commonJsVariables } from "../../core/program/scan.ts";
import type { Transpiler } from "../../project/checker.ts";
import {
  DECLARATIONS,
  importsByRequire,
} from "../../project/imports/source.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { serve, type Served } from "./served.ts";
import { policyOf } from "../../core/parse/policy.ts";

/** The first is the one to run. It imports the others in their order. */
export async function exampleModules(
  test: LinkedTest,
  { code, starts }: Instrumented,
  transpile: Transpiler,
): Promise<Served[]> {
  const { program, page, example, stem, rules: { setup }, edges } = test;
  const { syntax, format, directives: { files }, declared } = program;
  const paths = [
    `${stem}.${syntax}`,
    ...files.map(({ name }) => resolve(dirname(page.path), name)),
  ];
  const keyOf = (path: string) =>
    `${pathToFileURL(stem)}.${paths.indexOf(path)}`;
  const parts = paths.slice(1)
    .filter((path) => !DECLARATIONS.test(path) && !path.endsWith(".json"));
  const { kind } = setup.project;
  const isRequiring = (path: string) =>
    !/^m[jt]s$/.test(example.lang) && importsByRequire(path, kind);
  // Node gives an ES module neither `require` nor `__dirname`.
  const mayRequire = setup.runtime === "deno" || setup.runtime === "bun" ||
    /^c[jt]s$/.test(example.lang) || isRequiring(paths[0]) ||
    policyOf(example).guessesCommonJs && format === "commonjs";
  const isCommonJs = format === "commonjs" && mayRequire;

  return await Promise.all(
    splitAt(code, starts).map(async (piece, i) => {
      const path = paths[i];
      const json = i > 0 ? jsonPart(program.code, files, i - 1) : undefined;
      const text = json ?? piece +
          (i === starts.length ? "" : `\n${program.scopeImports}`) +
          (i > 0 ? [] : parts).map((part) => `\nimport "${keyOf(part)}";`).join(
            "",
          );
      const transpiled = await transpile({
        path: json ? "unchanged.js" : path.replace(DECLARATIONS, ".ts"),
        text,
        isCommonJs,
        setup,
        keepsImports: false,
      });
      const served = await serve(text, transpiled, json ? [] : edges, {
        key: keyOf(path),
        url: pathToFileURL(i === 0 ? page.path : path).href,
        format: json ? "json" : isCommonJs ? "commonjs" : "module",
        variables: program.usesCommonJs && mayRequire
          ? commonJsVariables(declared)
          : undefined,
        importsByRequire: isRequiring(path),
        lacksInterop: setup.interop !== "full" || undefined,
        isLenient: kind === "package",
        isMain: true,
        hasOutput: !!example.output,
      });
      const { links } = served.module;
      for (const part of parts) links[keyOf(part)] = { key: keyOf(part) };
      for (const { specifier, path } of test.innerEdges) {
        links[specifier] = { key: keyOf(path) };
      }
      return served;
    }),
  );
}
