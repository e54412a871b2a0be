import assert from "node:assert/strict";
import { assertRows, fence, project } from "../../_support.ts";

// JavaScript needs no type check, which keeps these quick.
const good = fence("1; // => 1", "js");
const bad = fence("50 + 1; // => 52", "js");
const lastLine = (text: string) => text.trimEnd().split("\n").at(-1);
const listed = (stdout: string) =>
  stdout.trim().split("\n").filter(Boolean).map((line) => JSON.parse(line));

Deno.test("a failure names the place, the line and both values", async () => {
  using place = project({
    "docs/a.md": `# Sums\n\n> ${bad.replaceAll("\n", "\n> ")}\n${good}` +
      fence("", "ts ignore"),
  });
  const { code, stdout } = await place.run("docs");
  assert.equal(code, 1);
  assert.match(stdout, /^✗ docs\/a\.md > Sums$/m);
  assert.match(stdout, /^docs\/a\.md:4:3: Claimed 52, but the value is 51$/m);
  assert.match(stdout, /^ +4 \| > 50 \+ 1; \/\/ => 52$/m);
  assert.equal(lastLine(stdout), "1 passed, 1 failed, 1 skipped");
});

Deno.test("failures come after the last file", async () => {
  using place = project({ "a.md": bad, "b.md": good });
  const { stdout } = await place.run();
  assert.match(stdout, /^FAIL a\.md.*\nok +b\.md.*\n\n✗ a\.md\n/);
  assert.match(stdout, /\nChecked 2 claims\n1 passed, 1 failed\n$/);
});

Deno.test("the exit code says what happened", async () => {
  using place = project({ "a.md": good, "none/b.md": "Prose." });
  const passing = await place.run();
  assert.deepEqual([passing.code, lastLine(passing.stdout)], [
    0,
    "1 passed, 0 failed",
  ]);
  for (
    const [code, says, ...args] of [
      [1, "Found no example in none", "none"],
      [1, "matches the filter", "--filter=zebra"],
      [2, "gone.md: no such file", "gone.md"],
      [2, "'--updat'", "--updat"],
      [2, "--shard=5/4", "--shard=5/4"],
      [2, "--jobs=0", "--jobs=0"],
      [2, "--timeout=1s", "--timeout=1s"],
      [2, "pretty, json", "--reporter=tap"],
      [2, "--filter=/(/", "--filter=/(/"],
      [2, "--allow-net", "--allow-net=a b"],
    ] as const
  ) {
    const run = await place.run(...args);
    assert.equal(run.code, code, args.join(" "));
    assert.ok(run.stderr.includes(says), run.stderr);
  }
  assert.match((await place.run("--help")).stdout, /^Usage: scalinata/m);
  assert.match((await place.run("--version")).stdout, /^scalinata \d+\.\d+/);
});

Deno.test("a folder leaves out what is hidden, installed or excluded", async () => {
  const names = [
    "b.md",
    "a/z.MD",
    ".git/x.md",
    "node_modules/x.md",
    "out/x.md",
  ];
  using place = project({
    ...Object.fromEntries(names.map((name) => [name, good])),
    "deno.json": `// A comment\n{ "exclude": ["out"] }`,
    "c.ts": `/**\n${good}*/`,
  });
  const files = async (...args: string[]) =>
    listed((await place.run("--list", ...args)).stdout).map(({ file }) => file);
  assert.deepEqual(await files(), ["a/z.MD", "b.md"]);
  assert.deepEqual(await files("--jsdoc"), ["a/z.MD", "b.md", "c.ts"]);
  assert.deepEqual(await files("out/x.md", "c.ts"), ["out/x.md", "c.ts"]);
  assert.deepEqual(await files("b.md", "./b.md"), ["b.md"]);
});

Deno.test("--list gives each block, and runs none", async () => {
  using place = project({
    "a.md": "## `One`\n- ```TS,no-run {1}\n  for (;;);\n  ```\n",
  });
  assert.deepEqual(listed((await place.run("--list")).stdout), [{
    file: "a.md",
    line: 2,
    name: "a.md > One",
    lang: "ts",
    flags: ["no_run"],
    code: "for (;;);\n",
  }]);
});

