import assert from "node:assert/strict";
import { join } from "node:path";
import { readSettings } from "../../../../doctest/project/settings/file.ts";
import { KEYS } from "../../../../doctest/project/settings/schema.ts";
import { nearest } from "../../../../doctest/core/nearest.ts";
import { project } from "../../_support.ts";

function read(text: string) {
  using place = project({ "scalinata.json": text });
  return readSettings(place.folder);
}

Deno.test("the nearest file upwards is read, with its comments", () => {
  using place = project({
    "scalinata.json": `{ "jsdoc": true }`,
    "a/scalinata.json": `\uFEFF// Ours\n{ "paths": ["docs"], "loose": true,
      "reporter": "json", "site": { "any": [1] }, }`,
    "a/b/page.md": "",
  });
  const root = join(place.folder, "a");
  assert.deepEqual(readSettings(join(root, "b")), {
    file: join(root, "scalinata.json"),
    root,
    paths: [join(root, "docs")],
    options: { loose: true, root },
    reporter: "json",
    site: { any: [1] },
  });
});

Deno.test("an empty file sets nothing", () => {
  assert.deepEqual(Object.keys(read("// Later\n").options), ["root"]);
});

Deno.test("a wrong file is refused with its line and the cause", () => {
  for (
    const [text, message] of Object.entries({
      '{\n"preambel": ""}': /json:2: "preambel" is not .* mean "preamble"\?/,
      '{"__proto__": {}}': /"__proto__" is not a setting/,
      '{"loose": true\n"jsdoc": true}': /json:2: .*\(comma expected\)/,
      '{"loose"}': /not valid JSON/,
      "[]": /must hold an object/,
      '{"jobs": 1,\n"jobs": 2}': /json:2: "jobs" is given twice/,
      '{"paths": "docs"}': /"paths": give a list/,
      '{"preamble": "const a = 1;"}': /"preamble": const a = 1;/,
      '{"preamble": ["import {"]}': /"preamble": SyntaxError/,
      '{"denoFlags": ["-A"]}': /cannot grant a permission/,
      '{"denoFlags": ["--config=x"]}': /--config=x is not/,
      '{"allow-read": true}': /cannot grant a permission/,
      '{"paths": ["a",\n1]}': /json:2: "paths\[1\]": give a path/,
      '{"site": []}': /"site": give an object/,
      '{"site": {"a": 1,\n"a": 2}}': /json:2: "a" is given twice/,
      '{"jobs": 1.5}': /"jobs": give a whole number from 1/,
      '{"reporter": "tap"}': /"reporter": choose one of pretty, json/,
      '{"permissions": {}}': /cannot grant a permission/,
    })
  ) assert.throws(() => read(text), { name: "UsageError", message });
});

Deno.test("the nearest key is the one that was meant", () => {
  const meant = {
    path: "paths",
    excludeFiles: "exclude",
    JSDoc: "jsdoc",
    lose: "loose",
    timeoutMs: "timeout",
    base_line: "baseline",
  };
  for (const [word, key] of Object.entries(meant)) {
    assert.equal(nearest(word, Object.keys(KEYS)), key);
  }
});
