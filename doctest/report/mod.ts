/** The report stage. */

import type { Page } from "../read/page.ts";
import { github } from "./github.ts";
import { json } from "./json.ts";
import { junit } from "./junit.ts";
import { pretty } from "./pretty.ts";
import { location, type Reporter, visible } from "./reporter.ts";

/** By the name that `--reporter` gives. */
export const REPORTERS: ReadonlyMap<string, () => Reporter> = new Map(
  Object.entries({ pretty, json, junit, github }),
);

/** Prints a page's warnings to standard error, where they spoil no report. */
export function warn({ name, warnings }: Page): void {
  for (const warning of warnings) {
    const line = `warning: ${location(name, warning)}: ${warning.message}`;
    console.error(visible(line));
  }
}
