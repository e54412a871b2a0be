/** `deno task scala`: checks the Scala tabs of the book, or of some pages. */

import { relative } from "node:path";
import { decode, Engine } from "../doctest/engine.ts";
import { UsageError } from "../doctest/core/usage_error.ts";
import { checkTabs } from "./check.ts";
import { findScala, installScala, NO_SCALA } from "./install.ts";
import { describeProblems, summarize } from "./report.ts";
import { findTabs } from "./tabs.ts";

const USAGE = `Usage:
  deno task scala [pages or folders]   Check their Scala tabs (default: docs)
  deno task scala --install            Install Scala with micromamba`;

async function check(paths: string[]): Promise<void> {
  const tabs = new Engine({}).list(paths).flatMap((path) =>
    findTabs(relative(Deno.cwd(), path), decode(Deno.readFileSync(path)).text)
  );
  if (tabs.length === 0) {
    throw new UsageError(`There is no Scala tab in ${paths.join(", ")}`);
  }
  const scala = findScala();
  if (!scala) throw new UsageError(`Cannot check the tabs: ${NO_SCALA}`);
  const results = await checkTabs(scala, tabs);
  const problems = describeProblems(results);
  console.log([...problems, summarize(results)].join("\n\n"));
  if (problems.length > 0) Deno.exitCode = 1;
}

try {
  const { args } = Deno;
  const flag = args.find((arg) => arg.startsWith("-"));
  if (!flag) await check(args.length > 0 ? args : ["docs"]);
  else if (flag === "--help" || flag === "-h") console.log(USAGE);
  else if (flag === "--install" && args.length === 1) await installScala();
  else throw new UsageError(`Cannot read "${args.join(" ")}"\n${USAGE}`);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  Deno.exitCode = 2;
}
