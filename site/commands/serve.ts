/** `serve`: serves the site from memory, and follows its files. */

import { Preview } from "../preview.ts";
import type { Given } from "../settings/options.ts";
import { readSettings } from "../settings/mod.ts";
import { Readers } from "./serve/readers.ts";
import { listen, respond } from "./serve/respond.ts";
import { Watcher } from "./serve/watch.ts";

export async function serve(given: Given, signal: AbortSignal): Promise<void> {
  const { project: { root }, port } = readSettings(given);
  Deno.chdir(root);
  const readers = new Readers();
  const opening = Promise.withResolvers<Preview>();
  const { addr } = listen(port, async (request) => {
    const news = readers.accept(request);
    if (news) return news;
    const preview = await opening.promise;
    return await respond(request, preview.settings.base, async (path) => {
      const edition = readers.edition;
      const content = await preview.use((output) => output.read(path));
      return path.endsWith(".html") && typeof content === "string"
        ? readers.enlist(content, edition)
        : content;
    });
  });

  const preview = await Preview.open(() =>
    readSettings({ ...given, showsDrafts: true })
  );
  preview.onProblems = (problems) => readers.warn(problems);
  opening.resolve(preview);
  const watcher = new Watcher(signal);
  function watch(): void {
    const { inputs, dependencies, settings: { source, includes } } = preview;
    watcher.watch([...inputs, ...dependencies], [source, includes]);
  }
  preview.onChecked = () => {
    readers.checked();
    if (!signal.aborted) watch();
  };
  const follow = async () => {
    const isChanged = await preview.refresh();
    watch();
    if (isChanged) readers.reload();
  };
  // A file may have been saved while the site was being made.
  await follow();
  console.log(`Serving http://localhost:${addr.port}${preview.settings.base}`);
  while (await watcher.next()) await follow();
  await preview.close();
}
