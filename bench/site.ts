/**
 * The book's build, a change under `serve`, and the site's weight. With a
 * commit as its argument, it also builds that commit's book from cold, with its
 * own builder and with ours.
 */

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { filesUnder, ownFile } from "../site/settings/paths.ts";
import {
  executablePath,
  host,
  launch,
  newTab,
  NO_CHROMIUM,
  requestsOutside,
} from "../tests/site/_chromium.ts";
import { Folder, start } from "../tests/site/_scratch.ts";
import { Served } from "../tests/site/_served.ts";
import { weightOf } from "../tests/site/_weight.ts";
import { duration, kilobytes, median, peerRow, row } from "./measure.ts";
import { since, timeBuild, timeCommand } from "./site_work.ts";

const PAGE = "boundary/basics";
using scratch = new Folder();
const [docs, output, cache] = ["docs", "out", "cache"].map((name) =>
  scratch.path(name)
);

async function compareWith(commit: string): Promise<void> {
  const [archive, copy] = [`${commit}.tar`, commit].map((x) => scratch.path(x));
  Deno.mkdirSync(copy, { recursive: true });
  await timeCommand(
    ["git", "archive", "--output", archive, commit],
    ownFile("."),
  );
  await timeCommand(["tar", "-xf", archive], copy);
  await timeCommand([Deno.execPath(), "install"], copy);
  const theirs = await timeCommand([Deno.execPath(), "task", "build"], copy);
  const ours = await timeBuild(
    [`--output=${copy}.out`, `--cache=${copy}.cache`],
    copy,
  );
  console.log(`the book of ${commit}, built from cold`);
  row("with our builder", duration(ours));
  peerRow("with its own", theirs, ours);
}

/** Adds a new example to a copy of the book, while a browser shows the page. */
async function changes(): Promise<{ back: number; checked: number }> {
  cpSync(ownFile("docs"), docs, { recursive: true });
  await using served = new Served(
    start("serve", [`--source=${docs}`, `--cache=${cache}`, "--port=0"]),
  );
  await using browser = await launch();
  const tab = await newTab(browser);
  await tab.goto(`${await served.home()}${PAGE}/`);
  await served.says(/Checked \d+ files/);
  const file = `${docs}/${PAGE}.md`;
  const text = readFileSync(file, "utf8");
  const [back, checked]: number[][] = [[], []];
  for (let i = 0; i < 7; i++) {
    const name = `changed${i}`;
    const example = `import { Some } from "scalinata";
const ${name} = Some(${i}).get(); // => ${i}`;
    const begun = performance.now();
    writeFileSync(file, `${text}\n~~~ts\n${example}\n~~~\n`);
    await Promise.all([
      tab.waitForFunction(`document.body?.textContent.includes("${name}")`)
        .then(() => back.push(since(begun))),
      served.says(/Checked \S+\.md: \d+ passed, 0 failed/)
        .then(() => checked.push(since(begun))),
    ]);
    await tab.waitForLoadState("networkidle");
  }
  return { back: median(back), checked: median(checked) };
}

/** Follows a reader who reads, runs and searches. Editing is in `editor.ts`. */
async function weigh(): Promise<void> {
  const files = new Map(
    filesUnder(output).map((path) => [path, readFileSync(`${output}/${path}`)]),
  );
  const site = { base: "/", files };
  await using server = host(site);
  await using browser = await launch();
  const tab = await newTab(browser);
  const click = (name: string) =>
    tab.getByRole("button", { name }).first().click();

  await tab.goto(`${server.home}${PAGE}/`, { waitUntil: "networkidle" });
  let total = weightOf(tab.requests, site);
  row("to read a page", kilobytes(total));
  const steps = {
    run: () =>
      click("Run").then(() => tab.waitForSelector("[data-state=passed]")),
    async search() {
      await click("Search");
      await tab.keyboard.insertText("unlift");
      await tab.waitForSelector("[role=option]");
    },
  };
  for (const [name, act] of Object.entries(steps)) {
    await act();
    const before = total;
    total = weightOf(tab.requests, site);
    row(`more, to ${name}`, kilobytes(total - before));
  }
  const { length } = requestsOutside(tab, server.home);
  row("requests that left the site", String(length));
}

const flags = [`--output=${output}`, `--cache=${cache}`];
console.log("the book, built");
const [cold, warm] = [await timeBuild(flags), await timeBuild(flags)];
row("a cold build", duration(cold));
row(
  "a build with its cache",
  `${duration(warm)}, ${(cold / warm).toFixed(1)}× as fast`,
);
for (const commit of Deno.args) await compareWith(commit);

console.log("the book, served");
if (executablePath) {
  const { back, checked } = await changes();
  row("a saved page is back in the browser", duration(back));
  row("and its examples are checked", duration(checked));
  console.log("gzipped JavaScript and CSS");
  await weigh();
} else row("skipped", NO_CHROMIUM);
