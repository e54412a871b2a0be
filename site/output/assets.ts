import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { root, wayTo } from "../settings.ts";
import { SiteError } from "../site_error.ts";
import type { Files } from "./files.ts";

const FONTS = ["inter", "fraunces", "jetbrains-mono"];

/** Bundles the scripts, the styles and the library, and adds the fonts. */
export async function assetFiles(library: string): Promise<Files> {
  const site = (path: string) => join(root, "site", path);
  try {
    const bundles = await Promise.all([
      bundle({
        entryPoints: { site: site("browser/main.ts") },
        splitting: true,
        chunkNames: "[name]-[hash]",
      }),
      bundle({ entryPoints: { worker: site("browser/run/worker.ts") } }),
      bundle({
        entryPoints: { site: site("styles/site.css") },
        external: ["*.woff2"],
      }),
      // Examples print the names of the library's classes and functions.
      bundle({
        entryPoints: { scalinata: join(library, "mod.ts") },
        keepNames: true,
        minify: false,
      }),
    ]);
    return new Map([
      ...bundles.flat(),
      ...FONTS.flatMap(fontFiles),
      ["assets/icon.svg", readFileSync(site("styles/icon.svg"))],
    ]);
  } catch (error) {
    if (!(error instanceof Error && "errors" in error)) throw error;
    throw new SiteError(`Cannot bundle for the browser: ${error.message}`);
  } finally {
    await esbuild.stop();
  }
}

async function bundle(options: esbuild.BuildOptions) {
  const { outputFiles } = await esbuild.build({
    bundle: true,
    format: "esm",
    minify: true,
    logLevel: "silent",
    absWorkingDir: root,
    outdir: "assets",
    ...options,
    write: false,
  });
  return outputFiles.map(({ path, contents }) =>
    [wayTo(root, path), contents] as const
  );
}

function fontFiles(name: string) {
  const read = (path: string) =>
    readFileSync(
      createRequire(import.meta.url).resolve(
        `@fontsource-variable/${name}/${path}`,
      ),
    );
  return [
    [
      `assets/fonts/${name}.woff2`,
      read(`files/${name}-latin-wght-normal.woff2`),
    ],
    [`assets/fonts/${name}-license.txt`, read("LICENSE")],
  ] as const;
}
