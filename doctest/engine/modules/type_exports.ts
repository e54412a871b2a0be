/**
 * `tsc` drops `export { Name } from "./types"` when the name is only a type. A
 * file that is transpiled alone cannot know, so the graph says which are.
 */

import type { Files, LinkedFile } from "../../project/imports/graph.ts";

/** The file's text, with `type` before each type that it passes on unmarked. */
export function markTypeExports(file: LinkedFile, files: Files): string {
  let { text } = file;
  for (const { name, at } of file.exports?.passed.toReversed() ?? []) {
    if (isOnlyType(file, name, files, new Set())) {
      text = `${text.slice(0, at)}type ${text.slice(at)}`;
    }
  }
  return text;
}

/** Nothing if `file` has no such export, as far as the graph shows. */
function isOnlyType(
  file: LinkedFile,
  name: string,
  files: Files,
  seen: Set<LinkedFile>,
): boolean | undefined {
  if (!file.exports || seen.has(file)) return;
  seen.add(file);
  const inModule = (specifier: string, name: string) => {
    const link = file.edges.find((e) => e.specifier === specifier)
      ?.link;
    const path = link?.types ?? (link?.is === "local" && link.path);
    return path ? isOnlyType(files.get(path)!, name, files, seen) : undefined;
  };
  const { names, stars, passed } = file.exports;
  const source = passed.find((each) => each.name === name);
  if (source) return inModule(source.from, source.imported) ?? false;
  return names.get(name)?.isType ??
    stars.map((star) => inModule(star, name)).find((is) => is !== undefined);
}