Deno.test("shards share out every example once", async () => {
  using place = project({ "a.md": good.repeat(3), "b.md": good.repeat(2) });
  const names = async (...args: string[]) =>
    listed((await place.run("--list", ...args)).stdout).map(({ name }) => name);
  const shards = [1, 2, 3].map((n) => names(`--shard=${n}/3`));
  assert.deepEqual((await Promise.all(shards)).flat(), await names());
  assert.equal((await place.run("--shard=9/9")).code, 0);
});

Deno.test("a filtered example still has the blocks it continues", async () => {
  using place = project({
    "a.md": `# One\n${fence("const a = 1; // => 2", "js")}# Two\n` +
      fence("a; // => 1", "js continue"),
  });
  assertRows(await place.report("--filter", "Two"), ["passed"]);
  assertRows(await place.report("--filter=/O.e$/"), [[3, "Claimed 2"]]);
});

Deno.test("permissions come only from whoever runs it", async () => {
  using place = project({
    "a.md": fence('Deno.readTextFileSync("x"); // => "hi"', "js --allow-read"),
    "deno.json": `{ "permissions": { "default": { "read": true } } }`,
    "x": "hi",
  });
  assertRows(await place.report(), [[2, "--allow-read"]]);
  assertRows(await place.report("--allow-read=y"), [[2, "--allow-read"]]);
  assertRows(await place.report("--allow-read=x"), ["passed"]);
});

Deno.test("an ill-typed example is not run with permissions", async () => {
  using place = project({
    "a.md": fence('Deno.writeTextFileSync("x", "");\nconst a: string = 1;'),
  });
  assertRows(await place.report("-A"), [[3, "TS2322"]]);
  assert.deepEqual([...Deno.readDirSync(place.folder)].length, 1);
});

Deno.test("a file that cannot be read is one failure", async () => {
  using place = project({
    "big.md": "x".repeat(10 * 2 ** 20 + 1),
    "cut.md": new Uint8Array([0xff, 0xfe, 0x41]),
    "fine.md": good,
  });
  assertRows(await place.report(), [[1, "10 MB"], [1, "UTF-16"], "passed"]);
});

const hostile = {
  "a,b:%.md": '# <b> & "c" ::\n' +
    fence('throw new Error("]]> 100%\\n::error::x\\x1b[2J\\0");', "js"),
};

Deno.test("JUnit output escapes names and messages", async () => {
  using place = project(hostile);
  const { stdout } = await place.run("--reporter=junit");
  assert.match(stdout, /^<\?xml[^]*<\/testsuites>\n$/);
  assert.ok(stdout.includes('name="a,b:%.md &gt; &amp; &quot;c&quot; ::"'));
  assert.ok(stdout.includes("]]&gt; 100%&#10;::error::x\\u001b[2J\\u0000"));
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]|\]\]>/u);
});

Deno.test("GitHub output is one escaped command for a failure", async () => {
  using place = project(hostile);
  const [command, ...rest] = (await place.run("--reporter=github")).stdout
    .trimEnd().split("\n");
  assert.match(
    command,
    /^::error file=a%2Cb%3A%25\.md,line=3,col=7,title=[^:,]+::Error: ]]> 100%25%0A::error::x/,
  );
  assert.deepEqual(rest, [
    "1 run, 0 type-checked only, 0 not checked",
    "0 passed, 1 failed",
  ]);
});

Deno.test("an example cannot write to the terminal through the report", async () => {
  using place = project(hostile);
  assert.doesNotMatch((await place.run()).stdout, /[^\P{Cc}\n]/u);
});

Deno.test("a long value is shown as a diff", async () => {
  const numbers = Array.from({ length: 40 }, (_, i) => i);
  using place = project({
    "a.md": fence(`[${numbers}]; // => [${numbers.with(20, -1)}]`, "js"),
  });
  assert.match(
    (await place.run()).stdout,
    /equal lines\n +18,\n +19,\n +- -1,\n +\+ 20,\n +21,/,
  );
});
