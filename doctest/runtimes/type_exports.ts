/**
 * `tsc` drops `export { Name } from "./types"` when the name is only a type. A
 * file that is transpiled alone cannot know, so the graph says which are.
 */

import type { ImportGraph } from "../project/imports/graph.ts";
import type { SourceFile } from "../project/imports/source.ts";

/** The file's text, with `type` before each type that it passes on unmarked. */
export function markTypeExports(file: SourceFile, graph: ImportGraph): string {
  let { text } = file;
  if (graph.setup.project.kind === "deno") return text;
  for (const { name, at } of file.exports?.passed.toReversed() ?? []) {
    if (isOnlyType(file, name, graph, new Set())) {
      text = `${text.slice(0, at)}type ${text.slice(at)}`;
    }
  }
  return text;
}

/** Nothing if `file` has no such export, as far as the graph shows. */
function isOnlyType(
  file: SourceFile,
  name: string,
  graph: ImportGraph,
  seen: Set<SourceFile>,
): boolean | undefined {
  if (!file.exports || seen.has(file)) return;
  seen.add(file);
  const inModule = (specifier: string, name: string) => {
    const link = graph.edgesOf(file).find((e) => e.specifier === specifier)
      ?.link;
    const path = link?.types ?? (link?.is === "local" && link.path);
    return path ? isOnlyType(graph.file(path), name, graph, seen) : undefined;
  };
  const { names, stars, passed } = file.exports;
  const source = passed.find((each) => each.name === name);
  if (source) return inModule(source.from, source.imported) ?? false;
  return names.get(name)?.isType ??
    stars.map((star) => inModule(star, name)).find((is) => is !== undefined);
}
