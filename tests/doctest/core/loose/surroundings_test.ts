/** What a run lacks is no fault of its example. */

import { fence, testPages } from "../../_support.ts";

const using = (name: string, code: string, info = "js") =>
  fence(`import { ${name} } from "kettle/${name}";\n${code}`, info);

testPages({
  "a block may leave a timer running": [
    fence("setInterval(() => {}, 50);", "js timeout=500"),
    "skipped",
  ],
  "its wrong value fails all the same": [
    fence("setInterval(() => {}, 50);\n1 + 1; // => 3", "js timeout=500"),
    [3, "Claimed 3"],
  ],
  "an endless loop fails": [
    fence("for (;;);", "js timeout=500"),
    [1, "Timed out"],
  ],
  "a library may need a constant from its build": [
    using("debug", "debug();"),
    "skipped",
  ],
  "an unknown name of another kind is its own fault": [
    using("broken", "broken();"),
    [3, "lid is not defined"],
  ],
  "it may need a file from its build": [using("built", "built();"), "skipped"],
  "its request may take the page's address": [
    using("ask", 'ask("/teas");'),
    "skipped",
  ],
  "a URL takes none": [fence('new URL("/teas");', "js"), [2, "Invalid URL"]],
  "or what compiles its JSX": [using("view", "view();"), "skipped"],
  "or the CommonJS that it makes": [
    fence('const brew = require("kettle/brew");\nbrew();', "js"),
    "skipped",
  ],
  "it may wait for its user": [using("prompt", "await prompt();"), "skipped"],
  "a promise that waits for nothing fails": [
    fence("await new Promise(() => {});", "js"),
    [2, "never ends"],
  ],
  "a command from an earlier block may refuse its arguments": [
    [using("parse", "parse([]);"), fence('parse(["--hot"]);', "js")],
    "passed",
    "skipped",
  ],
  "a whole program may not": [
    using("parse", 'parse(["--hot"]);'),
    [3, "ended the process"],
  ],
  "a result may be for the command line in a comment": [
    fence('// $ brew --hot\nprocess.argv.at(-1); // => "--hot"', "js"),
    "skipped",
  ],
  "or for a callback that nothing calls": [
    fence("[].forEach((n) => {\n  n; // => 1\n});", "js"),
    "skipped",
  ],
  "a function of its own, it must call": [
    fence("function brew() {\n  1; // => 1\n}", "js"),
    [3, "never reached"],
  ],
  "a test needs its runner": [
    fence('import { test } from "vitest";\ntest();', "js"),
    "skipped",
  ],
  "a comment may quote the compiler": [
    fence(
      "const cup = { ml: 1 } as const;\n" +
        "// Cannot assign to 'ml' because it is a read-only property\n" +
        "cup.ml = 2;",
    ),
    "skipped",
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json":
      '{ "name": "kettle", "type": "module", "exports": { "./*": "./src/*.js" } }',
    "node_modules/vitest/package.json":
      '{ "name": "vitest", "type": "module" }',
    "node_modules/vitest/index.js":
      'export const test = () => { throw new Error("no state"); };',
    "src/debug.js": "export const debug = () => __DEV__;",
    "src/broken.js": "export const broken = () => lid;",
    "src/built.js": 'export { built } from "../dist/built.js";',
    "src/brew.js": "export default function brew() {}",
    "src/view.js": "export const view = () => <b />;",
    "src/ask.js": "export const ask = (url) => new Request(url);",
    "src/prompt.js": `export const prompt = () => new Promise((resolve) =>
      process.stdin.once("keypress", resolve));`,
    "src/parse.js":
      "export const parse = (args) => args.length > 0 && process.exit(1);",
  },
});
