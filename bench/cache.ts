/** `--cache` on a copy of the book: unchanged, and after an edit, beside a run without it. */

import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { copyBook, RUNNER } from "./doctest_book.ts";
import { duration, median, row } from "./measure.ts";

const PAGE = "docs/boundary/basics.md";
const ROUNDS = 3;

const folder = copyBook();

/** Nanoseconds for a run that must pass, with `misses` pages not from the cache. */
function time(flags: string[], misses?: number): number {
  const start = performance.now();
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: [...RUNNER, ...flags, "docs"],
    cwd: folder,
    env: { NO_COLOR: "1" },
  }).outputSync();
  const ns = (performance.now() - start) * 1e6;
  const said = [stdout, stderr].map((x) => new TextDecoder().decode(x)).join(
    "",
  );
  const [, hits, all] = /(\d+) of (\d+) pages came/.exec(said) ?? [];
  if (success && (misses === undefined || +all - +hits === misses)) return ns;
  throw new Error(`Cannot time the cache: ${said}`);
}

try {
  const first = time(["--cache"]);
  const [cold, unchanged, edited]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    cold.push(time([]));
    unchanged.push(time(["--cache"], 0));
    appendFileSync(
      join(folder, PAGE),
      `\n~~~ts\n${round}; // => ${round}\n~~~\n`,
    );
    edited.push(time(["--cache"], 1));
  }
  const beside = (ns: number) =>
    `${duration(ns)}, ${(median(cold) / ns).toFixed(1)}× as fast`;
  console.log(`The book's examples, median of ${ROUNDS}`);
  row("without the cache", duration(median(cold)));
  row("filling it, once", duration(first));
  row("unchanged", beside(median(unchanged)));
  row("after an edit to one page", beside(median(edited)));
} finally {
  Deno.removeSync(folder, { recursive: true });
}
