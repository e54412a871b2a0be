/** Measures the lines of `lib/` that the book's and the JSDoc examples reach. */

import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { Engine } from "../doctest/engine.ts";
import { analyse, instrument } from "../doctest/core/program/mod.ts";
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

/**
 * Deno measures only the modules that it loads itself, so each example is a
 * real file here. The runner judges their claims; this only runs them.
 */
function writeExamples(folder: string) {
  const engine = new Engine({ jsdoc: true });
  const tests = engine.list([join(root, "docs"), join(root, "lib")])
    .flatMap((path) => engine.testsOf(engine.read(path)));
  const names = tests.flatMap(({ page, example }, i) => {
    const program = analyse(example);
    if (!program.runs || example.mustFail || page.name.includes("manual/")) {
      return [];
    }
    const code = instrument(program).code
      .replace(
        /from "(\.\/[^"]+)"/g,
        (_, path) => `from "${new URL(path, pathToFileURL(page.path))}"`,
      );
    Deno.writeTextFileSync(join(folder, `${i}.${program.syntax}`), code);
    return [`./${i}.${program.syntax}`];
  });
  const judge = pathToFileURL(join(root, "doctest/core/claims/judge.ts"));
  Deno.writeTextFileSync(
    join(folder, "main.js"),
    `import { createJudge, JUDGE_FACTORY } from "${judge}";
const host = { inspect: Deno.inspect, format: String, report() {}, begin() {} };
globalThis[JUDGE_FACTORY] = (specs) => createJudge(specs, host);
${names.map((name) => `await import("${name}");`).join("\n")}`,
  );
  return join(folder, "main.js");
}

async function measure(folder: string) {
  const data = join(folder, "coverage");
  const { success } = await deno(
    ["run", `--config=${root}deno.json`, writeExamples(folder)],
    { env: { DENO_COVERAGE_DIR: data }, stdout: "null" },
  ).status;
  if (!success) throw new Error("Cannot measure coverage: an example failed");
  const { code, stdout, stderr } = await finish(deno(
    ["coverage", "--lcov", data],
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
