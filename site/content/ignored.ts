/** What Git ignores stays on the author's machine. */

import { dirname } from "node:path";
import { Gitignore } from "../../doctest/engine.ts";
import type { Settings } from "../settings/mod.ts";
import { isFolder, isWithin } from "../settings/paths.ts";

/** Whether a `.gitignore` lists a file or folder of the project. */
export type IsIgnored = (path: string) => boolean;

/** Naming the folder of pages overrules a pattern for the whole of it. */
export function ignoredIn(
  { source, isSourceNamed, project: { root } }: Settings,
): IsIgnored {
  const [inSource, inRoot] = [source, root].map((top) => under(top, root));
  const standsAlone = isSourceNamed || !isWithin(root, source);
  return (path) =>
    standsAlone && isWithin(source, path)
      ? inSource(path)
      : isWithin(root, path) && inRoot(path);
}

function under(top: string, root: string): IsIgnored {
  const known = new Map<string, Gitignore>();
  function above(): Gitignore {
    const patterns = Gitignore.above(top, root);
    return patterns.has(top, true) ? new Gitignore(top) : patterns;
  }
  function patternsIn(folder: string): Gitignore {
    if (!known.has(folder)) {
      const outer = folder === top ? above() : patternsIn(dirname(folder));
      known.set(folder, outer.enter(folder));
    }
    return known.get(folder)!;
  }
  return (path) =>
    path !== top && patternsIn(dirname(path)).has(path, isFolder(path));
}
