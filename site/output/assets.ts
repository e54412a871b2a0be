import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { BuildOptions } from "esbuild";
import { ownFile, wayTo } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";
import { bundle, isBundleFailure } from "./esbuild.ts";
import type { Files } from "./files.ts";

const FONTS = ["inter", "fraunces", "jetbrains-mono"];

/** Bundles the scripts and the styles, and adds the fonts. */
export async function assetFiles(): Promise<Files> {
  try {
    const bundles = await Promise.all([
      bundleOwn("site", "browser/main.ts", {
        splitting: true,
        chunkNames: "[name]-[hash]",
      }),
      // A frame with an origin of its own cannot start a module as a worker.
      bundleOwn("worker", "browser/run/worker.ts", { format: "iife" }),
      bundleOwn("compiler", "browser/compiler/worker.ts"),
      bundleOwn("site", "styles/site.css", { external: ["*.woff2"] }),
    ]);
    return new Map([...bundles.flat(), ...FONTS.flatMap(fontFiles)]);
  } catch (error) {
    if (!isBundleFailure(error)) throw error;
    throw new SiteError(`Cannot bundle for the browser: ${error.message}`);
  }
}

async function bundleOwn(name: string, entry: string, options?: BuildOptions) {
  const folder = ownFile("site");
  const { outputFiles } = await bundle({
    entryPoints: { [name]: entry },
    minify: true,
    absWorkingDir: folder,
    outdir: "assets",
    ...options,
  });
  return outputFiles.map(({ path, contents }) =>
    [wayTo(folder, path), contents] as const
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
