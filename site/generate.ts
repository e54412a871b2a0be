import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { Engine } from "../doctest/engine.ts";
import { Checks } from "./checks.ts";
import { readSources } from "./content/sources.ts";
import { Core } from "./core.ts";
import type { Files } from "./output/files.ts";
import { Output } from "./output/mod.ts";
import { aloud } from "./progress.ts";
import type { Settings } from "./settings/mod.ts";
import { displayPath } from "./settings/paths.ts";
import { SiteError } from "./site_error.ts";

/** Checks every example and link, and makes the site's files if all hold. */
export async function generate(
  settings: Settings,
  signal: AbortSignal,
): Promise<{ output: Output; files: Files }> {
  const sources = readSources(settings);
  const checks = new Checks();
  await using runner = new Engine(settings.runner, signal);
  const [opened, checked] = await aloud(
    "Checking the examples and the links",
    () =>
      Promise.allSettled([
        Core.open(settings, sources, runner),
        checks.all(sources, settings, runner),
      ]),
  );
  if (opened.status === "rejected") throw opened.reason;
  const core = opened.value;
  for (const line of core.book.warnings) console.error(`warning: ${line}`);
  if (checked.status === "rejected") {
    for (const line of core.problems) console.error(line);
    throw checked.reason;
  }
  assertSound(core);
  const output = new Output(core, checks.doubtOf);
  const files = await output.all(aloud);
  core.saveCache();
  assertSound(core);
  for (const [path, file] of core.book.attachments) {
    if (readFileSync(file).equals(Buffer.from(files.get(path)!))) continue;
    const name = displayPath(settings.project.root, file);
    console.error(
      `warning: ${name}: Cannot publish it: the site has its own /${path}`,
    );
  }
  return { output, files };
}

function assertSound({ problems }: Core): void {
  if (problems.length > 0) throw new SiteError(problems.join("\n"));
}
