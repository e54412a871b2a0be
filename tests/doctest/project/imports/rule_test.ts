/** An example gets the verdict that the same code gets in a file beside its page. */

import assert from "node:assert/strict";
import { basename, dirname, join } from "node:path";
import { findUp } from "../../../../doctest/project/read/project.ts";
import { packageFolder } from "../../../../doctest/project/system/own_packages.ts";
import { fence, finish, project, root } from "../../_support.ts";
import { serveRegistry } from "./_registry.ts";
import { SHAPES } from "./_shapes.ts";
import { DENO, NODES } from "../../runtimes/_runtimes.ts";

/** Each shape on Deno, unless it is only for Node, and those of `tsc` on each Node. */
const cases = Object.entries(SHAPES).flatMap(([name, shape]) =>
  [...shape.onlyOnNode ? [] : [DENO], ...shape.judge === "tsc" ? NODES : []]
    .map((target) => ({ name, target, ...shape }))
);

for (
  const { name, target, judge, files, folder = "docs", passes, fails } of cases
) {
  Deno.test(`${name}, on ${target.title}: the verdicts are those of ${judge}`, async () => {
    await using registry = serveRegistry();
    const fill = (text: string | object) =>
      (typeof text === "string" ? text : JSON.stringify(text)).replaceAll(
        "ORIGIN",
        registry.origin,
      ).replaceAll(
        "NODE_TYPES",
        join(packageFolder("node-types"), "index.d.ts"),
      );
    const codes = [...passes, ...fails].map(fill);
    const env = { JSR_URL: registry.origin, NO_COLOR: "1", ...target.env };
    const allow = `--allow-import=${new URL(registry.origin).host}`;
    using place = project({
      ...Object.fromEntries(
        Object.entries(files).map(([path, text]) => [path, fill(text)]),
      ),
      [`${folder}/page.md`]: codes.map((code) => fence(code)).join("\n"),
    }, env);
    const rows = await place.report(...target.args, allow, `${folder}/page.md`);

    const here = join(place.folder, folder);
    const cwd = dirname(
      findUp(here, judge === "deno" ? "deno.json" : "tsconfig.json")!,
    );
    const call = (program: string, ...args: string[]) =>
      finish(
        new Deno.Command(program, {
          args,
          cwd,
          env,
          stdout: "piped",
          stderr: "piped",
        }).spawn(),
      );
    const paths = codes.map((_, i) => join(here, `example-${i}.ts`));
    codes.forEach((code, i) =>
      Deno.writeTextFileSync(paths[i], `${code}\nexport {};`)
    );
    const runs: string[] = [];
    for (const path of paths) {
      const { code } = judge === "deno"
        ? await call(
          Deno.execPath(),
          "run",
          "--no-lock",
          "--allow-read",
          allow,
          path,
        )
        : await call(
          "node",
          "--import",
          join(root, "node_modules/tsx/dist/loader.mjs"),
          path,
        );
      if (code === 0) runs.push(path);
    }
    const { stdout, stderr } = judge === "deno"
      ? await call(Deno.execPath(), "check", "--no-lock", allow, ...runs)
      : await call(
        "node",
        join(packageFolder("typescript-7"), "bin/tsc"),
        "--noEmit",
      );
    const complaints = (stdout + stderr).replace(/^Check .*/gm, "");
    const theirs = paths.map((path) =>
      runs.includes(path) && !complaints.includes(basename(path))
        ? "passed"
        : "failed"
    );

    const table = (verdicts: string[]) =>
      codes.map((code, i) => `${verdicts[i]}: ${code}`);
    const expected = table([
      ...passes.map(() => "passed"),
      ...fails.map(() => "failed"),
    ]);
    assert.deepEqual(table(theirs), expected);
    assert.deepEqual(
      table(rows.map(({ status }) => status)),
      expected,
      rows.map(({ line, failure }) => `${line}: ${failure?.message}`).join(
        "\n",
      ),
    );
  });
}
