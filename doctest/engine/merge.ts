/** Makes one result of what an example did on each of its runtimes. */

import type { Failure } from "../core/parse/example.ts";
import { type RuntimeName, runtimeTitles } from "../core/parse/runtimes.ts";
import type { Result } from "../project/test.ts";

/** What became of an example on one runtime. */
export type Part = [runtime: RuntimeName, result: Result];

/** It must hold on each. With `namesRuntimes`, each failure says where it happened. */
export function merged(parts: Part[], namesRuntimes: boolean): Result {
  const results = parts.map(([, result]) => result);
  const runtimes = parts.map(([runtime]) => runtime);
  if (!namesRuntimes) return { ...results[0], runtimes };
  const worst = results.find(({ status }) => status === "failed") ??
    results.find(({ status }) => status === "skipped") ?? results[0];
  return {
    ...worst,
    runtimes,
    failures: mergedFailures(parts, ({ failures }) => failures),
    masked: mergedFailures(parts, ({ masked = [] }) => masked),
    claims: Math.max(...results.map(({ claims }) => claims)),
    duration: results.reduce((sum, { duration }) => sum + duration, 0),
  };
}

function mergedFailures(
  parts: Part[],
  failuresOf: (result: Result) => Failure[],
): Failure[] {
  const all = parts.flatMap(([runtime, result]) =>
    failuresOf(result).map((failure) => ({ runtime, failure }))
  );
  const same = Map.groupBy(
    all,
    ({ failure: { line, column, message } }) => `${line}:${column} ${message}`,
  );
  return [...same.values()].map((group) => {
    const [{ runtime, failure }] = group;
    const runtimes = [...new Set(group.map(({ runtime }) => runtime))];
    return {
      ...failure,
      message: `${failure.message}\nOn ${runtimeTitles(runtimes)}`,
      // `--update` writes what the first gave, or it would undo its own work.
      fix: runtime === parts[0][0] ? failure.fix : undefined,
    };
  });
}
