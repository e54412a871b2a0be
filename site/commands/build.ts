/** `build`: checks every example, then writes the site. */

import { generate } from "../generate.ts";
import { assertWritable, publish } from "../output/folder/mod.ts";
import type { Given } from "../settings/options.ts";
import { readSettings } from "../settings/mod.ts";
import { displayPath } from "../settings/paths.ts";

export async function build(given: Given, signal: AbortSignal): Promise<void> {
  const settings = readSettings(given);
  const { root } = settings.project;
  Deno.chdir(root);
  assertWritable(settings);
  const { output, files } = await generate(settings, signal);
  signal.throwIfAborted();
  publish(files, settings);
  const seconds = (performance.now() / 1000).toFixed(1);
  console.log(
    `Wrote ${output.core.book.pages.size} pages to ${
      displayPath(root, settings.output)
    } in ${seconds} s`,
  );
}
