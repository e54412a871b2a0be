/** What the build needs to know of an example's code. */

import { resolve } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { analyse, type Program } from "../../../doctest/core/program/mod.ts";
import { isRelative } from "../../output/library/specifier.ts";
import { wayTo } from "../../settings/paths.ts";
import type { JsxOptions } from "./jsx.ts";
import { type Needs, needsOf } from "./needs.ts";

const programs = new WeakMap<Example, Program>();

/** An example's program. The build parses it only once. */
export function exampleProgram(example: Example): Program {
  if (!programs.has(example)) programs.set(example, analyse(example));
  return programs.get(example)!;
}

/** What an example needs. */
export function exampleNeeds(example: Example, jsx?: JsxOptions): Needs {
  return needsOf(exampleProgram(example), jsx);
}

/** The key of each module that an example imports by a path from its own folder, or else `folder`. */
export function pathsOf(
  example: Example & { folder?: string },
  folder: string,
  root: string,
): Record<string, string> | undefined {
  const entries = exampleProgram(example).imports.filter(isRelative).map((
    specifier,
  ) => [
    specifier,
    `./${wayTo(root, resolve(example.folder ?? folder, specifier))}`,
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
