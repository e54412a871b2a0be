import assert from "node:assert/strict";
import { relative } from "node:path";
import { Baseline } from "../../../doctest/engine/baseline.ts";
import { writeEntries } from "../../../doctest/engine/baseline_file.ts";
import { parseCall } from "../../../doctest/frontends/command/args.ts";
import { chosenPages } from "../../../doctest/frontends/command/select.ts";
import type { Options } from "../../../doctest/project/settings/options.ts";
import { fence } from "../_support.ts";
import { faked } from "./_fakes.ts";

const good = fence("1; // => 1");
const page = (...codes: string[]) => codes.map((code) => fence(code)).join("");
const sizes = ({ jobs }: ReturnType<typeof faked>) =>
  jobs.map(({ steps }) => steps.length);

Deno.test("a page is one job, however long, and --isolate makes one of each example", async () => {
  using place = faked({ "a.md": good.repeat(400), "b.md": good.repeat(2) });
  assert.deepEqual(new Set((await place.run()).verdicts), new Set(["passed"]));
  assert.deepEqual(sizes(place), [400, 2]);
  await place.run({ isolate: true }, {
    only: ({ name }) => name.includes("b.md"),
  });
  assert.deepEqual(sizes(place), [1, 1]);
  assert.notEqual(place.jobs[0].group, place.jobs[1].group);
});

Deno.test("an example that fails is run once", async () => {
  using place = faked({
    "a.md": page("1;", "refuted; // => 1", "crashes;", "1;"),
  });
  assert.deepEqual((await place.run()).verdicts, [
    "passed",
    "claim",
    "thrown",
    "passed",
  ]);
  assert.deepEqual(sizes(place), [4]);
});

Deno.test("units and jobs are plain data, with all that a page imports", async () => {
  using place = faked({
    "a.md": page('import { a } from "./barrel.js";\na;'),
    "b.md": good,
    "barrel.js": 'export * from "./a.js";\nexport * from "./unused.js";',
    "a.js": "export const a = 1;",
    "unused.js": "export const unused = 1;",
  });
  await place.run();
  for (const data of [...place.units, ...place.jobs]) {
    assert.deepEqual(structuredClone(data), data);
  }
  const files = place.jobs.map(({ modules }) =>
    modules.map(({ url }) => url.split("/").at(-1))
  );
  assert.deepEqual(files, [["a.md", "barrel.js", "a.js", "unused.js"], [
    "b.md",
  ]]);
});

Deno.test("ill-typed code runs briefly where it can do no harm, and nowhere else", async () => {
  const files = { "a.md": page("illTyped; refuted; // => 1", "1;") };
  using sandboxed = faked(files);
  assert.deepEqual((await sandboxed.run()).verdicts, ["type", "passed"]);
  assert.deepEqual(sandboxed.jobs[0].steps.map(({ limit }) => limit), [
    1000,
    10_000,
  ]);
  using open = faked(files, { sandboxed: false });
  assert.deepEqual((await open.run()).verdicts, ["type", "passed"]);
  assert.deepEqual(sizes(open), [1]);
});

Deno.test("a file that cannot load stops its importers before they run", async () => {
  using place = faked({
    "a.md": page('import "./broken.js";', 'import "./gone.js";', "1;"),
    "broken.js": "export const = 1;",
  });
  const { verdicts, results } = await place.run();
  assert.deepEqual(verdicts, ["syntax", "import", "passed"]);
  assert.match(results[0].failures[0].fault!.file, /broken\.js$/);
  assert.deepEqual(sizes(place), [1]);
});

Deno.test("a chain may have 500 blocks, and each one after is refused", async () => {
  using place = faked({
    "a.md": fence("1;", "js") + fence("1;", "js continue").repeat(501),
  });
  const { results } = await place.run({}, {
    only: ({ example }) => example.line > 3 * 499,
  });
  assert.deepEqual(results.map(({ status }) => status), [
    "passed",
    "failed",
    "failed",
  ]);
  assert.match(
    results[2].failures[0].message,
    /may have 500 blocks, and this is number 502/,
  );
});

