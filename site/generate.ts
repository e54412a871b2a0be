import { Checks } from "./checks.ts";
import { readSources } from "./content/sources.ts";
import { Core } from "./core.ts";
import type { Files } from "./output/files.ts";
import { Output } from "./output/mod.ts";
import { aloud } from "./progress.ts";
import type { Settings } from "./settings/mod.ts";
import { SiteError } from "./site_error.ts";

/** Checks every example and link, and makes the site's files if all hold. */
export async function generate(
  settings: Settings,
  signal: AbortSignal,
): Promise<{ output: Output; files: Files }> {
  const sources = readSources(settings);
  const checks = new Checks();
  const [opened, checked] = await aloud(
    "Checking the examples and the links",
    () =>
      Promise.allSettled([
        Core.open(settings, sources),
        checks.all(sources, settings, signal),
      ]),
  );
  if (opened.status === "rejected") throw opened.reason;
  const core = opened.value;
  try {
    for (const warning of core.book.warnings) {
      console.error(`warning: ${warning}`);
    }
    if (checked.status === "rejected") {
      for (const problem of core.problems) console.error(problem);
      throw checked.reason;
    }
    assertSound(core);
    const output = new Output(core, checks.isKnown);
    const files = await output.all(aloud);
    core.saveCache();
    assertSound(core);
    return { output, files };
  } finally {
    await core.close();
  }
}

function assertSound({ problems }: Core): void {
  if (problems.length > 0) throw new SiteError(problems.join("\n"));
}
