/** Reads V8's coverage, as Deno leaves it in a folder. */

import { readdirSync, readFileSync, rmSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { isFolder } from "../../project/read/files.ts";
import type { Counted } from "../host/frame.ts";
import { MARK } from "../host/work.ts";

/** The counts of the scripts that the host served. It empties the folder. */
export function takeCounts(folder: string): Counted[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(".json")).flatMap((name) => {
    const text = readFileSync(join(folder, name), "utf8");
    rmSync(join(folder, name));
    // A process that was stopped may have written half of one.
    if (!text.includes(MARK) || !/\]\s*\}\s*$/.test(text)) return [];
    const { url, functions }: Profiler.ScriptCoverage = JSON.parse(text);
    const ranges = functions.flatMap(({ ranges }) => ranges).map((range) => ({
      start: range.startOffset,
      end: range.endOffset,
      count: range.count,
    }));
    const key = url.slice(0, -MARK.length);
    return ranges.length > 0 ? { key, length: ranges[0].end, ranges } : [];
  });
}
