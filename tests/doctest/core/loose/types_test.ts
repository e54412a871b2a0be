import assert from "node:assert/strict";
import { fence, project, testPages } from "../../_support.ts";

const call = (code: string) =>
  fence(`import { first } from "./first.ts";\n${code}`);

testPages({
  "a type error that a missing package may cause skips its example": [
    call('first(["a"]).length; // 1'),
    "skipped",
  ],
  "a missing package of types does not hide a wrong value": [
    call('first(["a"]).length; // 2'),
    [3, "Claimed 2"],
  ],
  "a missing package of types does not hide what is thrown": [
    call("first([]).length;"),
    [3, "TypeError"],
  ],
  "a missing package of types does not hide an unknown name": [
    call("(items) => first(itmes);"),
    [3, "Cannot find name 'itmes'"],
  ],
  "strings that only look alike are said to": [
    fence('"e".concat("\\u0301"); // "\u00e9"'),
    [2, "composed differently"],
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json": '{ "type": "module" }',
    "first.ts": `import type { IsText } from "type-tools";
      export const first = <T>(list: T[]) =>
        list[0] as IsText<T> extends true ? string : symbol;`,
  },
});

Deno.test("an ill-typed example that states no result is not waited for", async () => {
  using place = project({
    "page.md": fence("setInterval(() => {}, 50);\n() => Math.abs(1, 2);") +
      fence("1 + 1; // 2"),
  });
  // With this limit, a run that waited for the timer would outlast the tests.
  const rows = await place.report("--loose", "--timeout=2000000000");
  assert.deepEqual(rows.map(({ status }) => status), ["failed", "passed"]);
  assert.match(rows[0].failure!.message, /Expected 1 arguments/);
});
