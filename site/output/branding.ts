/** What makes the site the project's own: its icon, colour and styles. */

import { readFileSync } from "node:fs";
import { hasCustomStyle, logoPath } from "../content/view.ts";
import { escape } from "../render/code/html.ts";
import type { Settings } from "../settings/mod.ts";
import { wayTo } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";
import { bundle, isBundleFailure } from "./esbuild.ts";
import type { Files } from "./files.ts";

const EMBEDDED = "svg png jpg jpeg gif webp avif woff woff2 ttf otf".split(" ");

/** The logo, or else an icon of the title's first letter, and `custom.css`. */
export async function brandingFiles(settings: Settings): Promise<Files> {
  const { logo } = settings;
  return new Map<string, string | Uint8Array>([
    logo
      ? [logoPath(logo), readFileSync(logo)]
      : [logoPath("icon.svg"), initialIcon(settings)],
    ...hasCustomStyle(settings) ? await styleFiles(settings) : [],
  ]);
}

function initialIcon({ title, accent = "#ad3d16" }: Settings): string {
  const [letter = ""] = /[\p{L}\p{N}]/u.exec(title.replace(/^@.*\//, "")) ?? [];
  const fill = typeof accent === "string" ? accent : accent.light;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">` +
    `<rect width="24" height="24" rx="5" fill="${fill}"/>` +
    `<text x="12" y="17.5" font-family="sans-serif" font-size="16" ` +
    `font-weight="bold" text-anchor="middle" fill="#fff">${
      escape(letter.toUpperCase())
    }</text></svg>\n`;
}

/** One colour is kept dark enough for a light page, and light for a dark one. */
function accentRule(accent: NonNullable<Settings["accent"]>): string {
  const { light, dark } = typeof accent !== "string" ? accent : {
    light: `oklch(from ${accent} min(l, 0.52) c h)`,
    dark: `oklch(from ${accent} max(l, 0.78) min(c, 0.14) h)`,
  };
  return `:root {
  --accent: light-dark(${light}, ${dark});
  --accent-wash: color-mix(in oklab, var(--accent) 9%, var(--page));
}\n`;
}

/** Bundles the project's style sheets with the images and fonts that they name. */
async function styleFiles(
  { accent, css, project: { root } }: Settings,
): Promise<[string, Uint8Array][]> {
  const rule = accent &&
    `data:text/css,${encodeURIComponent(accentRule(accent))}`;
  const contents = [rule ?? [], css.map((file) => `./${wayTo(root, file)}`)]
    .flat().map((name) => `@import ${JSON.stringify(name)};`).join("\n");
  try {
    const { outputFiles } = await bundle({
      stdin: { contents, loader: "css", resolveDir: root },
      absWorkingDir: root,
      outfile: "assets/custom.css",
      minify: true,
      loader: Object.fromEntries(EMBEDDED.map((x) => [`.${x}`, "file"])),
      plugins: [{
        name: "addresses on the site",
        setup: (build) =>
          build.onResolve(
            { filter: /^\// },
            ({ path }) => ({ path, external: true }),
          ),
      }],
    });
    return outputFiles.map((
      { path, contents },
    ) => [wayTo(root, path), contents]);
  } catch (error) {
    if (!isBundleFailure(error)) throw error;
    throw new SiteError(`Cannot use "site.css": ${error.message}`);
  }
}
