/** Lists the names that a documented module passes on from wherever `export *` leads. */

import { basename } from "node:path";
import type { Scope } from "../core/parse/example.ts";
import type { Files, ImportGraph } from "../project/imports/graph.ts";
import { isPath } from "../project/imports/link.ts";
import { LOADABLE } from "../project/imports/source.ts";
import { globalFiles } from "./globals.ts";
import { optionsOf } from "./options.ts";
import type { Snapshots } from "./snapshot.ts";

/** The compiler's `SymbolFlags.Value`. */
const VALUE = 111551;

/**
 * The page's exports, if some come through an import map or a package. Reading
 * the page has found the others.
 */
export async function starExports(
  path: string,
  graph: ImportGraph,
  snapshots: Snapshots,
): Promise<Scope | undefined> {
  if (!LOADABLE.test(path)) return;
  const { edges, files } = await graph.closureOf([path]);
  if (!hasNamedStar(path, files, new Set())) return;

  const { rules } = graph;
  using snapshot = await snapshots.load({
    rules,
    options: optionsOf(rules.setup),
    roots: [...globalFiles(rules.setup), path],
    files: {},
    edges,
    imported: files,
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

function hasNamedStar(path: string, files: Files, seen: Set<string>): boolean {
  if (seen.has(path)) return false;
  seen.add(path);
  const { edges, exports } = files.get(path)!;
  return edges.some(({ specifier, link }) =>
    exports?.stars.includes(specifier) &&
    (!isPath(specifier) || link.is !== "local" ||
      hasNamedStar(link.path, files, seen))
  );
}
