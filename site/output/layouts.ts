/** Puts a page's HTML into the Vento layouts. */

import { readFile } from "node:fs/promises";
import { join, posix } from "node:path";
import vento from "ventojs";
import { decode } from "../../doctest/engine.ts";
import type { View } from "../content/view.ts";
import type { Settings } from "../settings/mod.ts";
import { displayPath, isFile, ownFile } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";

/** Gives the whole document for a page's view and its own HTML. */
export type Layout = (view: View, content: string) => Promise<string>;

/** A file in the project's folder of layouts replaces ours of the same name. */
export function layoutOf({ includes, project }: Settings): Layout {
  const fileOf = (name: string) =>
    [join(includes, name), ownFile(`_includes/${name}`)].find(isFile);
  const environment = vento({
    includes: {
      resolve: (from, name) =>
        posix.join(name.startsWith(".") ? posix.dirname(from) : ".", name),
      async load(name) {
        const file = fileOf(name);
        if (file) return { source: decode(await readFile(file)).text };
        throw new Error(`there is no layout "${name}"`);
      },
    },
  });
  return async (view, content) => {
    try {
      return (await environment.run("page.vto", { view, content })).content;
    } catch (error) {
      const { type, message, file = "page.vto" } = await contextOf(error);
      const name = displayPath(project.root, fileOf(file) ?? file);
      throw new SiteError(
        `${name}: Cannot lay out ${view.path}: ${type}: ${message}`,
      );
    }
  };
}

interface Context {
  type: string;
  message: string;
  file?: string;
}

async function contextOf(error: unknown): Promise<Context> {
  const known = error as Error & { getContext?(): Context | Promise<Context> };
  return await known.getContext?.() ??
    { type: known.name, message: known.message };
}
