/** The builder, in the process that the Lume plugin starts for it. */

import { Buffer } from "node:buffer";
import process from "node:process";
import { htmlFile, isIndexed } from "../content/page.ts";
import { generate } from "../generate.ts";
import type { Files } from "../output/files.ts";
import type { Output } from "../output/mod.ts";
import { Preview } from "../preview.ts";
import { quietly } from "../progress.ts";
import { readSettings } from "../settings/mod.ts";
import { isFolder, isWithin } from "../settings/paths.ts";
import { describe } from "../site_error.ts";
import type { Content, Edition, Question, Questions } from "./messages.ts";

const stop = new AbortController();
let preview: Preview | undefined;
let sent: Files = new Map();

const questions: Questions = {
  async build(given) {
    const { output, files } = await generate(readSettings(given), stop.signal);
    return editionOf(output, files);
  },

  async update(given) {
    const isFirst = !preview;
    if (preview) await preview.refresh();
    preview ??= await Preview.open(() => readSettings(given));
    // Indexing takes too long for each save: the server asks for it by `read`.
    const index = [...sent].filter(([path]) => path.startsWith("pagefind/"));
    return await preview.use(async (output) => {
      const files = await output.all(quietly, { search: isFirst });
      return editionOf(output, new Map([...index, ...files]));
    });
  },

  async read(path) {
    const content = await preview?.use((output) => output.read(path));
    return content && encode(content);
  },
};

function editionOf({ core, looks }: Output, files: Files): Edition {
  const { settings: { source, library, cache }, book } = core;
  const changed = [...files].filter(([path, content]) => {
    const last = sent.get(path);
    return last !== content && (typeof content === "string" ||
      !(last instanceof Uint8Array) || Buffer.compare(last, content) !== 0);
  });
  sent = files;
  const folders = [source, ...library].filter(isFolder);
  const loose = [...core.inputs, ...looks.keys()].filter((file) =>
    !folders.some((folder) => isWithin(folder, file))
  );
  return {
    paths: [...files.keys()],
    changed: changed.map(([path, content]) => [path, encode(content)]),
    pages: [...book.pages.values()].map((page) => [
      htmlFile(page),
      {
        title: page.title,
        description: page.description,
        unlisted: !isIndexed(page),
      },
    ]),
    claimed: [...book.sources.written.keys()],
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
  Deno.exit();
});
