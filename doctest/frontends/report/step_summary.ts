/** The Markdown that GitHub shows on the page of a workflow's run. */

import { Buffer } from "node:buffer";
import type { Place } from "../../core/parse/example.ts";
import { location, shorten, visible } from "./reporter.ts";

/** A failure, placed from the repository's root. */
export interface Annotation extends Place {
  file: string;
  title: string;
  message: string;
  /** The title of its cause. */
  cause: string;
}

/** GitHub drops a summary of over 1 MiB, and other commands may add to it. */
const MOST_BYTES = 900_000;

/** Lists as many of `annotations` as fit, from the first, and counts them. */
export function stepSummary(
  annotations: Annotation[],
): { markdown: string; count: number } {
  const blocks: string[] = [];
  let [count, bytes] = [0, 0];
  for (const [cause, same] of Map.groupBy(annotations, ({ cause }) => cause)) {
    const entries = same.map(entryOf)
      .filter((entry) => (bytes += Buffer.byteLength(entry) + 1) <= MOST_BYTES);
    if (entries.length === 0) break;
    count += entries.length;
    blocks.push(`### ${cause} (${same.length})`, fenced(entries.join("\n")));
  }
  const over = annotations.length - count;
  if (over > 0) blocks.push(`The step's log has ${over} more.`);
  const title = "## Failures that have no annotation";
  return { markdown: `\n${[title, ...blocks].join("\n\n")}\n`, count };
}

function entryOf(annotation: Annotation): string {
  const { file, message } = annotation;
  return visible(`${location(file, annotation)}: ${shorten(message, 600)}`)
    .replaceAll("\n", "\n  ");
}

/** In a fence longer than any inside it, a page's text stays text. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? [])
    .reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
