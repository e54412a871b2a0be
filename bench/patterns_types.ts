/** The time that `tsc` takes on an exhaustive match of 200 object variants. */

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { duration, row } from "./measure.ts";

const VARIANTS = 200;

const pathOf = (specifier: string, to = "") =>
  fileURLToPath(new URL(to, import.meta.resolve(specifier)));

const compilers = {
  "TypeScript 6": pathOf("typescript/package.json", "bin/tsc"),
  "TypeScript 7": pathOf("typescript-7/package.json", "bin/tsc"),
};

function each(line: (i: number) => string): string {
  return Array.from({ length: VARIANTS }, (_, i) => line(i)).join("\n");
}

const union = `type T = ${each((i) => `| { kind: "v${i}"; f${i}: number }`)};`;

const chain = (from: string, method: string) =>
  `import { match } from ${JSON.stringify(from)};
  export const f = (x: T) => match(x)
  ${
    each((i) => `.${method}({ kind: "v${i}" }, (v) => v.f${i})`)
  }.exhaustive();`;

const programs = {
  scalinata: chain("./lib/patterns/mod.js", "case"),
  "ts-pattern": chain(pathOf("ts-pattern"), "with"),
  switch: `export function f(x: T): number { switch (x.kind) {
    ${each((i) => `case "v${i}": return x.f${i};`)} } }`,
};

const folder = await Deno.makeTempDir();

/** Runs `tsc` on Node, as most projects do, and gives what it printed. */
async function tsc(compiler: string, ...args: string[]): Promise<string> {
  const flags = "--strict --skipLibCheck --target es2023 --module preserve";
  const { stdout } = await new Deno.Command("node", {
    args: [compiler, ...flags.split(" "), ...args],
    cwd: folder,
  }).output();
  return new TextDecoder().decode(stdout);
}

try {
  // Both libraries are read as users get them: as declaration files.
  const library = pathOf("scalinata");
  await tsc(
    compilers["TypeScript 7"],
    ..."--declaration --emitDeclarationOnly --noCheck --outDir lib".split(" "),
    "--rootDir",
    join(library, ".."),
    library,
  );
  for (const [version, compiler] of Object.entries(compilers)) {
    console.log(`${version}: an exhaustive match of ${VARIANTS} variants`);
    for (const [name, program] of Object.entries(programs)) {
      await Deno.writeTextFile(join(folder, "main.ts"), `${union}\n${program}`);
      const start = performance.now();
      const report = await tsc(
        compiler,
        "--noEmit",
        "--diagnostics",
        "main.ts",
      );
      const time = duration((performance.now() - start) * 1e6);
      const kilobytes = Number(/Memory used: +(\d+)K/.exec(report)?.[1]);
      const error = /error TS.*/.exec(report)?.[0].slice(0, 80) ?? "";
      row(
        name,
        `${time.padEnd(9)} ${Math.round(kilobytes / 1024)} MB ${error}`,
      );
    }
  }
} finally {
  await Deno.remove(folder, { recursive: true });
}
