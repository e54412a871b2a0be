/** What Copy gives for each example of the book, run as Getting started says. */

import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { runtimesFor } from "../../doctest/core/parse/runtimes.ts";
import { Core } from "../../site/core.ts";
import { exampleProgram } from "../../site/render/example/program.ts";
import { wholeProgram } from "../../site/render/example/whole_program.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { read } from "../_sources.ts";
import { installed, place, test } from "./_installed.ts";

/** Each example that is shown as passing, under a name that says where it is. */
async function copies() {
  const core = await Core.open(readSettings());
  await core.close();
  return [...core.book.pages.values()].flatMap(({ path, examples }) =>
    examples.flatMap((example) => {
      const program = exampleProgram(example);
      const { flags, mustFail, line } = example;
      if (flags.ignore || mustFail || program.expectedErrors) return [];
      const file = `${path.replaceAll("/", "-")}-${line}.mts`;
      const { runs, imports } = program;
      const usesNode = imports.some((name) => name.startsWith("node:"));
      return { file, text: wholeProgram(program), runs, usesNode, example };
    })
  );
}

/** A PATH with the Node that Getting started asks for. */
async function withNode22() {
  const { folder, ask, write } = place("node 22");
  write("package.json", "{}");
  await ask("npm", "install", "--no-audit", "--no-fund", "node@22");
  const PATH = await ask("node", "--print", "process.env.PATH");
  return { PATH: join(folder, "node_modules/.bin") + delimiter + PATH };
}

test("what Copy gives runs by the commands of Getting started", async () => {
  const guide = read("docs/getting-started.md");
  const commands = guide.match(/^npx -y .* example\.mts$/gm)!;
  assert.ok(commands.includes("npx -y deno run --check example.mts"));
  const all = await copies();
  assert.ok(all.length > 400, `${all.length} examples`);
  const env = await withNode22();
  // The library comes from the folder above, and other tests keep that as it is.
  await installed.tarball();
  const { write, run, ask } = place("from tarball/copied");
  write("package.json", "{}");

  async function runAll(examples: typeof all) {
    for (const { file, text } of examples) write(file, text);
    for (const command of commands) {
      const runtime = command.includes("deno") ? "deno" : "node";
      // A process for each would take a quarter of an hour, so one imports them all.
      const imports = examples
        .filter(({ example }) => runtimesFor(example, [runtime]).length > 0)
        .map(({ file, runs }) =>
          `import type {} from "./${file}";\n` +
          (runs ? `await import("./${file}");\n` : "")
        );
      write("example.mts", `${imports.join("")}console.log("All have run");\n`);
      const { code, stdout, stderr } = await run(command.split(" "), env);
      assert.equal(code, 0, `${command}\n${stderr.slice(-6000)}`);
      assert.match(stdout, /^All have run$/m, command);
    }
  }

  await runAll(all.filter(({ usesNode }) => !usesNode));
  await ask(.../npm install [^`]*@types\/node/.exec(guide)![0].split(" "));
  await runAll(all.filter(({ usesNode }) => usesNode));
});
