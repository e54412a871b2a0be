/** Measures the lines of `lib/` that the book's and the JSDoc examples reach. */

import { relative, sep } from "node:path";
import { finish, root } from "./doctest/_support.ts";

const LEAST = 95;

function deno(args: string[], options: Deno.CommandOptions) {
  return new Deno.Command(Deno.execPath(), { args, cwd: root, ...options })
    .spawn();
}

/** The lines of each file in an LCOV report, and how often each ran. */
function readLcov(report: string) {
  return report.split("end_of_record").slice(0, -1).map((record) => ({
    file: relative(root, /^SF:(.*)/m.exec(record)![1]),
    lines: [...record.matchAll(/^DA:(\d+),(\d+)/gm)]
      .map(([, line, runs]) => ({ line, reached: runs !== "0" })),
  }));
}

async function measure(folder: string) {
  const { success } = await deno(
    ["run", "-A", "doctest/cli.ts", "--jsdoc", "docs", "lib"],
    { env: { DENO_COVERAGE_DIR: folder } },
  ).status;
  if (!success) throw new Error("Cannot measure coverage: an example failed");
  const { code, stdout, stderr } = await finish(deno(
    ["coverage", "--lcov", folder],
    { stdout: "piped", stderr: "piped" },
  ));
  if (code !== 0) throw new Error(`Cannot measure coverage: ${stderr}`);
  return readLcov(stdout).filter(({ file }) => file.startsWith(`lib${sep}`));
}

const folder = Deno.makeTempDirSync();
const files = await measure(folder)
  .finally(() => Deno.removeSync(folder, { recursive: true }));

console.log("\nLines that no example reaches:");
for (const { file, lines } of files) {
  const missed = lines.filter(({ reached }) => !reached).map(({ line }) =>
    line
  );
  if (missed.length > 0) console.log(`  ${file}: ${missed.join(", ")}`);
}
const all = files.flatMap(({ lines }) => lines);
const reached = all.filter(({ reached }) => reached).length;
const percent = 100 * reached / all.length;
console.log(
  `\n${reached} of ${all.length} lines of lib/: ${
    percent.toFixed(1)
  } % (at least ${LEAST} % wanted)`,
);
Deno.exitCode = percent >= LEAST ? 0 : 1;
