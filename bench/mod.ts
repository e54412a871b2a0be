/** Runs the benchmarks that are named, or else all of them. */

import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const BENCHMARKS = [
  "boundary",
  "curried",
  "patterns",
  "patterns_types",
  "strings",
  "concurrency",
  "growth",
  "doctest",
  "site",
  "site_peer",
  "site_growth",
];

const unknown = Deno.args.find((name) => !BENCHMARKS.includes(name));
if (unknown !== undefined) {
  console.error(
    `Cannot run "${unknown}": choose from ${BENCHMARKS.join(", ")}`,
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
for (const name of Deno.args.length > 0 ? Deno.args : BENCHMARKS) {
  console.log(`\n# ${name}\n`);
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", file],
  }).spawn().status;
  if (!success) Deno.exitCode = 1;
}
