/** The runner's command, and a generated book for it to work on. */

import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** As the `doctest` task and the npm command start it. */
export const RUNNER: string[] = [
  "run",
  "-A",
  "--v8-flags=--no-turbofan",
  `--config=${join(root, "deno.json")}`,
  join(root, "doctest/cli.ts"),
];

/** How many examples a generated page has. */
export const EXAMPLES_A_PAGE = 10;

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
export function writeBook(pages: number): string {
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

/** A temporary project with our book, but for its manual, and the library. */
export function copyBook(): string {
  const folder = Deno.makeTempDirSync();
  for (const name of ["docs", "lib"]) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  Deno.removeSync(join(folder, "docs/manual"), { recursive: true });
  Deno.writeTextFileSync(
    join(folder, "deno.json"),
    JSON.stringify({ imports: { scalinata: "./lib/mod.ts" } }),
  );
  return folder;
}
