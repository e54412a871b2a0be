/** `--watch` on a copy of the book: the time from saving a page to its verdict. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { copyBook, RUNNER } from "./doctest_book.ts";
import { duration, median, row } from "./measure.ts";

const PAGE = "docs/boundary/basics.md";
const SAVES = 9;

const folder = copyBook();

const child = new Deno.Command(Deno.execPath(), {
  args: [...RUNNER, "--watch", "docs"],
  cwd: folder,
  env: { NO_COLOR: "1" },
  stdout: "null",
  stderr: "piped",
}).spawn();
const notices = child.stderr.pipeThrough(new TextDecoderStream()).getReader();

/** Waits for the end of a round, and gives the number of examples that fail. */
async function verdict(): Promise<number> {
  for (let said = "";;) {
    const { value, done } = await notices.read();
    if (done) throw new Error(`Cannot time --watch: it ended with ${said}`);
    const [, failing] = /Watching for changes: (\d+)/.exec(said += value) ?? [];
    if (failing) return +failing;
  }
}

try {
  const before = await verdict();
  const text = Deno.readTextFileSync(join(folder, PAGE));
  const times: number[] = [];
  for (let save = 0; save < SAVES; save++) {
    await sleep(500);
    const start = performance.now();
    // Every other save is wrong, and no two are alike.
    const example = `\n\`\`\`ts\n${save} + 1; // => ${
      save + 1 + save % 2
    }\n\`\`\`\n`;
    Deno.writeTextFileSync(join(folder, PAGE), text + example);
    if (await verdict() !== before + save % 2) {
      throw new Error("Cannot time --watch: it gave the wrong verdict");
    }
    times.push((performance.now() - start) * 1e6);
  }
  console.log(
    `From saving ${PAGE} to its verdict, with the whole book watched`,
  );
  row(`median of ${SAVES}`, duration(median(times)));
  row("slowest", duration(Math.max(...times)));
} finally {
  child.kill("SIGINT");
  await child.status;
  Deno.removeSync(folder, { recursive: true });
}
