/** Projects of many shapes, each with code that works in `docs/` and code that does not. */

/** `ORIGIN` in any text stands for the address of the test's own server, and `NODE_TYPES` for the file of Node's types. */
export interface Shape {
  /** Whose verdict is the right one: Deno's, or that of `tsc` and `tsx`. */
  judge: "deno" | "tsc";
  /** Whether it is about what differs between Node and Deno. */
  onlyOnNode?: true;
  files: Record<string, string | object>;
  /** Where the page is. The default is `docs`. */
  folder?: string;
  passes: string[];
  fails: string[];
}

/** Imports `n`, and throws unless it is `value`. */
const is = (from: string, value: number) =>
  `import { n } from "${from}"; const m: number = n; if (m !== ${value}) throw 1;`;
const exports = (value: number) => `export const n: number = ${value};`;

function installed(folder: string, value: number) {
  return {
    [`${folder}/node_modules/dial/package.json`]: {
      name: "dial",
      version: `${value}.0.0`,
    },
    [`${folder}/node_modules/dial/index.js`]: `exports.n = ${value};`,
    [`${folder}/node_modules/dial/index.d.ts`]: `export const n: ${value};`,
  };
}

/** A package whose `n` tells which export condition was taken. */
function conditional(folder: string, manifest: object = {}) {
  const exports = {
    types: "./n.d.ts",
    deno: "./1.mjs",
    bun: "./1.mjs",
    browser: "./1.mjs",
    node: { import: "./2.mjs", require: "./3.cjs" },
  };
  return {
    [`${folder}/package.json`]: { name: "forks", exports, ...manifest },
    [`${folder}/n.d.ts`]: "export const n: number;",
    [`${folder}/1.mjs`]: "export const n = 1;",
    [`${folder}/2.mjs`]: "export const n = 2;",
    [`${folder}/3.cjs`]: "exports.n = 3;",
  };
}

const FOR_NODE = {
  strict: true,
  module: "nodenext",
  lib: ["es2023", "esnext.disposable"],
  skipLibCheck: true,
};

const BUNDLER = {
  strict: true,
  target: "es2022",
  module: "preserve",
  allowImportingTsExtensions: true,
  noEmit: true,
};
const UNCHECKED_INDEX = "const first: number = [1][0];";

