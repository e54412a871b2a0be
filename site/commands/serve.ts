/** `deno task serve`: serves the site from memory, and follows its files. */

import { join } from "node:path";
import { Core } from "../core.ts";
import { aloud } from "../progress.ts";
import { Checks } from "./serve/checks.ts";
import { Preview } from "./serve/preview.ts";
import { Readers } from "./serve/readers.ts";
import { listen, respond } from "./serve/respond.ts";
import { changes } from "./serve/watch.ts";
import { isWithin, readSettings, root } from "../settings.ts";
import { runCommand, SiteError } from "../site_error.ts";

await runCommand(async () => {
  const settings = readSettings(Deno.args);
  const { source, library, contents, base } = settings;
  const looks = ["_includes", "site/styles", "site/browser"]
    .map((folder) => join(root, folder));
  const core = await aloud(
    "Reading the pages, their links and the library",
    () => Core.open(settings),
  );
  const batches = changes([source, library, contents, ...looks]);
  const readers = new Readers(base);
  const opening = Preview.open(core, aloud);
  const { addr } = listen(
    settings.port,
    async (request) =>
      readers.accept(request) ?? await respond(request, base, async (path) => {
        const content = await (await opening).read(path);
        return path.endsWith(".html") && typeof content === "string"
          ? readers.enlist(content)
          : content;
      }),
  );
  const preview = await opening;
  await aloud("Loading the compiler", () => core.warmUp());

  let faults = core.book.problems;
  const checks = new Checks(settings, report);
  function report(): void {
    readers.warn([...faults, ...checks.failures()]);
  }
  faults.forEach((fault) => console.error(fault));
  report();
  console.log(`Serving http://localhost:${addr.port}${base}`);
  checks.all();

  for await (const paths of batches) {
    const touches = (folder: string) =>
      paths.some((path) => isWithin(folder, path));
    try {
      await preview.refresh([library, ...looks].some(touches));
      faults = core.book.problems;
    } catch (error) {
      faults = [error instanceof SiteError ? error.message : String(error)];
    }
    faults.forEach((fault) => console.error(fault));
    report();
    readers.reload();
    const pages = paths.filter((path) => isWithin(source, path));
    // Any other file among the pages may be one that an example imports.
    if (touches(library) || pages.some((path) => !path.endsWith(".md"))) {
      checks.all();
    } else pages.forEach((page) => checks.page(page));
  }
});