Deno.test("each page is in exactly one shard, whole", async () => {
  const counts = [7, 1, 0, 1, 3, 12, 1, 0];
  using place = faked(
    Object.fromEntries(counts.map((n, i) => [`${i}.md`, good.repeat(n)])),
  );
  await using engine = place.engine();
  const pages = await engine.find([place.folder]);
  for (const count of [1, 2, 3, 9]) {
    const shards = Array.from(
      { length: count },
      (_, i) =>
        chosenPages(
          pages,
          engine,
          parseCall(
            [`--shard=${i + 1}/${count}`],
            () => ({ root: ".", options: {} }),
          ),
        ),
    );
    assert.deepEqual(shards.flat(), pages);
    assert.ok(
      shards.filter(({ length }) => length > 0).length >= Math.min(count, 2),
    );
  }
});

Deno.test("a page's inputs are its imports, there or not, and no other page's", async () => {
  using place = faked({
    "a.md": page('import "./outer.js";'),
    "b.md": page('import "./gone.js";'),
    "outer.js": 'import "./inner.js";',
    "inner.js": "",
  });
  await using engine = place.engine();
  const inputs = (await engine.inputsOf(await engine.find([place.folder]))).map(
    (paths) =>
      paths.map((path) => relative(place.folder, path)).filter((name) =>
        /^(\w+\.(md|js)|deno\.json)$/.test(name)
      ).sort(),
  );
  assert.deepEqual(inputs, [
    ["a.md", "deno.json", "inner.js", "outer.js"],
    ["b.md", "deno.json", "gone.js"],
  ]);
});

/** Does what `--write-baseline` does. */
async function record(
  place: ReturnType<typeof faked>,
  options: Options = {},
  only?: (test: { name: string }) => boolean,
) {
  const known = Baseline.of({ baseline: place.path("known.json") }, {
    mayBeMissing: true,
  })!;
  const { results, pages } = await place.run(options, {
    baseline: known.acceptingAll(),
    only,
  });
  const { file, entries } = known.rewritten(results, pages, options);
  writeEntries(file, entries);
  return [...entries.values()].flat().map(({ cause }) => cause);
}

const baseline = "known.json";

for (const sandboxed of [true, false]) {
  Deno.test(`a known type error hides no new failure, ${sandboxed ? "without" : "with"} permissions`, async () => {
    const text = (middle: string) => page(`illTyped;\n${middle};\n1; // => 1`);
    using place = faked({ "a.md": text("fine") }, { sandboxed });
    await record(place);
    assert.deepEqual((await place.run({ baseline })).verdicts, ["skipped"]);
    for (
      const [middle, cause] of [["refuted", "claim"], ["crashes", "thrown"]]
    ) {
      place.write("a.md", text(middle));
      assert.deepEqual((await place.run({ baseline })).verdicts, [cause]);
      await record(place);
      assert.deepEqual((await place.run({ baseline })).verdicts, ["skipped"]);
    }
  });
}

Deno.test("a released baseline, which lists only a type error, excuses the crash behind it", async () => {
  const entry = { example: "", cause: "type TS2322", code: "illTyped;" };
  using place = faked({
    "a.md": page("illTyped;\ncrashes;"),
    [baseline]: JSON.stringify({ knownFailures: { "a.md": [entry] } }),
  });
  assert.deepEqual((await place.run({ baseline })).verdicts, ["skipped"]);
});

Deno.test("a run that cannot see a failure keeps its entry, and uses it for no other", async () => {
  const wrong = fence("refuted; // => 1");
  using place = faked({
    "a.md": `# Old\n${wrong}# Types\n${fence("illTyped;")}# New\n${good}`,
  });
  const all = ["claim", "type TS2322"];
  const isNew = ({ name }: { name: string }) => name.endsWith("New");
  assert.deepEqual(await record(place), all);
  assert.deepEqual(await record(place, { check: false }), all);
  assert.deepEqual(await record(place, { claims: false }), all);
  assert.deepEqual(await record(place, {}, isNew), all);
  for (const title of ["Old", "Renamed"]) {
    place.write("a.md", `# ${title}\n${wrong}# New\n${wrong}`);
    assert.deepEqual((await place.run({ baseline })).verdicts, [
      "skipped",
      "claim",
    ]);
    assert.deepEqual(
      (await place.run({ baseline }, { only: isNew })).verdicts,
      ["claim"],
    );
  }
});
