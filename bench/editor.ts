/** What a reader downloads to read, run and edit, and how soon a value or an error shows. */

/// <reference lib="dom" />

import { gzipSync } from "node:zlib";
import {
  executablePath,
  host,
  launch,
  newTab,
  NO_CHROMIUM,
} from "../tests/site/_chromium.ts";
import { press, verdictOf } from "../tests/site/_in_browser.ts";
import { makeSite } from "../tests/site/_scratch.ts";
import { weightOf } from "../tests/site/_weight.ts";
import { duration, kilobytes, median, row } from "./measure.ts";

const PAGES = ["boundary/basics/", "patterns/match/"];
const KEYSTROKES = 21;
const COMPILER = /assets\/(types\/|compiler\.js)/;

const milliseconds = (ms: number) => duration(ms * 1e6);

/** In the page: the time from the next key until the last of `selector` has `text`. */
function timeUntil([selector, text]: string[]): void {
  addEventListener("keydown", ({ timeStamp }) => {
    const observer = new MutationObserver(() => {
      const last = Array.from(document.querySelectorAll(selector)).at(-1);
      if (!last?.textContent?.includes(text)) return;
      observer.disconnect();
      document.body.dataset.ms = String(performance.now() - timeStamp);
    });
    observer.observe(document.body, { childList: true, subtree: true });
  }, { once: true, capture: true });
  delete document.body.dataset.ms;
}

async function measure(): Promise<void> {
  const site = await makeSite([]);
  await using server = host(site);
  await using browser = await launch();
  const tab = await newTab(browser);
  const card = tab.locator(".example").first();
  /** The gzipped bytes of the scripts and data fetched since the last call. */
  function fetched(only = /\.js(on)?$/): number {
    const paths = new Set(tab.requests.splice(0))
      .values().filter((url) => url.startsWith(server.home) && only.test(url))
      .map((url) => url.slice(server.home.length));
    return paths.reduce(
      (n, path) => n + gzipSync(site.files.get(path)!).length,
      0,
    );
  }
  async function edit(): Promise<number> {
    const begun = performance.now();
    await press(card, "Edit");
    await card.locator(".status", { hasText: "No errors" }).waitFor();
    return performance.now() - begun;
  }

  console.log("editor, gzipped downloads");
  await tab.goto(server.home + PAGES[0], { waitUntil: "networkidle" });
  const reading = weightOf(tab.requests.splice(0), site);
  row("to read a page", kilobytes(reading));
  await press(card, "Run");
  await verdictOf(card);
  const isLight = !tab.requests.some((url) => COMPILER.test(url));
  row(
    `more, to run, ${isLight ? "without" : "with"} the compiler`,
    kilobytes(fetched()),
  );
  const times = [await edit()];
  const requests = [...tab.requests];
  const compiler = fetched(COMPILER);
  tab.requests.push(...requests);
  row("more, to type", kilobytes(fetched() - compiler));
  row("more, for the compiler and its types", kilobytes(compiler));
  await tab.goto(server.home + PAGES[1]);
  times.push(await edit());
  row("of those, again on another page", kilobytes(fetched(COMPILER)));

  console.log("editor, on a local server");
  row("from Edit to checked types", milliseconds(times[0]));
  row("the same on another page", milliseconds(times[1]));
  /** Types a growing run of `q`, and times what is shown for it between quotes. */
  async function time(what: string, selector: string, quote: string) {
    const delays = [];
    for (let i = 2; i < KEYSTROKES + 2; i++) {
      await tab.evaluate(timeUntil, [selector, quote + "q".repeat(i) + quote]);
      await tab.keyboard.press("q");
      delays.push(
        Number(await tab.locator("[data-ms]").getAttribute("data-ms")),
      );
    }
    row(`from a keystroke to its ${what}`, milliseconds(median(delays)));
    row(`the slowest of ${KEYSTROKES}`, milliseconds(Math.max(...delays)));
  }
  await tab.keyboard.press("ControlOrMeta+End");
  await tab.keyboard.type('\n"q');
  await time("value", ".value", '"');
  await tab.keyboard.press("End");
  await tab.keyboard.type(";\nq");
  await time("error", ".errors", "'");
}

if (executablePath) await measure();
else row("skipped", NO_CHROMIUM);
