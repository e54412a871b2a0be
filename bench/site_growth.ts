/** What ten times the pages cost a cold build. No two examples are the same. */

import { Folder } from "../tests/site/_scratch.ts";
import { duration, row } from "./measure.ts";
import { timeBuild } from "./site_work.ts";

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

async function coldBuild(pages: number): Promise<number> {
  using project = new Folder({
    "deno.json": { name: "sums", exports: "./src/mod.ts" },
    "src/mod.ts": LIBRARY,
    "README.md": "# Sums\n",
  });
  for (let n = 0; n < pages; n++) project.write(`docs/${pathOf(n)}`, pageOf(n));
  return await timeBuild([], project.folder);
}

const pages = Number(Deno.args[0] ?? 50);
console.log("a cold build, with three examples a page");
const few = await coldBuild(pages);
row(`${pages} pages`, duration(few));
const many = await coldBuild(pages * 10);
row(
  `${pages * 10} pages`,
  `${duration(many).padEnd(9)} ${(many / few).toFixed(1)}× the time`,
);
