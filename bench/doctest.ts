/** The runner beside `deno test --doc`, on a generated book, from cold. */

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { duration, median, peerRow, row } from "./measure.ts";
import { watchMemory } from "./memory.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
/** As the `doctest` task and the npm command start it. */
const RUNNER = [
  "run",
  "-A",
  "--v8-flags=--no-turbofan",
  `--config=${join(root, "deno.json")}`,
  join(root, "doctest/cli.ts"),
];
const PEER = ["test", "--doc", "--parallel"];
const EXAMPLES_A_PAGE = 10;

/** It has no claim, which the peer would not check, but asserts for itself. */
function example(page: number, n: number): string {
  return `## Example ${n}

\`\`\`ts
import { area, type Size } from "./shapes.ts";

const size: Size = { width: ${page}, height: ${n} };
if (area(size) !== ${page * n}) throw new Error("wrong area");
\`\`\`
`;
}

/** Writes a book in a new folder, so that no cache has seen its examples. */
function writeBook(pages: number): string {
  const folder = Deno.makeTempDirSync();
  const write = (name: string, text: string) =>
    Deno.writeTextFileSync(join(folder, name), text);
  write("deno.json", "{}");
  write(
    "shapes.ts",
    `export interface Size { width: number; height: number }
export const area = ({ width, height }: Size): number => width * height;`,
  );
  for (let page = 0; page < pages; page++) {
    const examples = Array.from(
      { length: EXAMPLES_A_PAGE },
      (_, n) => example(page, n),
    );
    write(`page-${page}.md`, examples.join("\n"));
  }
  return folder;
}

/** Nanoseconds for an example, and the peak memory of all processes. */
async function measure(
  args: string[],
  pages: number,
): Promise<{ ns: number; megabytes?: number }> {
  const folder = writeBook(pages);
  const examples = pages * EXAMPLES_A_PAGE;
  try {
    const command = (...more: string[]) =>
      new Deno.Command(Deno.execPath(), {
        args: [...args, ...more],
        cwd: folder,
        env: { NO_COLOR: "1", DENO_DIR: join(folder, ".cache") },
        stdout: "piped",
        stderr: "piped",
      });
    // Installs the tool in the empty cache, so that the network is not timed.
    await command("--help").output();
    const start = performance.now();
    const child = command().spawn();
    const peak = watchMemory(child.pid);
    const { stdout, stderr } = await child.output();
    const ns = (performance.now() - start) * 1e6 / examples;
    const megabytes = peak();
    const [said, complaint] = [stdout, stderr]
      .map((bytes) => new TextDecoder().decode(bytes));
    if (!new RegExp(`\\b${examples} passed(,| \\|) 0 failed`).test(said)) {
      throw new Error(
        `Cannot time deno ${args.join(" ")}: ${said}${complaint}`,
      );
    }
    return { ns, megabytes };
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

function memoryRow(label: string, megabytes?: number, limit?: number): void {
  if (megabytes === undefined) return row(label, "needs Linux to be measured");
  row(
    label,
    `${Math.round(megabytes)} MB`,
    limit ? { goal: `under ${limit} MB`, met: megabytes < limit } : undefined,
  );
}

const ours = [];
const peer = [];
for (let round = 0; round < 5; round++) {
  ours.push(await measure(RUNNER, 100));
  peer.push(await measure(PEER, 10));
}
const [oursNs, peerNs] = [ours, peer].map((runs) =>
  median(runs.map(({ ns }) => ns))
);
console.log("An example of 1,000, type-checked, cold (the peer: of 100)");
row("scalinata", duration(oursNs));
peerRow("deno test --doc --parallel", peerNs, oursNs, 25);
const peaks = ours.flatMap(({ megabytes }) => megabytes ?? []);
memoryRow("peak memory, all processes", peaks.sort((a, b) => b - a)[0], 1500);

const large = await measure(RUNNER, 1000);
const growth = 10 * large.ns / oursNs;
console.log("An example of 10,000");
row("scalinata", duration(large.ns));
row("time, against 1,000 examples", `${growth.toFixed(1)}×`, {
  goal: "at most 12×",
  met: growth <= 12,
});
memoryRow("peak memory, all processes", large.megabytes);
