/** What only the browser has. `promises_test.ts` holds it to the rest. */

import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import process from "node:process";
import { assertRows, fence, finish, project, until } from "../_support.ts";
import { BROWSERS, projectOn, testPagesOn } from "./_runtimes.ts";

const js = (code: string, flags = "") => fence(code, `js ${flags}`);
const fine = js("1 + 1; // => 2");
const NEXT = 'import { next } from "./counter.ts";\n';

/** Each is what one example leaves, and how the next would see it. */
const LEFT = {
  "a node": ['document.body.append("x")', "document.body.firstChild"],
  "an attribute": [
    'document.documentElement.lang = "it"',
    "document.documentElement.lang",
  ],
  "a title": ['document.title = "x"', "document.title"],
  "a listener": [
    'document.addEventListener("x", (e) => e.preventDefault())',
    '!document.dispatchEvent(new Event("x", { cancelable: true }))',
  ],
  "a listener of the window": [
    'addEventListener("x", (e) => e.preventDefault())',
    '!dispatchEvent(new Event("x", { cancelable: true }))',
  ],
  "an item": ['localStorage.x = "1"', "localStorage.length"],
};

/** These need a new window. */
const LASTING = {
  "a cookie": ['document.cookie = "x=1"', "document.cookie"],
  "a custom element": [
    'customElements.define("x-y", class extends HTMLElement {})',
    'customElements.get("x-y")',
  ],
  "a fragment": ['location.hash = "x"', "location.hash"],
  "a script's name": [
    'document.head.appendChild(document.createElement("script")).text = "let x"',
    "(() => { try { return x, true; } catch {} })()",
  ],
  "a cache": ['await caches.open("x")', 'await caches.has("x")'],
};

const undone = (all: Record<string, string[]>, count: number) =>
  Object.fromEntries(
    Object.entries(all).map(([what, [change, seen]]) => [
      `${what} is gone, and the modules ${count > 1 ? "stay" : "load again"}`,
      [
        [
          js(`${NEXT}next();\n${change};\n!!(${seen}); // => true`),
          js(`${NEXT}!!(${seen}); // => false\nnext(); // => ${count}`),
        ],
        "passed",
        "passed",
      ],
    ]),
  ) as Parameters<typeof testPagesOn>[1];

const installed = (name: string, manifest: object, files: object) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify(manifest), ...files })
      .map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );

const styled = js(`import { warn } from "./warning.ts";
getComputedStyle(warn()).color; // => "rgb(255, 0, 0)"`);

