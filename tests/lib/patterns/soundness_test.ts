// Do the types tell the truth? Random matches are run first. What each handler
// was given is then written into its body as a check of its parameters' types,
// and all are compiled in one batch. For more: SEEDS=50 deno test -A <this file>

import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cases, match, matches, type Pattern } from "scalinata";
import { checks, generator, PRELUDE } from "./_generated_types.ts";

const MATCHES = 300;
const tsc = fileURLToPath(
  new URL("bin/tsc", import.meta.resolve("typescript-7/package.json")),
);

function seeded(seed: number) {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
}

/** One random match, run on values of its type. */
function trial({ below, type, pattern }: ReturnType<typeof generator>) {
  const input = type(below(3));
  const patterns = Array.from({ length: 1 + below(4) }, () => pattern(input));
  const given = patterns.map((): unknown[][] => [[], []]);
  const unmatched: unknown[] = [];
  const guarded: unknown[][] = [[], []];
  const all = patterns.map(({ value }) => value as Pattern<unknown>);
  const list = all.reduce(
    (list, pattern, i) => list.case(pattern, (found) => [i, found]),
    cases<unknown, [number?, unknown?]>(),
  ).otherwise(() => []);
  for (let n = 0; n < 30; n++) {
    const value = input.value();
    const [taken, captured] = list(value);
    const once = all.reduce(
      (pending, pattern, i) => pending.case(pattern, (found) => [i, found]),
      match<unknown, unknown[]>(value),
    );
    assert.deepEqual(once.otherwise(() => []), list(value));
    if (taken === undefined) unmatched.push(value);
    else [captured, value].forEach((arg, i) => given[taken][i].push(arg));
    guarded[Number(matches(value, all[0]))].push(value);
  }
  const clauses = patterns.map(({ text }, i) =>
    `.case(${text()}, (c, w) => {${checks("c", given[i][0])}${
      checks("w", given[i][1])
    }})`
  );
  const source = `(x: ${input.text}) => {
    const list = cases<${input.text}>()${clauses.join("\n")};
    list.otherwise((o) => {${checks("o", unmatched)}});
    list.exhaustive(); // exhaustive
    if (matches(x, ${patterns[0].text()})) {${checks("x", guarded[1], true)}}
    else {${checks("x", guarded[0])}}
  };`;
  return { source, throws: unmatched.length > 0 };
}

/** The compiler's errors, by the number of their line. */
async function errorsIn(source: string) {
  const folder = await Deno.makeTempDir();
  try {
    const library = fileURLToPath(import.meta.resolve("scalinata"));
    await Deno.writeTextFile(join(folder, "trials.ts"), source);
    await Deno.writeTextFile(
      join(folder, "tsconfig.json"),
      JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          target: "esnext",
          module: "preserve",
          types: [],
          allowImportingTsExtensions: true,
          paths: { scalinata: [library] },
        },
      }),
    );
    const { stdout } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", "--no-config", tsc, "--pretty", "false"],
      cwd: folder,
    }).output();
    const found = new TextDecoder().decode(stdout).matchAll(
      /^trials\.ts\((\d+),\d+\): (.*)/gm,
    );
    return new Map([...found].map(([, line, text]) => [Number(line), text]));
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

for (let seed = 1; seed <= Number(Deno.env.get("SEEDS") ?? 1); seed++) {
  Deno.test(`a handler gets only values of its type, and exhaustive never throws: seed ${seed}`, async () => {
    const make = generator(seeded(seed));
    const trials = Array.from({ length: MATCHES }, () => trial(make));
    const errors = await errorsIn(
      [PRELUDE, ...trials.map(({ source }) => source)].join("\n"),
    );

    let line = PRELUDE.split("\n").length;
    const faults: string[] = [];
    const counts = { compiled: 0, exhaustive: 0, incomplete: 0 };
    for (const { source, throws } of trials) {
      const lines = source.split("\n").map((text) => ({
        text,
        error: errors.get(++line),
      }));
      const failed = lines.filter(({ error }) => error);
      if (failed.some(({ text }) => !/\/\/ (check|exhaustive)$/.test(text))) {
        continue;
      }
      counts.compiled++;
      const exhaustive = !failed.some(({ text }) =>
        text.endsWith("// exhaustive")
      );
      counts[exhaustive ? "exhaustive" : "incomplete"]++;
      const lie = failed.find(({ text }) => text.endsWith("// check"));
      if (lie) faults.push(`${lie.text}\n${lie.error}\nin ${source}`);
      if (exhaustive && throws) faults.push(`exhaustive throws in ${source}`);
    }
    assert.equal(faults.length, 0, faults.join("\n\n"));
    // Or else the test would pass by having nothing to check.
    assert.ok(counts.compiled > MATCHES / 2, JSON.stringify(counts));
    assert.ok(Math.min(counts.exhaustive, counts.incomplete) > MATCHES / 10);
  });
}
