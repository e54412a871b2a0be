/**
 * The book on each runtime, and the runner on Node beside vite-plugin-doctest.
 * The peer is installed with npm into `.cache/`, on the first run.
 */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownFile } from "../site/settings/paths.ts";
import { EXAMPLES_A_PAGE, RUNNER, writeBook } from "./doctest_book.ts";
import { duration, median, peerRow, row } from "./measure.ts";
import { timeCommand } from "./site_work.ts";

const RUNTIMES = ["deno", "node", "bun", "browser"];
const ROUNDS = 3;
const PEER_PACKAGES = [
  "vite-plugin-doctest@1.2.2",
  "vitest@4.1",
  "typescript@6.0",
];

const PEER_CONFIG = `
import { doctest } from "vite-plugin-doctest";

export default {
  plugins: [doctest({ markdownSetup: 'import { area } from "./shapes.ts";' })],
  test: { includeSource: ["*.md"], pool: "threads" },
};
`;

/** The median time of each command, in turns. Every one must succeed. */
async function inTurns(commands: [string[], string][]): Promise<number[]> {
  const samples = commands.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, [command, cwd]] of commands.entries()) {
      samples[i].push(await timeCommand(command, cwd));
    }
  }
  return samples.map(median);
}

function ours(runtime: string, ...args: string[]): string[] {
  return [Deno.execPath(), ...RUNNER, `--runtime=${runtime}`, ...args];
}

async function onEachRuntime(): Promise<void> {
  const times = await inTurns(
    RUNTIMES.map((runtime) => [ours(runtime, "docs"), ownFile(".")]),
  );
  console.log("The book, type-checked");
  RUNTIMES.forEach((runtime, i) => {
    const ratio = (times[i] / times[0]).toFixed(2);
    row(runtime, `${duration(times[i]).padEnd(9)} ${ratio}× the time on Deno`);
  });
}

/** The peer takes no `import` in an example, so its settings have that line. */
function writePeersBook(pages: number, installed: string): string {
  const folder = writeBook(pages);
  for (let page = 0; page < pages; page++) {
    const path = join(folder, `page-${page}.md`);
    const text = readFileSync(path, "utf8");
    writeFileSync(
      path,
      text.replace(/```ts\nimport .*\n/g, "```ts @import.meta.vitest\n"),
    );
  }
  writeFileSync(join(folder, "vitest.config.mjs"), PEER_CONFIG);
  Deno.symlinkSync(installed, join(folder, "node_modules"));
  return folder;
}

async function besideThePeer(pages: number): Promise<void> {
  const peer = ownFile(".cache/bench/vitest");
  const vitest = join(peer, "node_modules/vitest/vitest.mjs");
  if (!existsSync(vitest)) {
    Deno.mkdirSync(peer, { recursive: true });
    writeFileSync(join(peer, "package.json"), "{}");
    await timeCommand(["npm", "install", "--no-audit", ...PEER_PACKAGES], peer);
  }
  const folders = [
    writeBook(pages),
    writePeersBook(pages, join(peer, "node_modules")),
  ];
  for (const folder of folders) {
    Deno.removeSync(join(folder, "deno.json"));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  }
  const [oursNs, peerNs] = await inTurns([
    [ours("node"), folders[0]],
    [["node", vitest, "run"], folders[1]],
  ]).finally(() =>
    folders.forEach((folder) => Deno.removeSync(folder, { recursive: true }))
  );
  console.log(`${pages * EXAMPLES_A_PAGE} generated examples on Node`);
  row("scalinata, type-checked", duration(oursNs));
  peerRow("vite-plugin-doctest, not checked", peerNs, oursNs);
}

await onEachRuntime();
await besideThePeer(5);
await besideThePeer(50);
