/**
 * A cold build of 50 pages of the book, beside VitePress with Twoslash. Both
 * colour the code, find its types and index the pages for search. Ours also
 * runs the examples, draws the diagrams and makes the API reference. VitePress
 * is installed with npm into `.cache/`, on the first run, and takes minutes.
 */

import { cpSync, existsSync, readFileSync } from "node:fs";
import deno from "../deno.json" with { type: "json" };
import { filesUnder, ownFile } from "../site/settings/paths.ts";
import { Folder } from "../tests/site/_scratch.ts";
import { duration, peerRow, row } from "./measure.ts";
import { timeBuild, timeCommand } from "./site_work.ts";

const PAGES = 50;
const PACKAGES = [
  "vitepress@1.6.4",
  "@shikijs/vitepress-twoslash@4.6.0",
  "typescript@6.0.3",
];

const CONFIG = `
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";

const twoslashOptions = {
  compilerOptions: {
    allowImportingTsExtensions: true,
    noEmit: true,
    paths: {
      "scalinata": [process.cwd() + "/lib/mod.ts"],
      "scalinata/*": [process.cwd() + "/lib/*/mod.ts"],
    },
  },
  handbookOptions: { noErrorValidation: true },
  // Our tooltips have a comment's first paragraph alone. With the whole comment
  // and its examples, VitePress runs out of memory.
  filterNode(node) {
    node.docs &&= node.docs.split("\\n\\n")[0];
    delete node.tags;
    return true;
  },
};

export default {
  ignoreDeadLinks: true,
  themeConfig: { search: { provider: "local" } },
  markdown: {
    codeTransformers: [transformerTwoslash({ twoslashOptions })],
    languages: ["js", "jsx", "ts", "tsx"],
  },
};
`;

const THEME = `
import Twoslash from "@shikijs/vitepress-twoslash/client";
import "@shikijs/vitepress-twoslash/style.css";
import Theme from "vitepress/theme";

export default { extends: Theme, enhanceApp: ({ app }) => app.use(Twoslash) };
`;

/** The same page with VitePress's spelling of an example. */
function forVitePress(page: string): string {
  return page.replace(/^```ts(?! ignore)\b.*$/gm, "```ts twoslash")
    .replace(/^```(output|mermaid).*$/gm, "```text")
    .replace(/^( *\/\/ *\^\?).*$/gm, "$1");
}

const peer = ownFile(".cache/bench/vitepress");
if (!existsSync(`${peer}/node_modules/.bin/vitepress`)) {
  Deno.mkdirSync(peer, { recursive: true });
  Deno.writeTextFileSync(`${peer}/package.json`, '{ "type": "module" }');
  await timeCommand(["npm", "install", "--no-audit", ...PACKAGES], peer);
}

// The manual comes last: it is about the tools, and has few examples.
const paths = filesUnder(ownFile("docs")).filter((path) => path.endsWith(".md"))
  .sort((a, b) => +a.startsWith("manual/") - +b.startsWith("manual/"))
  .slice(0, PAGES);
const pages = paths.map((path) =>
  [`docs/${path}`, readFileSync(ownFile(`docs/${path}`), "utf8")] as const
);

const entries = Object.fromEntries(
  Object.entries(deno.exports).filter(([, file]) => file.startsWith("./lib/")),
);

using ours = new Folder({
  ...Object.fromEntries(pages),
  "package.json": { name: "scalinata", type: "module" },
  "scalinata.json": { site: { entries, brokenLinks: "warning" } },
});
using theirs = new Folder({
  ...Object.fromEntries(
    pages.map(([path, text]) => [path, forVitePress(text)]),
  ),
  "package.json": { type: "module" },
  "docs/.vitepress/config.js": CONFIG,
  "docs/.vitepress/theme/index.js": THEME,
});
for (const project of [ours, theirs]) {
  cpSync(ownFile("lib"), project.path("lib"), { recursive: true });
}
Deno.symlinkSync(`${peer}/node_modules`, theirs.path("node_modules"));

console.log(`a cold build of ${pages.length} pages of the book`);
const oursNs = await timeBuild([], ours.folder);
row("scalinata", duration(oursNs));
const theirNs = await timeCommand(
  ["node", "node_modules/vitepress/bin/vitepress.js", "build", "docs"],
  theirs.folder,
);
peerRow("VitePress with Twoslash", theirNs, oursNs);

for (
  const [name, folder, hover] of [
    ["scalinata", ours.path("_site"), / data-type="/g],
    ["VitePress", theirs.path("docs/.vitepress/dist"), /twoslash-hover/g],
  ] as const
) {
  const count = paths
    .map((path) => path.replace(/\.md$/, ""))
    .map((stem) => [`${folder}/${stem}.html`, `${folder}/${stem}/index.html`])
    .map((files) => readFileSync(files.find(existsSync)!, "utf8"))
    .reduce((sum, html) => sum + (html.match(hover)?.length ?? 0), 0);
  row(`types on hover, ${name}`, String(count));
}
