/** The `exclude` lists of `deno.json` and `scalinata.json`. */

import { covers, type Glob, globOf, isWithin } from "./glob.ts";

/** One entry of a list. */
export interface Exclusion extends Glob {
  /** Whether it starts with `!`, and so takes back what it matches. */
  negated: boolean;
}

/** Reads a list that was written in the folder `root`. */
export function exclusionsOf(
  entries: readonly string[],
  root: string,
): Exclusion[] {
  return entries.map((entry) => ({
    ...globOf(entry.replace(/^!/, ""), root),
    negated: entry.startsWith("!"),
  }));
}

/** The last entry that matches decides. With none, there is no answer. */
export function isExcluded(
  path: string,
  list: Exclusion[],
): boolean | undefined {
  const last = list.findLast((entry) => entry.matches(path));
  return last && !last.negated;
}

/** Whether a `!` entry names something inside `folder`. */
export function takesBackFrom(folder: string, list: Exclusion[]): boolean {
  return list.some(({ negated, base }) => negated && isWithin(base, folder));
}

/** The list without the entries that exclude the whole of `folder`. */
export function sparing(folder: string, list: Exclusion[]): Exclusion[] {
  return list.filter((entry) => entry.negated || !covers(entry, folder));
}
