import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertRows, fence, finish, project, root } from "../../_support.ts";

const doc = (code: string, info = "ts") =>
  `/**\n * @example\n${fence(code, info).replace(/^(?=.)/gm, " * ")} */\n`;

Deno.test("JSDoc examples have their module's exports in scope", async () => {
  using place = project({
    "a.ts": doc("const n: Count = twice(half(4)); // => 4") +
      "export const twice = (n: number) => n * 2;\n" +
      doc("const twice = 1;\ntwice; // => 2") +
      "export default function half(n: number) { return n / 2; }\n" +
      doc("hidden;") +
      "export type Count = number;\nconst hidden = 1;\n" +
      `const text = \`${doc("throw 1;").replaceAll("`", "\\`")}\`;\n` +
      "/*\n```ts\nthrow 1;\n```\n*/",
  });
  const rows = await place.report("--jsdoc");
  assertRows(rows, ["passed", [12, "Claimed 2"], [19, "TS2304"]]);
  assert.deepEqual(rows.map(({ name }) => name), [
    "a.ts > twice",
    "a.ts > half",
    "a.ts > Count",
  ]);
  assert.equal(rows[1].failure!.column, 4);
});

Deno.test("a workspace's members keep their imports and options", async () => {
  const loose = fence("function f(x) { return x; }");
  using place = project({
    "deno.json": `{ "workspace": ["one", "two"] }`,
    "one/deno.json": JSON.stringify({
      name: "@demo/one",
      exports: "./mod.ts",
      imports: { "own": "./mod.ts" },
      compilerOptions: { noImplicitAny: false },
    }),
    "one/mod.ts": "export const n = 1;",
    "one/a.md": fence('import { n } from "own";\nn; // => 1') + loose,
    "two/deno.json": "{}",
    "two/a.md": fence('import { n } from "@demo/one";\nn; // => 1') + loose +
      fence('import "own";'),
  });
  assertRows(await place.report(), [
    "passed",
    "passed",
    "passed",
    [6, "TS7006"],
    [9, "own"],
  ]);
});

Deno.test("the project's packages, JSX and options are the example's", async () => {
  using place = project({
    "package.json": `{ "dependencies": { "answer": "1" } }`,
    "deno.json": JSON.stringify({
      nodeModulesDir: "manual",
      compilerOptions: {
        jsx: "react",
        jsxFactory: "h",
        noUncheckedIndexedAccess: true,
      },
    }),
    "node_modules/answer/package.json":
      `{ "name": "answer", "version": "1.0.0" }`,
    "node_modules/answer/index.js": "exports.answer = 42;",
    "node_modules/answer/index.d.ts": "export const answer: number;",
    "docs/a.md": [
      fence('import { answer } from "answer";\nanswer; // => 42'),
      fence('import { answer } from "npm:answer@1";\nanswer.length;'),
      fence('const h = (tag) => tag;\n<b />; // => "b"', "jsx"),
      fence("const n: number = [1][0];"),
    ].join(""),
  });
  assertRows(await place.report("docs"), [
    "passed",
    [7, "TS2339"],
    "passed",
    [14, "TS2322"],
  ]);
  assert.equal([...Deno.readDirSync(place.folder)].length, 4);
});

Deno.test("the API makes each example a Deno.test", async () => {
  const api = pathToFileURL(join(root, "doctest/mod.ts"));
  using place = project({
    "docs_test.ts": `import { doctest } from "${api}";\ndoctest("docs");`,
    "docs/a.md": `# Right\n${fence("1; // => 1", "js")}${
      fence("", "js ignore")
    }`,
    "docs/b.md": `# Wrong\n${fence("1; // => 2", "js")}`,
  });
  const test = (...args: string[]) =>
    finish(new Deno.Command(Deno.execPath(), {
      args: ["test", "-A", "--no-check", `--config=${root}deno.json`, ...args],
      cwd: place.folder,
      env: { NO_COLOR: "1" },
      stdout: "piped",
      stderr: "piped",
    }).spawn());
  const { stdout } = await test("docs_test.ts");
  assert.match(stdout, /^docs\/a\.md > Right \.\.\. ok/m);
  assert.match(stdout, /docs\/b\.md:3:1: Claimed 2, but the value is 1/);
  assert.match(stdout, /1 passed \| 1 failed \| 1 ignored/);
  assert.equal((await test("docs_test.ts", "--filter=Right")).code, 0);
});
