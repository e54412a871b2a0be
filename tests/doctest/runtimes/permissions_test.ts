/** What Node refuses an example, as the manual's table says. */

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { permissionFlags } from "../../../doctest/runtimes/node/permissions.ts";
import { fence } from "../_support.ts";
import { NODES, testPagesOn } from "./_runtimes.ts";

const js = (code: string) =>
  fence(
    `import fs from "node:fs"; import { execSync } from "node:child_process";\n${code}`,
    "js",
  );
const files = {
  "data/a.txt": "a",
  "other.txt": "b",
  "version.cjs": "console.log(process.version);",
  "node_modules/probes/index.js":
    'try { require("absent"); } catch (error) { module.exports = error.code; }',
};

testPagesOn(NODES, {
  "reading is refused": [js('fs.readFileSync("other.txt");'), [
    3,
    "pass --allow-read",
  ]],
  "writing is refused": [js('fs.writeFileSync("new.txt", "");'), [
    3,
    "pass --allow-write",
  ]],
  "a child process is refused": [js('execSync("exit");'), [
    3,
    "pass --allow-run",
  ]],
  "a refusal does not meet a claim of any error": [
    js('fs.readFileSync("other.txt"); // throws Error'),
    [3, "A refused permission"],
  ],
  "a package loads, and can look for one that is absent": [
    js('import code from "probes";\ncode; // => "MODULE_NOT_FOUND"'),
    "passed",
  ],
}, { files });

testPagesOn(NODES, {
  "what is granted is allowed": [
    js(`fs.mkdirSync("out");
fs.writeFileSync("out/a.txt", fs.readFileSync("data/a.txt"));
execSync("exit");`),
    "passed",
  ],
  "a child Node is found on PATH, and reads its script": [
    js(
      '`${execSync("node version.cjs")}`.trim() === process.version; // => true',
    ),
    "passed",
  ],
  "a grant of one folder is not of another": [
    [
      js('fs.readFileSync("other.txt");'),
      js('fs.writeFileSync("data/b", "");'),
    ],
    [3, "--allow-read"],
    [8, "--allow-write"],
  ],
}, { files, args: ["--allow-read=data", "--allow-write=out", "--allow-run"] });

Deno.test("Deno's flags become those of the Node at hand", () => {
  const flags = (version: string, ...given: string[]) =>
    permissionFlags(given, version, []).join(" ");
  assert.equal(flags("20.20.0", "-A"), "");
  assert.match(flags("20.20.0"), /^--experimental-permission /);
  assert.match(flags("22.13.0", "-R"), /^--permission --allow-fs-read=\* /);
  assert.doesNotMatch(flags("24.0.0", "--allow-net"), /net/);
  assert.match(flags("25.0.0", "-N=127.0.0.1"), /--allow-net$/);
  assert.doesNotMatch(
    flags("25.0.0", "-A", "--deny-write", "--deny-run=git", "--deny-ffi"),
    /write|child|addons/,
  );
  assert.ok(flags("22.13.0", "-W=a,,b").includes(`=${resolve("a,b")} `));
  assert.throws(() => flags("22.13.0", "-A", "--deny-read=a"), /no exception/);
});
