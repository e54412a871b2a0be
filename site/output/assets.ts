import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { BuildOptions } from "esbuild";
import { ownFile, wayTo } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";
import { confined } from "./confine.ts";
import { bundle, isBundleFailure } from "./esbuild.ts";
import type { Files } from "./files.ts";

const FONTS = ["inter", "fraunces", "jetbrains-mono"];
const WOFF = ["*.woff2"];

/** Bundles the scripts and the styles, and adds the fonts. */
export async function assetFiles(): Promise<Files> {
  const styles = bundleOwn("site", "styles/site.css", { external: WOFF });
  const files = await withScripts("site", "browser/main.ts", styles);
  return new Map([...files, ...FONTS.flatMap(fontFiles)]);
}

/** The script and the styles of examples in another site's pages. */
export function exampleFiles(): Promise<Files> {
  return withScripts("examples", "browser/hosted.ts", confinedStyles());
}

async function confinedStyles() {
  const options = { external: WOFF, minify: false };
  const [[, css]] = await bundleOwn("site", "styles/site.css", options);
  const contents = confined(new TextDecoder().decode(css));
  const { outputFiles: [file] } = await bundle({
    stdin: { contents, loader: "css" },
    minify: true,
  });
  return [["assets/examples.css", file.contents] as const];
}

async function withScripts(
  name: string,
  entry: string,
  styles: ReturnType<typeof bundleOwn>,
): Promise<Files> {
  try {
    const bundles = await Promise.all([
      bundleOwn(name, entry, { splitting: true, chunkNames: "[name]-[hash]" }),
      // A frame with an origin of its own cannot start a module as a worker.
      bundleOwn("worker", "browser/run/worker.ts", { format: "iife" }),
      bundleOwn("compiler", "browser/compiler/worker.ts"),
      styles,
    ]);
    return new Map(bundles.flat());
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
