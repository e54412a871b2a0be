/** What the build needs to know of an example's imports. */

import { resolve } from "node:path";
import type { Example } from "../../../doctest/parse/mod.ts";
import { analyse } from "../../../doctest/rewrite/mod.ts";
import { isRelative } from "../../output/library/specifier.ts";
import { wayTo } from "../../settings/paths.ts";
import { type Needs, needsOf } from "./needs.ts";

const known = new WeakMap<Example, Needs>();

/** What an example needs. It is parsed for that only once. */
export function exampleNeeds(example: Example): Needs {
  if (!known.has(example)) known.set(example, needsOf(analyse(example)));
  return known.get(example)!;
}

/** The key of each module that an example in `folder` imports by its path. */
export function pathsOf(
  example: Example,
  folder: string,
  root: string,
): Record<string, string> | undefined {
  const { values, types } = exampleNeeds(example);
  const entries = [...values, ...types].filter(isRelative).map((specifier) => [
    specifier,
    `./${wayTo(root, resolve(folder, specifier))}`,
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
