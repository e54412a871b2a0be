/** The site's weight, and a change under `serve` beside a cold build. */

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../site/content/read.ts";
import { root } from "../site/settings.ts";
import {
  executablePath,
  host,
  launch,
  newTab,
  NO_CHROMIUM,
} from "../tests/site/_chromium.ts";
import { start } from "../tests/site/_scratch.ts";
import { Served } from "../tests/site/_served.ts";
import { weightOf } from "../tests/site/_weight.ts";
import { duration, median, row } from "./measure.ts";

const PAGE = "boundary/basics";
const folder = Deno.realPathSync(Deno.makeTempDirSync());
const [docs, output, cache] = ["docs", "out", "cache"].map((x) =>
  join(folder, x)
);
const since = (start: number) => (performance.now() - start) * 1e6;

async function build(): Promise<number> {
  const begun = performance.now();
  const { success, stdout, stderr } = await start(
    "build",
    [`--output=${output}`, `--cache=${cache}`],
  ).output();
  if (success) return since(begun);
  const words = [stdout, stderr].map((x) => new TextDecoder().decode(x));
  throw new Error(`Cannot time a build that fails:\n${words.join("")}`);
}

/** Adds a new example to a copy of the book, several times over. */
async function changes(): Promise<{ back: number; checked: number }> {
  cpSync(join(root, "docs"), docs, { recursive: true });
  await using served = new Served(
    start("serve", [`--source=${docs}`, `--cache=${cache}`, "--port=0"]),
  );
  const address = `${await served.home()}${PAGE}/`;
  await served.says(/Checked the book/);
  const file = join(docs, `${PAGE}.md`);
  const text = readFileSync(file, "utf8");
  const [back, checked]: number[][] = [[], []];
  for (let i = 0; i < 7; i++) {
    const name = `changed${i}`;
    const example = `import { Some } from "scalinata";
const ${name} = Some(${i}).get(); // => ${i}`;
    const begun = performance.now();
    writeFileSync(file, `${text}\n~~~ts\n${example}\n~~~\n`);
    while (!(await (await fetch(address)).text()).includes(name)) {
      await new Promise((done) => setTimeout(done, 10));
    }
    back.push(since(begun));
    await served.says(/Checked \S+\.md: \d+ passed, 0 failed/);
    checked.push(since(begun));
  }
  return { back: median(back), checked: median(checked) };
}

/** Follows a reader who reads, searches, runs and edits. */
async function weigh(): Promise<void> {
  const files = new Map(
    filesUnder(output).map((path) => [path, readFileSync(join(output, path))]),
  );
  const site = { base: "/", files };
  await using server = host(site);
  await using browser = await launch();
  const tab = await newTab(browser);
  const click = (name: string) =>
    tab.getByRole("button", { name }).first().click();
  const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;

  await tab.goto(`${server.home}${PAGE}/`, { waitUntil: "networkidle" });
  let total = weightOf(tab.requests, site);
  row("to read a page", kilobytes(total), {
    goal: "30 KB",
    met: total <= 30_000,
  });
  const steps = {
    run: () =>
      click("Run").then(() => tab.waitForSelector("[data-state=passed]")),
    edit: () => click("Edit").then(() => tab.waitForSelector(".cm-editor")),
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
  const { length } = tab.requests
    .filter((url) => !url.replace(/^blob:/, "").startsWith(server.home));
  row("requests that left the site", String(length), {
    goal: "0",
    met: length === 0,
  });
}

try {
  const [cold, warm] = [await build(), await build()];
  const { back, checked } = await changes();
  console.log("site, built and served");
  row("a cold build", duration(cold));
  row("a build with its cache", duration(warm));
  row(
    "a changed page is back in serve",
    `${duration(back).padEnd(9)} 1/${Math.round(cold / back)} of a cold build`,
    { goal: "under 1/10", met: back < cold / 10 },
  );
  row("and its examples are checked", duration(checked));

  console.log("site, gzipped JavaScript and CSS");
  if (executablePath) await weigh();
  else row("skipped", NO_CHROMIUM);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
