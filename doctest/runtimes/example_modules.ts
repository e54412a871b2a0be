/** Makes the modules of an example: its own, and those of its `@filename` files. */

import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LinkedTest } from "../project/imports/linker.ts";
import { DECLARATIONS } from "../project/imports/source.ts";
import { splitAt } from "../core/program/directives.ts";
import type { Instrumented } from "../core/program/instrument.ts";
import { commonJsVariables } from "../core/program/scan.ts";
import type { Compiler } from "../typescript/client.ts";
import type { Module } from "./host/work.ts";
import { keptEdges, linksOf, type Served } from "./served.ts";
import { intoMain } from "./top_level_await.ts";
import { transpile } from "../typescript/transpile.ts";

/** The first is the one to run. It imports the others in their order. */
export async function exampleModules(
  test: LinkedTest,
  { code, starts }: Instrumented,
  compiler: Compiler,
): Promise<Served[]> {
  const { program, page, stem, graph, edges, innerEdges } = test;
  const { syntax, format, directives: { files }, declared } = program;
  const paths = [
    `${stem}.${syntax}`,
    ...files.map(({ name }) => resolve(dirname(page.path), name)),
  ];
  const runs = paths.filter((path) => !DECLARATIONS.test(path));
  const inner = (path: string) =>
    `${pathToFileURL(stem)}.${paths.indexOf(path)}.mjs`;
  const served = splitAt(code, starts).map(
    async (piece, i): Promise<Served> => {
      const rest = i > 0
        ? []
        : runs.slice(1).map((path) => `\nimport "${inner(path)}";`);
      const isLast = i === starts.length;
      const transpiled = await transpile({
        path: DECLARATIONS.test(paths[i]) ? "declarations.ts" : paths[i],
        text: piece + (isLast ? "" : `\n${program.scopeImports}`) +
          rest.join(""),
        isCommonJs: format === "commonjs",
        setup: graph.setup,
        keepsImports: false,
      }, compiler);
      const kept = keptEdges(edges, transpiled.code);
      const module: Module = {
        format: format === "commonjs" ? "commonjs" : "module",
        code: i === 0 && program.awaits
          ? intoMain(transpiled.code)
          : transpiled.code,
        url: pathToFileURL(i === 0 ? page.path : paths[i]).href,
        links: linksOf(kept, graph),
        isMain: true,
      };
      if (format !== "commonjs" && program.usesCommonJs) {
        module.variables = commonJsVariables(declared);
      }
      for (const { specifier, path } of innerEdges) {
        module.links[specifier] = { key: inner(path) };
      }
      return { key: inner(paths[i]), module, transpiled, edges: kept };
    },
  );
  return await Promise.all(served);
}
