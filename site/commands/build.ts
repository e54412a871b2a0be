/** `build`: checks every example, then writes the site. */

import { generate } from "../generate.ts";
import { assertReplaceable, publish } from "../output/files.ts";
import type { Given } from "../settings/options.ts";
import { readSettings } from "../settings/mod.ts";
import { displayPath } from "../settings/paths.ts";

export async function build(given: Given, signal: AbortSignal): Promise<void> {
  const settings = readSettings(given);
  const { root } = settings.project;
  Deno.chdir(root);
  assertReplaceable(settings);
  const { output, files } = await generate(settings, signal);
  signal.throwIfAborted();
  publish(files, settings.output);
  const seconds = (performance.now() / 1000).toFixed(1);
  console.log(
    `Wrote ${output.core.book.pages.size} pages to ${
      displayPath(root, settings.output)
    } in ${seconds} s`,
  );
}
