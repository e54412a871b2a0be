/** `deno task build`: checks every example, then writes the site. */

import { shown } from "../content/read.ts";
import { checkExamples } from "../check.ts";
import { Core } from "../core.ts";
import { generate } from "../generate.ts";
import { publish } from "../output/files.ts";
import { aloud } from "../progress.ts";
import { readSettings } from "../settings.ts";
import { runCommand } from "../site_error.ts";

await runCommand(async () => {
  const settings = readSettings(Deno.args);
  await aloud("Checking the examples", () => checkExamples(settings));
  const core = await aloud(
    "Reading the pages, their links and the library",
    () => Core.open(settings),
  );
  core.assertSound();
  const files = await generate(core, aloud);
  publish(files, settings.output);
  const seconds = (performance.now() / 1000).toFixed(1);
  console.log(
    `Wrote ${core.book.pages.size} pages to ${shown(settings.output)} in ` +
      `${seconds} s. To read them: deno task serve`,
  );
});
