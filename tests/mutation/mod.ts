/**
 * Puts small faults into `lib/`, one at a time, and lists those that no example
 * of the book or the JSDoc notices.
 *
 *     deno task mutate [--again] [--sample N [--seed S]] [lib/path ...]
 */

import { createHash } from "node:crypto";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { filesIn, read } from "../_sources.ts";
import { root } from "../doctest/_support.ts";
import { type Fault, faultsIn } from "./faults.ts";
import { findScripts } from "./scripts.ts";
import { prepare } from "./trial.ts";

/** The faults that the last run missed, for `--again`. */
const MISSED = ".cache/missed-faults.json";

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    again: { type: "boolean" },
    sample: { type: "string" },
    seed: { type: "string", default: "1" },
  },
});

const oneLine = (code: string) => code.replace(/\s+/g, " ");
/** With no line in it, so that it outlasts edits to the comments above. */
const nameOf = ({ file, faulty }: Fault) => `${file}: ${oneLine(faulty)}`;

function choose(faults: Fault[]): Fault[] {
  const missed = values.again && new Set(JSON.parse(read(MISSED)));
  const wanted = faults.filter((fault) =>
    (!missed || missed.has(nameOf(fault))) &&
    (positionals.length === 0 ||
      positionals.some((path) => fault.file.startsWith(path)))
  );
  if (values.sample === undefined) return wanted;
  const lots = wanted.map((_, i) =>
    createHash("sha256").update(`${values.seed} ${i}`).digest("hex")
  );
  const drawn = new Set(lots.toSorted().slice(0, Number(values.sample)));
  return wanted.filter((_, i) => drawn.has(lots[i]));
}

const faults = filesIn("lib", ".ts").flatMap((file) =>
  faultsIn(file, read(file))
);
const chosen = choose(faults);
if (chosen.length === 0) {
  console.error(`Cannot try faults: ${Deno.args.join(" ")} selects none`);
  Deno.exit(2);
}

const missed: Fault[] = [];
const folder = Deno.makeTempDirSync();
try {
  const outcomeOf = await prepare(folder, faults, findScripts());
  for (const fault of chosen) {
    const outcome = await outcomeOf(fault);
    if (outcome === "noticed") continue;
    missed.push(fault);
    const { file, line, original, faulty } = fault;
    console.log(`${file}:${line}: ${outcome}`);
    console.log(`  - ${oneLine(original)}\n  + ${oneLine(faulty)}`);
  }
} finally {
  Deno.removeSync(folder, { recursive: true });
}
Deno.mkdirSync(join(root, ".cache"), { recursive: true });
Deno.writeTextFileSync(join(root, MISSED), JSON.stringify(missed.map(nameOf)));

const noticed = chosen.length - missed.length;
const percent = (100 * noticed / chosen.length).toFixed(1);
console.log(
  `\nThe examples noticed ${noticed} of ${chosen.length} faults: ${percent} %. ` +
    `lib/ has ${faults.length} in all.`,
);
