/**
 * The runner beside `deno test --doc`, from cold, on a generated book. Given
 * the folder of a project, and any paths in it, it compares them on that.
 */

import { EXAMPLES_A_PAGE, RUNNER, writeBook } from "./doctest_book.ts";
import { duration, median, peerRow, row } from "./measure.ts";
import { watchMemory } from "./memory.ts";

const PEER = ["test", "--doc", "--parallel"];
const ROUNDS = 3;

/** Enough for most examples, and neither the network nor writing. */
const PERMISSIONS = ["--allow-read", "--allow-env", "--allow-sys"];

/** The peer would run the project's own tests too. */
const OWN_TESTS = "--ignore=**/*_test.*,**/*.test.*,**/test.*,**/__tests__";

interface Measured {
  ns: number;
  megabytes?: number;
  passed: number;
  failed: number;
}

/** One run, with a cache in which Deno has the tool and none of the examples. */
async function measure(
  tool: string[],
  args: string[],
  cwd: string,
): Promise<Measured> {
  const cache = Deno.makeTempDirSync();
  const command = (...more: string[]) =>
    new Deno.Command(Deno.execPath(), {
      args: [...tool, ...more],
      cwd,
      env: { NO_COLOR: "1", DENO_DIR: cache },
      stdout: "piped",
      stderr: "piped",
    });
  try {
    await command("--help").output();
    const start = performance.now();
    const child = command(...args).spawn();
    const peak = watchMemory(child.pid);
    const { stdout, stderr } = await child.output();
    const ns = (performance.now() - start) * 1e6;
    const [said, complaint] = [stdout, stderr].map((bytes) =>
      new TextDecoder().decode(bytes)
    );
    const [, passed, failed] =
      /(\d+) passed(?: \(\d+ steps?\))?(?:,| \|) (\d+) failed/.exec(said) ?? [];
    if (!passed) {
      throw new Error(
        `Cannot time deno ${tool.join(" ")}: ${said}${complaint}`,
      );
    }
    return { ns, megabytes: peak(), passed: +passed, failed: +failed };
  } finally {
    Deno.removeSync(cache, { recursive: true });
  }
}

/** Nanoseconds for one example of a new book. */
async function onBook(tool: string[], pages: number): Promise<Measured> {
  const folder = writeBook(pages);
  const run = await measure(tool, [], folder)
    .finally(() => Deno.removeSync(folder, { recursive: true }));
  if (run.passed !== pages * EXAMPLES_A_PAGE) {
    throw new Error(
      `Cannot time deno ${tool.join(" ")}: ${run.passed} examples passed`,
    );
  }
  return { ...run, ns: run.ns / run.passed };
}

/** Runs the two in turns, prints their medians, and returns ours. */
async function compare(
  title: string,
  ours: () => Promise<Measured>,
  peer: () => Promise<Measured>,
): Promise<number> {
  const runs: Measured[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    runs[0].push(await ours());
    runs[1].push(await peer());
  }
  const [oursNs, peerNs] = runs.map((own) => median(own.map(({ ns }) => ns)));
  console.log(title);
  row("scalinata", duration(oursNs));
  peerRow("deno test --doc --parallel", peerNs, oursNs);
  row(
    "passed and failed",
    runs.map(([run]) => `${run.passed} and ${run.failed}`).join(", against "),
  );
  memoryRow(Math.max(...runs[0].map(({ megabytes = NaN }) => megabytes)));
  return oursNs;
}

function memoryRow(megabytes = NaN): void {
  row(
    "our peak memory, all processes",
    megabytes ? `${Math.round(megabytes)} MB` : "needs Linux to be measured",
  );
}

async function compareOnProject(
  folder: string,
  paths: string[],
): Promise<void> {
  const flags = ["--jsdoc", "--no-claims", ...PERMISSIONS];
  await compare(
    `The examples in ${
      paths.join(", ") || "."
    } of ${folder}, type-checked, cold`,
    () => measure(RUNNER, [...flags, ...paths], folder),
    () => measure(PEER, [OWN_TESTS, ...PERMISSIONS, ...paths], folder),
  );
}

async function compareOnBook(): Promise<void> {
  const ns = await compare(
    "An example of 1,000, type-checked, cold (the peer: of 100)",
    () => onBook(RUNNER, 100),
    () => onBook(PEER, 10),
  );
  const large = await onBook(RUNNER, 1000);
  console.log("An example of 10,000");
  row("scalinata", duration(large.ns));
  row("time, against 1,000 examples", `${(10 * large.ns / ns).toFixed(1)}×`);
  memoryRow(large.megabytes);
}

const [folder, ...paths] = Deno.args;
await (folder ? compareOnProject(folder, paths) : compareOnBook());
