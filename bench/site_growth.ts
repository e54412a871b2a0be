/**
 * What ten times the pages or exports cost a cold build. No two examples are the
 * same. `site_growth.ts exports 500 5000` measures one kind, at those sizes.
 */

import { statSync } from "node:fs";
import { filesUnder } from "../site/settings/paths.ts";
import { Folder, start } from "../tests/site/_scratch.ts";
import { duration, row } from "./measure.ts";
import { watchMemory } from "./memory.ts";
import { since } from "./site_work.ts";

const LIBRARY = `/** Adds up some numbers. */
export function sum(numbers: number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
`;

const pathOf = (n: number) => `part-${Math.floor(n / 10)}/page-${n}.md`;

function pageOf(n: number): string {
  const sections = [1, 2, 3].map((i) =>
    `## Step ${i}

Step ${i} of page ${n} adds two numbers, as [an earlier page](../${
      pathOf(n >> 1)
    }#step-${i}) does.

~~~ts
import { sum } from "sums";

const numbers = [${n}, ${i}];
sum(numbers); // => ${n + i}
~~~
`
  );
  return [`# Page ${n}\n`, ...sections].join("\n");
}

function exportOf(n: number): string {
  return `/**
 * Adds ${n} to a number.
 *
 * @example
 * ~~~ts
 * plus${n}(1); // => ${n + 1}
 * ~~~
 */
export function plus${n}(value: number): number {
  return value + ${n};
}
`;
}

const upTo = (length: number) => Array.from({ length }, (_, n) => n);

/** What each kind of project has, and how to write it. */
const KINDS = {
  pages: ["three examples a page", (project: Folder, size: number) => {
    project.write("src/mod.ts", LIBRARY);
    for (const n of upTo(size)) project.write(`docs/${pathOf(n)}`, pageOf(n));
  }],
  exports: ["an example an export", (project: Folder, size: number) => {
    const files = Map.groupBy(
      upTo(size),
      (n) => `part${Math.floor(n / 25)}.ts`,
    );
    for (const [name, own] of files) {
      project.write(`src/${name}`, own.map(exportOf).join("\n"));
    }
    const lines = files.keys().map((name) => `export * from "./${name}";\n`);
    project.write("src/mod.ts", [...lines].join(""));
  }],
} as const;

type Kind = keyof typeof KINDS;

async function coldBuild(kind: Kind, size: number): Promise<string> {
  using project = new Folder({
    "deno.json": { name: "sums", exports: "./src/mod.ts" },
    "README.md": "# Sums\n",
  });
  KINDS[kind][1](project, size);
  const begun = performance.now();
  const build = start("build", [], project.folder);
  const peak = watchMemory(build.pid);
  const { success, stderr } = await build.output();
  const [time, memory] = [since(begun), peak()];
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  const bytes = filesUnder(project.path("_site"))
    .reduce(
      (sum, path) => sum + statSync(project.path(`_site/${path}`)).size,
      0,
    );
  return `${duration(time).padEnd(9)} ${
    (bytes / 2 ** 20).toFixed(1)
  } MB written` +
    (memory ? `, ${Math.round(memory)} MB of memory` : "");
}

const [only, ...sizes] = Deno.args;
for (const kind of (only ? [only] : Object.keys(KINDS)) as Kind[]) {
  console.log(`a cold build, with ${KINDS[kind][0]}`);
  for (const size of sizes.length > 0 ? sizes.map(Number) : [50, 500]) {
    row(`${size} ${kind}`, await coldBuild(kind, size));
  }
}
