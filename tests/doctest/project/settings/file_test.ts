import assert from "node:assert/strict";
import { join } from "node:path";
import schema from "../../../../schema.json" with { type: "json" };
import { readSettings } from "../../../../doctest/project/settings/file.ts";
import { KEYS } from "../../../../doctest/project/settings/keys.ts";
import { nearest } from "../../../../doctest/project/settings/nearest.ts";
import { withDefaults } from "../../../../doctest/project/settings/options.ts";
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

interface Schema {
  type?: string | string[];
  enum?: unknown[];
  items?: Schema;
  minLength?: number;
  minimum?: number;
  maximum?: number;
  pattern?: string;
  default?: unknown;
}

/** Validates by the few keywords that the schema uses. */
function allows(rule: Schema, value: unknown): boolean {
  if (rule.enum) return rule.enum.includes(value);
  const type = Array.isArray(value)
    ? "array"
    : Number.isInteger(value)
    ? "integer"
    : typeof value;
  if (![rule.type].flat().includes(type)) return false;
  if (Array.isArray(value)) return value.every((at) => allows(rule.items!, at));
  if (typeof value === "number") {
    return value >= rule.minimum! && value <= rule.maximum!;
  }
  return typeof value !== "string" ||
    value.length >= (rule.minLength ?? 0) &&
      new RegExp(rule.pattern ?? "").test(value);
}

Deno.test("the schema and the reader agree", () => {
  assert.deepEqual(Object.keys(schema.properties), Object.keys(KEYS));
  const { site: _, ...rules } = schema.properties;
  const flags = ["-A", "--allow-net", "--deny-net=a", "--unstable-kv", "--x"];
  const words = [...flags, ...rules.reporter.enum];
  const plain = [null, true, 0, 1, 1.5, 2 ** 31, {}, "", "import a from 'a'"];
  for (const [key, rule] of Object.entries<Schema>(rules)) {
    // Only a parser can tell that a word is no import.
    const values = key === "preamble" ? plain : [...plain, ...words];
    for (const value of [...values, ...values.map((one) => [one]), []]) {
      assert.equal(
        KEYS[key as keyof typeof KEYS](value) === undefined,
        allows(rule, value),
        `${key}: ${JSON.stringify(value)}`,
      );
    }
  }
  const defaults = withDefaults({});
  for (const key of ["check", "claims", "isolate", "timeout"] as const) {
    assert.equal(rules[key].default, defaults[key]);
  }
});