testPagesOn(BROWSERS, {
  ...undone(LEFT, 2),
  ...undone(LASTING, 1),
  "a module that has seen one document does not get another": [
    [styled, styled],
    "passed",
    "passed",
  ],
  "an error is noticed in a document that was opened anew": [
    [
      js(`${NEXT}document.body.append(next());`),
      js(
        'document.body.onclick = () => { throw new Error("click"); };\ndocument.body.click();',
      ),
    ],
    "passed",
    [7, "click"],
  ],
  "an error that the example listens for is handled": [
    js(
      'addEventListener("error", (e) => e.preventDefault());\nsetTimeout(() => { throw 1; });',
    ),
    "passed",
  ],
  "the document loads after the example's top level": [
    js(
      'document.addEventListener("DOMContentLoaded", () => {\n  1; // => 1\n});',
    ),
    "passed",
  ],
  "late work of the browser's is waited for": [
    [
      js('requestAnimationFrame(() => { throw new Error("frame"); });'),
      js(
        'new Blob(["a"]).text().then((text) => { throw new Error(text + "!"); });',
      ),
      js("document.body.animate([], 300).onfinish = () => {\n  1; // => 1\n};"),
      js("await document.body.animate([], 300).finished;"),
    ],
    [2, "frame"],
    [6, "a!"],
    "passed",
    "passed",
  ],
  "an event that never comes fails at its await": [
    js(
      "1;\nawait new Promise((go) => document.body.onclick = go);",
      "timeout=4000",
    ),
    [3, "never"],
  ],
  "leaving the page costs one failure": [
    [js('1;\nlocation.href = "/away";'), fine],
    [3, "left its page"],
    "passed",
  ],
  "a promise, a node and the like are printed with their content": [
    [
      js("Promise.resolve([1n]); // => Promise { [ 1n ] }"),
      js("Promise.resolve(); // => Promise { <pending> }"),
      js('new Headers({ a: "b" }); // => Headers {}'),
      js("document.body; // => null"),
    ],
    "passed",
    [6, "Promise { undefined }"],
    [10, "a: 'b'"],
    [14, "<body></body>"],
  ],
  "a debugger statement does nothing": [js("debugger;"), "passed"],
  "a rejection that the page is not told of fails too": [
    [
      js('Promise.resolve("x").then(JSON.parse);'),
      js('new Response("x").json();'),
      fine,
    ],
    [1, "not valid JSON"],
    [5, "not valid JSON"],
    "passed",
  ],
  "a dialog is dismissed": [js('confirm("Sure?"); // => false'), "passed"],
  "the console prints text": [
    js("console.count();\nconsole.table([{ a: 1 }]);") + fence(
      "default: 1\n┌─────────┬───┐\n│ (index) │ a │\n├─────────┼───┤\n" +
        "│ 0       │ 1 │\n└─────────┴───┘",
      "output",
    ),
    "passed",
  ],

  "it has the DOM's types, and neither Deno's nor Node's": [
    [
      fence("const n: number = document.title;"),
      fence("Deno.cwd();"),
      fence("process.cwd();"),
    ],
    [2, "TS2322"],
    [6, "Cannot find name"],
    [10, "Cannot find name"],
  ],
  "Node's modules are refused at their import": [
    js('1;\nimport "node:fs";'),
    [3, "a browser does not have it"],
  ],
  "a package gives its files for a browser": [
    js(`import where from "modern";
import { place, mode, fs, data } from "old";
[where, place, mode, fs, data]; // => ["browser", "browser", "development", {}, [1]]`),
    "passed",
  ],
  "an error in a package names its place": [
    js('import { boom } from "old";\nboom();'),
    [3, "old/index.js:7:"],
  ],
  "a style sheet may be imported": [
    js(
      'import "./red.css";\ngetComputedStyle(document.body).color; // => "rgb(255, 0, 0)"',
    ),
    "passed",
  ],
  "a computed import finds the page's modules, and says so of others": [
    [
      js(
        `${NEXT}(await import("./counter" + ".ts")).next === next; // => true`,
      ),
      js('await import("./warning" + ".ts");'),
    ],
    "passed",
    [7, "only the modules"],
  ],
  "JSX runs on its package": [
    fence(
      '/** @jsxRuntime automatic */\n/** @jsxImportSource modern */\n(<b />).outerHTML; // => "<b></b>"',
      "jsx",
    ),
    "passed",
  ],
}, {
  files: {
    "counter.ts": "let n = 0;\nexport const next = () => ++n;",
    "red.css": "body { color: red }",
    "warning.ts": `const style = document.createElement("style");
style.textContent = "b { color: red }";
document.head.append(style);
export const warn = () => document.body.appendChild(document.createElement("b"));`,
    ...installed("modern", {
      type: "module",
      exports: {
        ".": { node: "./node.js", browser: "./browser.js" },
        "./jsx-runtime": "./jsx.js",
      },
    }, {
      "node.js": 'export default "node";',
      "browser.js": 'export default "browser";',
      "jsx.js": "export const jsx = (tag) => document.createElement(tag);",
    }),
    ...installed("old", { browser: { "./place.js": "./web.js", fs: false } }, {
      "index.js": `Object.assign(exports, {
  place: require("./place"),
  mode: process.env.NODE_ENV,
  fs: require("fs"),
  data: require("./data.json"),
});
exports.boom = () => { throw new Error("boom"); };`,
      "place.js": 'module.exports = "node";',
      "web.js": 'module.exports = "browser";',
      "data.json": "[1]",
    }),
  },
});

