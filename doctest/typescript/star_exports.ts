/** Lists the names that a documented module passes on from wherever `export *` leads. */

import { basename, dirname } from "node:path";
import type { Scope } from "../core/parse/example.ts";
import type { Page } from "../project/read/page.ts";
import type { ImportGraph } from "../project/imports/graph.ts";
import { isPath } from "../project/imports/link.ts";
import type { Linker } from "../project/imports/linker.ts";
import { LOADABLE, type SourceFile } from "../project/imports/source.ts";
import { globalFiles } from "./globals.ts";
import type { Snapshots } from "./snapshot.ts";

/** The compiler's `SymbolFlags.Value`. */
const VALUE = 111551;

/**
 * The page's exports, if some come through an import map or a package. Reading
 * the page has found the others.
 */
export async function starExports(
  { path, source, aliases }: Page,
  linker: Linker,
  snapshots: Snapshots,
): Promise<Scope | undefined> {
  if (
    !LOADABLE.test(path) || !/^export\s+(type\s+)?\*\s*from/m.test(source.text)
  ) return;
  const setup = await linker.setupOf(dirname(path));
  const graph = linker.graphOf(setup, aliases);
  const { edges } = await graph.closureOf([path], []);
  if (!hasNamedStar(graph.file(path), graph, new Set())) return;

  const roots = [...globalFiles(setup), path];
  const { options } = setup;
  using snapshot = await snapshots.load({
    graph,
    options,
    roots,
    files: {},
    edges,
  });
  const { ask } = snapshot;
  const module = await ask("getSymbolOfSourceFile", { file: path });
  const symbols = module &&
    await ask("getExportsOfModule", { symbol: module.reference });
  const from = `./${encodeURIComponent(basename(path))}`;
  return Object.fromEntries(
    await Promise.all((symbols ?? []).map(async ({ name, reference }) => {
      const flags = await ask("getSymbolFlags", {
        symbol: reference,
        excludeTypeOnlyMeanings: true,
      });
      return [name, { from, imported: name, isType: !(flags & VALUE) }];
    })).then((entries) => entries.filter(([name]) => name !== "default")),
  );
}

function hasNamedStar(
  file: SourceFile,
  graph: ImportGraph,
  seen: Set<SourceFile>,
): boolean {
  if (seen.has(file)) return false;
  seen.add(file);
  return graph.edgesOf(file).some(({ specifier, link }) =>
    file.exports?.stars.includes(specifier) &&
    (!isPath(specifier) || link.is !== "local" ||
      hasNamedStar(graph.file(link.path), graph, seen))
  );
}
