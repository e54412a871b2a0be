/** `--coverage`: writes `lcov.info`, and holds a run to the minimums. */

import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../core/usage_error.ts";
import type { Engine } from "../../engine/engine.ts";
import { reasonOf } from "../../project/read/files.ts";
import { displayPath } from "../../project/read/project.ts";
import type { Result } from "../../project/test.ts";
import { describeCoverage, lcovOf, shortfalls } from "../report/coverage.ts";
import { visible } from "../report/reporter.ts";
import type { Call } from "./args.ts";

/** Reports what `results` cover. Returns whether that is enough. */
export async function reportCoverage(
  results: Result[],
  engine: Engine,
  { options, reporter, shard, filter }: Call,
): Promise<boolean> {
  const coverage = await engine.coverage(results);
  const root = realpathSync(options.root ?? ".");
  const file = join(root, "coverage", "lcov.info");
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, lcovOf(coverage, root));
  } catch (error) {
    throw new UsageError(
      `Cannot write ${displayPath(file)}: ${reasonOf(error)}`,
    );
  }
  const text = visible(
    `${describeCoverage(coverage)}\nWrote ${displayPath(file)}`,
  );
  // The other reports are for programs to read.
  if (reporter === "pretty") console.log(`\n${text}\n`);
  else console.error(text);
  const lacking = shortfalls(coverage, options.coverage);
  if (lacking.length > 0 && (filter || shard && shard.count > 1)) {
    console.error(
      "note: The minimums of coverage do not apply to a part of the examples",
    );
    return true;
  }
  for (const line of lacking) console.error(`error: ${line}`);
  return lacking.length === 0;
}