testPagesOn(BROWSERS, {
  "with --loose, the DOM runs, and what needs its own site is excused": [
    [
      js('document.createElement("b").tagName; // "I"'),
      js('document.querySelector("#app").innerHTML = "x";'),
      js('await (await fetch("/api")).json();'),
      js(
        'document.body.innerHTML = "<p class=app>";\ndocument.querySelector("#app").remove();',
      ),
    ],
    [2, "'B'"],
    "skipped",
    "skipped",
    [15, "null"],
  ],
}, { args: ["--loose"] });

Deno.test("a browser that is missing is one error, which says how to get it", async () => {
  using place = project({ "a.md": fine + fine }, { CHROMIUM: "/no/chromium" });
  const { code, stderr } = await place.run("--runtime=browser");
  assert.match(stderr, /^error: .*CHROMIUM is \/no\/chromium.*\nInstall .*\n$/);
  assert.equal(code, 2);
});

function listener() {
  const hits: string[] = [];
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      hits.push(url);
      const headers = { "Access-Control-Allow-Origin": "*" };
      return new Response("tea", { headers });
    },
  );
  return {
    hits,
    host: `127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

const fetching = (host: string) =>
  js(`await (await fetch("http://${host}/")).text(); // => "tea"`);

for (const target of BROWSERS) {
  Deno.test("in Chromium, nothing reaches a host that the run does not allow", async () => {
    await using open = listener();
    await using shut = listener();
    const udp = createSocket("udp4", () => shut.hits.push("a datagram"));
    await new Promise<void>((go) => udp.bind(0, "127.0.0.1", go));
    const failing = (made: string) =>
      js(`await new Promise((go) => ${made}.onerror = go);`);
    using place = projectOn(target, {
      "a.md": [
        fetching(open.host),
        fetching(shut.host),
        failing(`new WebSocket("ws://${shut.host}/")`),
        failing(`Object.assign(new Image(), { src: "http://${shut.host}/" })`),
        js(`const urls = "stun:127.0.0.1:${udp.address().port}";
const peer = new RTCPeerConnection({ iceServers: [{ urls }] });
peer.createDataChannel("x");
await peer.setLocalDescription();
await new Promise((go) => setTimeout(go, 500));`),
      ].join("\n"),
    });
    const rest = ["passed", "passed", "passed"] as const;
    const refused = (line: number): [number, string] => [line, "--allow-net"];
    try {
      assertRows(await place.report(...target.args), [
        refused(2),
        refused(6),
        ...rest,
      ]);
      assert.deepEqual(open.hits, []);
      assertRows(
        await place.report(...target.args, `--allow-net=${open.host}`),
        ["passed", refused(6), ...rest],
      );
      const byName = shut.host.replace("127.0.0.1", "localhost");
      place.write(
        "a.md",
        [open.host, shut.host, byName].map(fetching).join("\n"),
      );
      const flags = ["--allow-net=127.0.0.1", `--deny-net=${shut.host}`];
      assertRows(
        await place.report(...target.args, ...flags),
        ["passed", refused(6), refused(10)],
      );
      assert.deepEqual(shut.hits, []);
    } finally {
      udp.close();
    }
  });

  Deno.test("in Chromium, Ctrl-C leaves no process and no file", {
    ignore: Deno.build.os === "windows",
  }, async () => {
    await using server = listener();
    using place = projectOn(target, {
      "a.md": js(
        `await fetch("http://${server.host}/");\nfor (;;);`,
        "timeout=600000",
      ),
    });
    const isRunning = () =>
      new TextDecoder().decode(
        new Deno.Command("ps", { args: ["-Awwo", "args"] }).outputSync().stdout,
      ).includes(place.temporary);
    const child = place.start(...target.args, `--allow-net=${server.host}`);
    await until(() => server.hits.length > 0);
    assert.ok(isRunning());
    process.kill(child.pid, "SIGINT");
    assert.equal((await finish(child)).code, 130);
    await until(() => !isRunning());
    assert.deepEqual([...Deno.readDirSync(place.temporary)], []);
  });
}
