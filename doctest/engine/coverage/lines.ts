/** Turns V8's counts of a module's function into counts of its source. */

import { convert } from "ast-v8-to-istanbul";
import { parseModule } from "../../core/parse/syntax.ts";
import type { Counted } from "../../runtimes/host/frame.ts";
import type { Served } from "../modules/served.ts";

/** How often the parts of one source file ran. */
export interface FileCoverage {
  path: string;
  /** By line, for those on which a statement starts. */
  lines: Map<number, number>;
  /** By name. */
  functions: Map<string, { line: number; count: number }>;
  /** By the place of the choice, with a count for each way. */
  branches: Map<string, { line: number; counts: number[] }>;
}

/** `forms` are the modules that one file was made into, which can differ by runtime. */
export async function coverageOfFile(
  forms: Served[],
  counted: Counted[],
): Promise<FileCoverage> {
  const coverage: FileCoverage = {
    path: forms[0].file!.path,
    lines: new Map(),
    functions: new Map(),
    branches: new Map(),
  };
  const byLength = new Map(forms.map((one) => [one.module.code.length, one]));
  const ran = Map.groupBy(counted, ({ length }) => byLength.get(length));
  ran.delete(undefined);
  if (ran.size === 0) ran.set(forms[0], []);
  for (const [served, own] of ran) await add(coverage, served!, own);
  return coverage;
}

async function add(
  { lines, functions, branches }: FileCoverage,
  { module: { code, url }, origin }: Served,
  counted: Counted[],
): Promise<void> {
  const ast = parseModule(code, "js").file?.program;
  if (!ast) return;
  const ranges = summed(counted, code.length);
  const whole = { functionName: "", isBlockCoverage: true, ranges };
  // It must not follow a map that the file names, which is not of this code.
  const [data] = Object.values(
    await convert({
      code: code.replaceAll("sourceMappingURL", "sourceMappingUrl"),
      ast,
      coverage: { url, functions: [whole] },
    }),
  );
  if (!data) return;
  const inSource = await origin();
  /** Nothing for code that the runner or the compiler has added. */
  function placeOf({ start }: { start: { line: number; column: number } }) {
    const place = inSource({ line: start.line, column: start.column + 1 });
    return place?.isAdded ? undefined : place;
  }

  const own = new Map<number, number>();
  for (const [id, range] of Object.entries(data.statementMap)) {
    const line = placeOf(range)?.line;
    if (line) own.set(line, Math.max(own.get(line) ?? 0, data.s[id]));
  }
  for (const [line, count] of own) {
    lines.set(line, (lines.get(line) ?? 0) + count);
  }
  for (const [id, { name, decl }] of Object.entries(data.fnMap)) {
    const place = placeOf(decl);
    if (!place) continue;
    const key = /^\(anon/.test(name)
      ? `(anonymous_${place.line}_${place.column})`
      : name;
    const count = (functions.get(key)?.count ?? 0) + data.f[id];
    functions.set(key, { line: place.line, count });
  }
  for (const [id, { loc, type }] of Object.entries(data.branchMap)) {
    const place = placeOf(loc);
    if (!place) continue;
    const key = `${place.line}:${place.column} ${type}`;
    const counts = data.b[id].map((count, way) =>
      Math.max(0, count) + (branches.get(key)?.counts[way] ?? 0)
    );
    branches.set(key, { line: place.line, counts });
  }
}

/** The counts of several processes added up, as ranges that do not overlap. */
function summed(counted: Counted[], length: number) {
  const total = new Uint32Array(length);
  for (const { ranges } of counted) {
    const own = new Uint32Array(length);
    // An inner range overrules the one around it.
    const nested = ranges.toSorted((a, b) =>
      a.start - b.start || b.end - a.end
    );
    for (const { start, end, count } of nested) own.fill(count, start, end);
    for (let at = 0; at < length; at++) total[at] += own[at];
  }
  const ranges = [];
  for (let start = 0, at = 1; at <= length; at++) {
    if (total[at] === total[start]) continue;
    ranges.push({ startOffset: start, endOffset: at, count: total[start] });
    start = at;
  }
  return ranges;
}
