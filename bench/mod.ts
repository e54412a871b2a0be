/**
 * Runs the benchmarks that are named, or else all of them. What follows the
 * last name, such as a project's folder, is passed to that benchmark.
 */

import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const BENCHMARKS = [
  "boundary",
  "curried",
  "patterns",
  "patterns_types",
  "strings",
  "concurrency",
  "service",
  "growth",
  "doctest",
  "runtimes",
  "watch",
  "cache",
  "editor",
  "site",
  "site_peer",
  "site_growth",
];

const end = Deno.args.findIndex((name) => !BENCHMARKS.includes(name));
const names = end < 0 ? Deno.args : Deno.args.slice(0, end);
const rest = Deno.args.slice(names.length);
if (rest.length > 0 && !["doctest", "site"].includes(names.at(-1)!)) {
  console.error(
    `Cannot run "${rest[0]}": choose from ${BENCHMARKS.join(", ")}`,
  );
  Deno.exit(2);
}

const { deno, v8 } = Deno.version;
console.log(
  `Deno ${deno}, V8 ${v8}, ${Deno.build.target}, ${cpus().length} × ${
    cpus()[0].model
  }, ${Math.round(totalmem() / 2 ** 30)} GB`,
);

// Each has its own process, so that none inherits another's heap or its
// compiled code.
for (const name of names.length > 0 ? names : BENCHMARKS) {
  console.log(`\n# ${name}\n`);
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", file, ...name === names.at(-1) ? rest : []],
  }).spawn().status;
  if (!success) Deno.exitCode = 1;
}