export const SHAPES: Record<string, Shape> = {
  "an import map with scopes, in an excluded folder": {
    judge: "deno",
    files: {
      "deno.json": {
        exclude: ["docs/*.md"],
        unstable: ["raw-imports"],
        imports: { a: "./a.ts", "src/": "./src/" },
        scopes: { "./docs/": { a: "./src/b.ts" } },
        compilerOptions: { noUncheckedIndexedAccess: true },
      },
      "a.ts": exports(1),
      "src/b.ts": exports(2),
      "c.js": '// @ts-self-types="./c.d.ts"\nexport const n = 3;',
      "c.d.ts": "export const n: number; export type Own = 1;",
      "d.cjs": "exports.n = 4;",
      "e.json": { n: 5 },
      "f.txt": "six",
    },
    passes: [
      is("a", 2),
      is("src/b.ts", 2),
      'import type { Own } from "../c.js"; const one: Own = 1;',
      is("../d.cjs", 4),
      'import e from "../e.json" with { type: "json" }; e.n.toFixed();',
      'import f from "../f.txt" with { type: "text" }; f.toUpperCase();',
      "Deno.pid.toFixed(); Buffer.from(''); new Response('').bytes();",
      "const keep = <T>(x: T) => x; @keep class A { accessor b = 1; } enum E { X } new A().b + E.X;",
    ],
    fails: [
      is("../a", 1),
      is("../a.js", 1),
      'import e from "../e.json"; e.n;',
      UNCHECKED_INDEX,
      "const title = () => document.title;",
      "class A { m() {} } class B extends A { m() {} }",
    ],
  },
  "a Deno workspace": {
    judge: "deno",
    folder: "two/docs",
    files: {
      "deno.json": {
        workspace: ["one", "two"],
        imports: { x: "./one/mod.ts" },
      },
      "one/deno.json": {
        name: "@w/one",
        exports: "./mod.ts",
        imports: { own: "./mod.ts" },
      },
      "one/mod.ts": exports(1),
      "two/deno.json": {
        name: "@w/two",
        exports: { "./sub": "./sub.ts" },
        imports: { x: "./sub.ts" },
        compilerOptions: {
          lib: ["deno.ns", "dom", "esnext"],
          types: ["./globals.d.ts"],
        },
      },
      "two/sub.ts": exports(2),
      "two/globals.d.ts": "interface Declared { a: 1 }",
    },
    passes: [
      is("@w/one", 1),
      is("@w/two/sub", 2),
      is("x", 2),
      "const title = () => document.title + Deno.pid; let declared: Declared;",
    ],
    fails: [is("own", 1), is("@w/two", 2)],
  },
  "npm:, jsr: and http: with no node_modules": {
    judge: "deno",
    files: {
      ".npmrc": "@demo:registry=ORIGIN/",
      "deno.json": { imports: { knob: "npm:@demo/dial@2" } },
    },
    passes: [
      'import { unit } from "npm:@demo/dial@2"; unit.toUpperCase();',
      'import { sub } from "knob/sub"; sub.toFixed();',
      'import { remote } from "ORIGIN/latest"; remote.toFixed();',
      'import { plain } from "ORIGIN/plain.js"; const six: 6 = plain;',
      'import { fromJsr } from "jsr:@demo/jar@1"; fromJsr.toFixed();',
    ],
    fails: [
      'import { unit } from "knob"; const n: number = unit;',
      'import { remote } from "ORIGIN/mod.ts"; const s: string = remote;',
      'import { fromJsr } from "jsr:@demo/jar@1"; const s: string = fromJsr;',
      'import "npm:@demo/absent@1";',
      'import "ORIGIN/absent.ts";',
    ],
  },
  "a package.json beside deno.json": {
    judge: "deno",
    files: {
      "deno.json": { imports: { knob: "npm:dial@1" } },
      "package.json": {
        name: "own",
        type: "module",
        exports: "./a.ts",
        imports: { "#a": "./a.ts" },
        dependencies: { dial: "1" },
      },
      "a.ts": exports(7),
      ...installed(".", 1),
    },
    passes: [is("own", 7), is("#a", 7), is("dial", 1), is("knob", 1)],
    fails: ['import { n } from "knob"; const two: 2 = n;', is("absent", 1)],
  },
  "paths, extends and imports with no ending": {
    judge: "tsc",
    files: {
      "package.json": { name: "own", type: "module" },
      "config/base.json": {
        compilerOptions: {
          ...BUNDLER,
          noUncheckedIndexedAccess: true,
          paths: { "~/*": ["../src/*"] },
        },
      },
      "tsconfig.json": {
        extends: "./config/base.json",
        compilerOptions: { lib: ["es2022"], experimentalDecorators: true },
      },
      "src/index.ts": 'export * from "~/a";',
      "src/a.ts": exports(1),
      "src/b.js": "export const n = 2;",
      "src/b.d.ts": "export const n: number;",
      "src/data.json": { n: 3 },
      "src/globals.d.ts": "interface Declared { a: 1 }",
    },
    passes: [
      is("~/a", 1),
      is("../src", 1),
      is("../src/a.js", 1),
      is("../src/b", 2),
      'import data from "../src/data.json"; data.n.toFixed();',
      "let declared: Declared;",
      "class A { @((_: A, key: string) => { key.at(0); }) b = 1; }",
    ],
    fails: [
      is("~/absent", 1),
      is("~/a", 2),
      UNCHECKED_INDEX,
      "[1].toSorted();",
      "const title = () => document.title;",
    ],
  },
  "an npm workspace under nodenext": {
    judge: "tsc",
    folder: "a/docs",
    files: {
      "package.json": { workspaces: ["a"] },
      "a/package.json": {
        name: "a",
        type: "module",
        exports: { "./x": "./src/x.ts" },
        imports: { "#x": "./src/x.ts" },
      },
      "a/tsconfig.json": {
        compilerOptions: { strict: true, module: "nodenext" },
      },
      "a/src/x.ts": exports(9),
      ...installed(".", 1),
      ...installed("a", 2),
    },
    passes: [is("a/x", 9), is("#x", 9), is("../src/x.js", 9), is("dial", 2)],
    fails: [
      is("../src/x", 9),
      is("a", 9),
      is("dial", 1),
      'import { n } from "dial"; const one: 1 = n;',
    ],
  },
  "Node's globals and conditions, in ES modules": {
    judge: "tsc",
    onlyOnNode: true,
    files: {
      "package.json": { name: "own", type: "module" },
      "tsconfig.json": { compilerOptions: FOR_NODE },
      "node.d.ts": '/// <reference path="NODE_TYPES" />',
      "src/a.cjs": "exports.n = require('forks').n;",
      "src/a.d.cts": "export const n: number;",
      ...conditional("node_modules/forks"),
    },
    passes: [
      is("forks", 2),
      is("../src/a.cjs", 3),
      'if ("Deno" in globalThis || "window" in globalThis || "fs" in globalThis) throw 1;',
      'import path from "path"; path.join(import.meta.dirname, Buffer.from("a").toString());',
      'import { createRequire } from "node:module"; if (createRequire(import.meta.url)("forks").n !== 3) throw 1;',
      'if (!import.meta.resolve("forks").endsWith("/2.mjs")) throw 1;',
      "{ using _ = { [Symbol.dispose]() {} }; }",
      "setTimeout(() => {}).unref(); await new Promise(setImmediate);",
    ],
    fails: [
      "const later = () => Deno.pid;",
      "__dirname.length;",
      'require("forks");',
      'import "forks/2.mjs";',
      'import "npm:forks";',
      '(globalThis as any).addEventListener("load", () => {});',
      '(globalThis as any).localStorage.getItem("a");',
    ],
  },
  "Node's globals and conditions, in CommonJS": {
    judge: "tsc",
    onlyOnNode: true,
    files: {
      "package.json": { name: "own" },
      "tsconfig.json": { compilerOptions: FOR_NODE },
      "node.d.ts": '/// <reference path="NODE_TYPES" />',
      ...conditional("node_modules/forks"),
    },
    passes: [
      is("forks", 3),
      'import { join } from "node:path"; join(__dirname, __filename);',
      'if (require("forks").n !== 3) throw 1;',
      'import("forks").then(({ n }) => { if (n !== 2) throw 1; });',
    ],
    fails: [is("forks", 2), 'require("absent");'],
  },
  "a CommonJS package": {
    judge: "tsc",
    files: {
      "package.json": { name: "own", type: "commonjs" },
      "tsconfig.json": {
        compilerOptions: {
          strict: false,
          module: "nodenext",
          target: "es2020",
        },
      },
      "src/index.ts": 'export { n, Size } from "./a";',
      "src/a.ts": `${exports(1)} export interface Size { a: 1 }`,
      "src/old.js": 'exports.n = require("./two").n + require("dial").n;',
      "src/two.js": 'module.exports = require("./two.json");',
      "src/two.json": { n: 2 },
      "src/old.d.ts": "export const n: number;",
      "src/assigned.cts": "export = { n: 4 };",
      ...installed(".", 1),
    },
    passes: [
      is("../src", 1),
      is("../src/old", 3),
      'import assigned from "../src/assigned.cjs"; assigned.n.toFixed();',
      'import dial = require("dial"); dial.n.toFixed();',
      "const untyped = (x) => x;",
      "class A { a = 1 } class B extends A { a!: number } if (new B().a !== 1) throw 1;",
    ],
    fails: [is("../src/old", 2), 'import { absent } from "../src"; absent;'],
  },
};
