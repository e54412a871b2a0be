/** `--init`: writes settings and a baseline under which a project's first run passes. */

import { writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { UsageError } from "../../core/usage_error.ts";
import { Baseline } from "../../engine/baseline.ts";
import { writeEntries } from "../../engine/baseline_file.ts";
import { type Choice, Engine } from "../../engine/engine.ts";
import type { Page } from "../../project/read/page.ts";
import { exists } from "../../project/read/project.ts";
import { SETTINGS_NAME } from "../../project/settings/file.ts";
import { covers, globOf } from "../../project/settings/glob.ts";
import { type Options, override } from "../../project/settings/options.ts";
import type { Result, Test } from "../../project/test.ts";
import { describeAssumed } from "../report/assumed.ts";
import { REPORTERS } from "../report/mod.ts";
import { Progress } from "../report/progress.ts";
import { count, plural, visible } from "../report/reporter.ts";
import type { Call } from "./args.ts";

/** Where a project keeps code that is not for its users, or that shows an old API on purpose. */
const NOT_DOCS = [
  "changelog* changes.md history.md releases.md release-notes* blog versioned_docs previous-versions",
  "deprecated.md migration.md migrating* migration-guide* upgrading* upgrade-guide* *-to-v*.md",
  "migration_* migration-v* *_to_v*.md",
  "contributing* agents.md claude.md",
  "test tests __tests__ test-d fixtures *.test.* *.spec.* bench benchmarks",
  "dist coverage",
].join(" ").split(" ").map((name) => `**/${name}`);

const SCHEMA = "node_modules/scalinata/schema.json";

/** Returns the exit code. */
export async function init(call: Call, signal: AbortSignal): Promise<number> {
  const root = resolve(".");
  if (exists(SETTINGS_NAME)) {
    throw new UsageError(
      `Cannot write ${SETTINGS_NAME}: there is one, and --init overwrites nothing. ` +
        "To record today's failures, run with --write-baseline",
    );
  }
  const { denoFlags, jobs, baseline: named, root: _, ...flags } = call.options;
  const given = JSON.parse(JSON.stringify(flags));
  const settings: Options & { paths?: string[] } = {
    loose: true,
    jsdoc: true,
    ...given,
  };
  const optionsOf = (more: Options = {}) =>
    override({ ...settings, root, denoFlags, jobs }, more);

  const { pages, paths, exclude } = await survey(
    call.paths,
    optionsOf(),
    signal,
  );
  if (pages.length === 0) {
    console.error("Found no examples here, so nothing was written");
    return 1;
  }
  const baseline = new Baseline(freeName(named), new Map());
  const run = (pages: Page[], more?: Options, only?: Choice["only"]) =>
    runAll(
      pages,
      optionsOf(more),
      { baseline: baseline.acceptingAll(), only },
      signal,
    );
  let results = await run(pages);
  // Examples that each start afresh in the reader's mind may trip over a module that they share.
  const suspects = results.filter((result, i) =>
    failsInRun(result) && results[i - 1]?.page === result.page
  );
  if (suspects.length > 0 && settings.isolate === undefined) {
    const names = new Set(suspects.map(({ name }) => name));
    const only = ({ name }: Test) => names.has(name);
    const tried = await run([...new Set(suspects.map(({ page }) => page))], {
      isolate: true,
    }, only);
    const apart = !tried.every(failsInRun) &&
      await run(pages, { isolate: true });
    if (
      apart &&
      apart.filter(failsInRun).length < results.filter(failsInRun).length
    ) {
      settings.isolate = true;
      results = apart;
    }
  }

  const known = baseline.rewritten(results, pages, optionsOf());
  const name = relativeName(known.file);
  const content = {
    ...exists(SCHEMA) && { $schema: `./${SCHEMA}` },
    ...settings,
    paths,
    ...exclude.length > 0 && { exclude },
    baseline: name,
  };
  writeEntries(known.file, known.entries);
  writeFileSync(
    join(root, SETTINGS_NAME),
    `${JSON.stringify(content, null, 2)}\n`,
    { flag: "wx" },
  );
  report(results.map((result) => result.unexcused ?? result), name, call);
  return 0;
}

/** The pages that have examples, the top-level paths that hold them, and what to leave out. */
async function survey(
  given: string[],
  options: Options,
  signal: AbortSignal,
): Promise<{ pages: Page[]; paths: string[]; exclude: string[] }> {
  await using engine = new Engine(options, signal);
  const found = (await engine.find(given)).filter(({ examples }) =>
    examples.length > 0
  );
  const isNamed = given.join() !== ".";
  const isCovered = (pattern: string, { name }: Page) =>
    covers(globOf(pattern, options.root!), resolve(name));
  const pages = found.filter((page) =>
    given.includes(page.name) ||
    !NOT_DOCS.some((pattern) => isCovered(pattern, page))
  );
  const topOf = ({ name }: Page) => name.split("/")[0];
  const paths = isNamed ? given : [...new Set(pages.map(topOf))];
  const inside = found.filter((page) => isNamed || paths.includes(topOf(page)));
  const exclude = NOT_DOCS.filter((pattern) =>
    inside.some((page) => !pages.includes(page) && isCovered(pattern, page))
  );
  // The settings may reach a page with no example that fails all the same.
  await using final = new Engine({ ...options, exclude }, signal);
  const all = paths.length > 0 ? await final.find(paths) : [];
  return {
    pages: all.filter((page) => final.testsOf(page).length > 0),
    paths,
    exclude,
  };
}

async function runAll(
  pages: Page[],
  options: Options,
  choice: Choice,
  signal: AbortSignal,
): Promise<Result[]> {
  await using engine = new Engine(options, signal);
  using progress = new Progress(
    pages.flatMap((page) => engine.testsOf(page)).filter(choice.only ?? Boolean)
      .length,
  );
  const results: Result[] = [];
  for await (
    const result of engine.run(pages, choice)
  ) {
    progress.step();
    results.push(result);
  }
  return results;
}

function failsInRun({ unexcused }: Result): boolean {
  return !!unexcused?.failures.some(({ cause }) =>
    cause === "thrown" || cause === "claim"
  );
}

/** The path for a new baseline, where no file is. */
function freeName(named?: string): string {
  if (named && exists(named)) {
    throw new UsageError(
      `Cannot write ${relativeName(named)}: --init overwrites nothing`,
    );
  }
  let path = named ?? resolve("known-failures.json");
  for (let n = 2; exists(path); n++) path = resolve(`known-failures-${n}.json`);
  return path;
}

function relativeName(path: string): string {
  return relative(".", path).replaceAll(sep, "/");
}

function report(
  results: Result[],
  baseline: string,
  { reporter: name, verbose, options }: Call,
): void {
  const files = new Set(results.map(({ page }) => page)).size;
  const reporter = REPORTERS[name]({ verbose, files, print: console.log });
  results.forEach(reporter.result);
  reporter.review?.(results);
  reporter.finish(results);
  const assumed = name !== "pretty" && describeAssumed(results, verbose);
  if (assumed) console.error(assumed);
  const failed = count(results, "failed");
  const command = ["npx scalinata", ...options.denoFlags ?? []].join(" ");
  (name === "pretty" ? console.log : console.error)(visible([
    "",
    `Wrote ${SETTINGS_NAME} and ${baseline}. Commit both.`,
    ...failed > 0
      ? [
        `The baseline lets ${
          plural(failed, "failing example")
        } pass, so only a new error fails a run.`,
        `To see them again: ${command} --no-baseline`,
      ]
      : [],
    "In CI, after the packages are installed:",
    `  - run: ${command} --reporter=github`,
  ].join("\n")));
}
