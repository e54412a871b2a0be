/** The builder, in the process that the Lume plugin starts for it. */

import { Buffer } from "node:buffer";
import process from "node:process";
import { htmlFile, isIndexed } from "../content/page.ts";
import { MARKDOWN, NOT_CODE } from "../content/sources.ts";
import { generate } from "../generate.ts";
import type { Files } from "../output/files.ts";
import type { Output } from "../output/mod.ts";
import { Preview } from "../preview.ts";
import { quietly } from "../progress.ts";
import { readSettings } from "../settings/mod.ts";
import { isFolder, isWithin } from "../settings/paths.ts";
import { describe, SiteError } from "../site_error.ts";
import { LumeHost } from "./host.ts";
import { Hosted } from "./hosted.ts";
import type {
  BookEdition,
  Content,
  Edition,
  Question,
  Questions,
} from "./messages.ts";

const stop = new AbortController();
const host = new LumeHost();
let built: Output | undefined;
let preview: Preview | undefined;
let hosted: Hosted | undefined;
let sent: Files = new Map();

const questions: Questions = {
  async build({ given, places }) {
    const { showsDrafts } = places;
    const settings = readSettings({ ...given, host, showsDrafts });
    host.follow(places, settings.source);
    const { output, files } = await generate(settings, stop.signal);
    return editionOf(built = output, files);
  },

  async update({ given, places }) {
    // The host holds drafts back when Lume's debug bar says so.
    const read = () => readSettings({ ...given, host, showsDrafts: true });
    host.follow(places, (preview?.settings ?? read()).source);
    const isFirst = !preview;
    if (preview) await preview.refresh();
    preview ??= await Preview.open(read);
    return await previewed(preview, isFirst);
  },

  async move(routes) {
    host.move(routes);
    if (preview) {
      await preview.refresh();
      return await previewed(preview, true);
    }
    const { core } = built!;
    const output = built!.after(await core.reread(() => core.settings));
    const { problems } = output.core;
    if (problems.length > 0) throw new SiteError(problems.join("\n"));
    return editionOf(output, await output.all());
  },

  async read(path) {
    const content = await preview?.use((output) => output.read(path));
    return content && encode(content);
  },

  async cards({ given, texts, isLive, changed = [] }) {
    // Lume names no file when one outside its source has changed.
    const isCurrent = changed.length > 0 &&
      changed.every((file) => MARKDOWN.test(file) || NOT_CODE.test(file));
    if (!hosted || !isCurrent) {
      const last = hosted;
      hosted = new Hosted(readSettings(given), stop.signal, last);
      await last?.close();
    }
    const { fences, files } = await hosted.render(texts, isLive);
    const { library, cache, files: settings } = hosted.settings;
    const watched = [...library, ...settings];
    return { ...filesOf(files), fences, watched, cache };
  },
};

/** Indexing takes too long for each save: the server asks for it by `read`. */
async function previewed(
  preview: Preview,
  search: boolean,
): Promise<BookEdition> {
  const index = [...sent].filter(([path]) => path.startsWith("pagefind/"));
  // Lume takes the pages once, so their badges must be final.
  await preview.checked();
  return await preview.use(async (output) => {
    const files = await output.all(quietly, { search });
    return editionOf(output, new Map([...index, ...files]));
  });
}

function filesOf(files: Files): Pick<Edition, "paths" | "changed"> {
  const changed = [...files].filter(([path, content]) => {
    const last = sent.get(path);
    return last !== content && (typeof content === "string" ||
      !(last instanceof Uint8Array) || Buffer.compare(last, content) !== 0);
  });
  sent = files;
  return {
    paths: [...files.keys()],
    changed: changed.map(([path, content]) => [path, encode(content)]),
  };
}

function editionOf({ core, looks }: Output, files: Files): BookEdition {
  const { settings: { source, library, cache }, book } = core;
  const { written, drafts, isIgnored } = book.sources;
  const folders = [source, ...library].filter(isFolder);
  const loose = [...core.inputs, ...looks.keys()].filter((file) =>
    !folders.some((folder) => isWithin(folder, file))
  );
  return {
    ...filesOf(files),
    pages: [...book.pages.values()].map((page) => ({
      route: host.before(page.route),
      path: htmlFile(page),
      data: {
        title: page.title,
        description: page.description,
        unlisted: !isIndexed(page),
      },
    })),
    claimed: [
      ...written.keys(),
      ...drafts,
      ...host.files.filter((file) => isWithin(source, file) && isIgnored(file)),
    ],
    watched: [...folders, ...loose],
    cache,
  };
}

function encode(content: string | Uint8Array): Content {
  return typeof content === "string"
    ? content
    : { base64: Buffer.from(content).toString("base64") };
}

process.on("message", async ({ name, argument }: Question) => {
  try {
    process.send!({ value: await questions[name](argument as never) });
  } catch (error) {
    process.send!({ error: describe(error) });
  }
});

process.on("disconnect", async () => {
  stop.abort();
  await preview?.close();
  await hosted?.close();
  Deno.exit();
});
