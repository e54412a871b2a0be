/** Keeps generated files and long URLs out of what the user reads. */

import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Job } from "./job.ts";
import type { Place } from "./parse/example.ts";
import type { Scratch } from "./scratch.ts";

/**
 * Names the page in place of a generated file, at the place that `origin`
 * gives, and a project's file by its path.
 */
export function inPageTerms(
  text: string,
  { page }: Job,
  scratch: Scratch,
  origin?: (place: Place) => Place,
): string {
  return withoutGenerated(text, page.name, scratch, origin)
    .replace(/file:\/\/\/[^\s"'()]+?(?=(:\d+)*([\s"'()]|$))/g, shortPath);
}

/** Names `page` wherever `text` names a generated file. */
export function withoutGenerated(
  text: string,
  page: string,
  scratch: Scratch,
  origin?: (place: Place) => Place,
): string {
  if (!scratch.isNamedIn(text)) return text;
  const placed = new RegExp(
    `${scratch.pattern.source}(?::(\\d+):(\\d+))?`,
    "g",
  );
  return text.replace(placed, (_, _name, line, column) => {
    const at = line && origin?.({ line: Number(line), column: Number(column) });
    return at ? `${page}:${at.line}:${at.column}` : page;
  });
}

function shortPath(url: string): string {
  try {
    return relative(Deno.cwd(), fileURLToPath(url)).replaceAll(sep, "/");
  } catch {
    return url;
  }
}
