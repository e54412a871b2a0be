/** Follows the steps of each small project in `tests/fixtures/projects/`. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { filesIn, read } from "../_sources.ts";
import { finish, project, type Row, start } from "./_support.ts";

for (const file of filesIn("tests/fixtures/projects", ".txt")) {
  const [header, ...parts] = read(file).split(/^-- (.+) --\n/m);
  const steps = [...header.matchAll(/^(\w+): ?(.*)$/gm)];
  const files = Object.fromEntries(
    parts.flatMap((name, i) => i % 2 === 0 ? [[name, parts[i + 1]]] : []),
  );

  Deno.test(`the project ${file.split("/").slice(-2).join("/")} gets its answers`, async () => {
    using place = project(files);
    let cwd = place.folder;
    let run = { code: -1, stdout: "", stderr: "" };
    assert.ok(steps.some(([, verb]) => /expect|exit|holds/.test(verb)));
    for (const [, verb, text] of steps) {
      const words = text.split(" ").filter(Boolean);
      if (verb === "in") cwd = join(place.folder, text);
      else if (verb === "copy") place.write(words[1], place.read(words[0]));
      else if (verb === "run") {
        run = await finish(
          start(cwd, ["--reporter=json", ...words], { TZ: "UTC" }),
        );
      } else if (verb === "expect") {
        const rows: Row[] = run.stdout.split("\n").filter(Boolean).map((line) =>
          JSON.parse(line)
        );
        const got = rows.map(({ status, failure }, i) =>
          words[i]?.includes("@") ? `${status}@${failure?.line}` : status
        );
        const wanted = words.map((word, i) =>
          word.split("|").includes(got[i]) ? got[i] : word
        );
        assert.deepEqual(got, wanted, run.stdout + run.stderr);
      } else if (verb === "each") {
        const got = run.stdout.split("\n").filter(Boolean)
          .map((line) => String(JSON.parse(line)[words[0]]));
        assert.deepEqual(got, words.slice(1), run.stdout + run.stderr);
      } else if (verb === "exit") assert.equal(run.code, Number(text));
      else if (verb === "warns") {
        assert.ok(run.stderr.includes(text), run.stderr);
      } else if (verb === "holds") {
        assert.ok(
          place.read(words[0]).includes(text.slice(words[0].length + 1)),
        );
      } else assert.equal(verb, "why");
    }
  });
}
