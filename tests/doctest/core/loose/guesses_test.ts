/** What `--loose` supplies is a guess, and an example is not blamed for a wrong one. */

import { assertRows, fence, project, testPages } from "../../_support.ts";

const js = (code: string) => fence(code, "js");
const OPEN = 'import { kettle } from "kettle";\n';
const SHAPED = 'import { shape, type Output } from "kettle";\n';

testPages({
  "a thing may be named after the function that makes it": [
    js('kettle.boil(); // => "cold"'),
    "skipped",
  ],
  "also where an earlier block imports that function": [
    [js(`${OPEN}kettle();`), js("kettle.boil();")],
    "passed",
    "skipped",
  ],
  "a member that neither the function nor its result has fails": [
    js("() => kettle.descale();"),
    [2, "descale"],
  ],
  "a block that imports the function means the function": [
    js(`${OPEN}() => kettle.boil();`),
    [3, "boil"],
  ],
  "a class may stand for one of its instances": [
    fence("const ml = 1;\nfill(Cup, ml);"),
    "skipped",
  ],
  "a wrong argument beside it still fails": [
    fence('fill(new Cup(), "half");'),
    [2, "TS2345"],
  ],
  "a type of the library is not taken for a value": [
    js("Spout.open();"),
    "skipped",
  ],
  "JavaScript may mention a type of the library in a string": [
    [
      fence('import type { Spout } from "kettle";\nlet spout: Spout;'),
      js('"Spout".length; // => 5'),
    ],
    "passed",
    "passed",
  ],
  "an outline of an export does not replace it": [
    [
      fence("class Cup {\n  drink() { ... }\n}"),
      fence("new Cup().ml; // => 0"),
    ],
    "skipped",
    "passed",
  ],
  "a type and a value may share a name, in different blocks": [
    [
      fence(`${SHAPED}const Tea = shape({ leaf: "green" });`),
      fence("type Tea = Output<typeof Tea>;"),
      fence("type Tea = { leaf: string };"),
      fence('Tea.sample.leaf; // => "black"'),
    ],
    "passed",
    "passed",
    "passed",
    [15, 'Claimed "black"'],
  ],
  "a borrowed value has the changes that came before it": [
    [
      js("const pot = { cups: 1 };"),
      js("pot.cups = 2;\nconst left = pot.cups;"),
      js("left; // => 2"),
    ],
    "passed",
    "passed",
    "passed",
  ],
  "a result has what the blocks in between did": [
    [
      js("const shelf = new Map();"),
      js('shelf.set("tea", 1);'),
      js('shelf.get("tea"); // => 1'),
      js('shelf.has("tea"); // => false'),
    ],
    "passed",
    "passed",
    "passed",
    [14, "Claimed false"],
  ],
  "a comment that opens a block is not about what it borrows": [
    [
      js("const mugs = [1].concat(2);"),
      js("// Returns 2\n// (or so)\nmugs.length;"),
    ],
    "passed",
    "passed",
  ],
  "blocks that each state a result start from the same value": [
    [
      js("const cups = [1, 2];"),
      js("cups.pop(); // => 2"),
      js("cups.length; // => 2"),
    ],
    "passed",
    "passed",
    "passed",
  ],
  "what a block adds to the library's types, later ones have": [
    [
      fence(
        'declare module "kettle" {\n  interface Spout { wide: 1 }\n}\nexport {};',
      ),
      fence("(spout: Spout): number => spout.wide;"),
      fence("(spout: Spout): string => spout.wide;"),
    ],
    "passed",
    "passed",
    [13, "TS2322"],
  ],
  "a borrowed class may have left out its constructor": [
    [fence("class Lid {\n  // ...\n}"), fence("new Lid(1);")],
    "passed",
    "skipped",
  ],
  "JavaScript may add a member by its name": [
    [js(`${OPEN}kettle().add("brew", 1);`), js("() => kettle().brew;")],
    "passed",
    "passed",
  ],
  "a plugin that is not installed may add one too": [
    js(`${OPEN}import "kettle-timer";\nkettle().ring();`),
    "skipped",
  ],
  "no other missing package does": [
    js(`${OPEN}import "egg-timer";\nkettle().ring();`),
    [4, "ring"],
  ],
  "the example's own data is not the library's to lack": [
    js(
      'import { copy } from "kettle";\nconst cup = copy({ ml: 1 });\ncup.colour;',
    ),
    "passed",
  ],
  "nor is the state that JavaScript cannot give a type": [
    js('import { select } from "kettle";\nselect((state) => state.cups);'),
    "passed",
  ],
  "a slip in that data fails": [
    js(
      'import { copy } from "kettle";\nconst cup = copy({ colour: 1 });\ncup.colur;',
    ),
    [4, "Did you mean"],
  ],
  "an unknown function among other unknown names is assumed": [
    js('store.send(addTea("green"));'),
    "skipped",
  ],
  "unless the block states its result": [
    js("addTea(leaves); // => 1"),
    [2, "addTea"],
  ],
  "a method may be shown without its object": [
    [js('kettle().add("lid", 1);'), js('add("lid", 1);')],
    "passed",
    "skipped",
  ],
  "a call that only starts a chain is assumed": [
    js("loadTeas().map(String);"),
    "skipped",
  ],
  "a name is no slip for its participle, or its plural": [
    [
      js("const sortedTeas = sortTeas(teas);"),
      fence("const TeasView = () => <TeaView />;", "jsx"),
    ],
    "skipped",
    "skipped",
  ],
  "one version of a file need not export all that another does": [
    [
      fence("// shelf.ts\nexport const cups = 1;"),
      fence("// shelf.ts\nexport const pots = 2;"),
      fence('import { cups } from "./shelf";\ncups; // => 1'),
      fence('import { lids } from "./shelf";\nlids; // => 1'),
    ],
    "passed",
    "passed",
    "passed",
    "skipped",
  ],
  "the only version must": [
    [
      fence("// rack.ts\nexport const cups = 1;"),
      fence('import { lids } from "./rack";\nlids;'),
    ],
    "passed",
    [7, "lids"],
  ],
  "a JSDoc type may come from the package": [
    js('/** @type {import("kettle").Spuot} */\nlet spout;'),
    [2, "Spuot"],
  ],
  "a file of a package that is not built comes from its source": [
    js('import { steep } from "kettle/lib/steep";\nsteep(); // => 2'),
    [3, "the value is 3"],
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json":
      '{ "name": "kettle", "type": "module", "main": "lib/index.js" }',
    "src/steep.ts": "export const steep = () => 3;",
    "src/index.ts": `export interface Spout { open(): void }
      export interface Kettle { boil(): string; add(name: string, value: unknown): void }
      export class Cup { ml = 0; }
      export const kettle = (): Kettle => ({ boil: () => "hot", add() {} });
      export const fill = (cup: Cup, ml: number) => cup.ml = ml;
      export const copy = <T>(data: T): { [K in keyof T]: T[K] } => data;
      export interface State<M> { model: M }
      export const select = <M extends object = {}>(_: (state: State<M>) => unknown) => {};
      export const shape = <T>(sample: T) => ({ sample });
      export type Output<S extends { sample: unknown }> = S["sample"];`,
  },
});

testPages({
  "JavaScript has the types that its package names": [
    js('import { pour } from "urn";\n() => pour({ hot: true, sweet: true });'),
    [3, "sweet"],
  ],
  "a class that makes its members as it runs may have any": [
    js('import { Tap } from "urn/tap";\nnew Tap().cold(); // => "cold"'),
    "passed",
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json": JSON.stringify({
      name: "urn",
      type: "module",
      exports: {
        ".": { types: "./types/index.d.ts", default: "./dist/index.js" },
        "./tap": "./dist/tap.js",
      },
    }),
    "types/index.d.ts": "export function pour(how: { hot: boolean }): void;",
    "src/index.js": "export const pour = (how) => how;",
    "src/tap.js": `export class Tap {
      open = true;
      constructor() { for (const name of ["c" + "old"]) this[name] = () => name; }
    }`,
  },
});

testPages({
  "source has its types, though Node's rules would not find its imports": [
    fence('import { steep } from "pot";\nsteep("long");'),
    [3, "TS2345"],
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json": '{ "name": "pot", "type": "module", "main": "index.js" }',
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
    "src/index.ts": 'export * from "./steep";',
    "src/steep.ts": "export const steep = (minutes: number) => minutes;",
  },
});

Deno.test("an export that a keyword names is not imported", async () => {
  using place = project({
    "mod.ts": `/**
      * \`\`\`ts
      * none ?? null; // => null
      * \`\`\`
      */
      export const none = null;
      export { none as null };`,
  });
  assertRows(await place.report("--jsdoc", "mod.ts"), ["passed"]);
});

Deno.test("a package of a workspace gets the others from their source too", async () => {
  const manifest = (name: string, dependencies = {}) =>
    JSON.stringify({
      name,
      type: "module",
      main: "dist/main.js",
      dependencies,
    });
  using place = project({
    "package.json": '{ "name": "all", "workspaces": ["packages/*"] }',
    "packages/core/package.json": manifest("@tea/core"),
    "packages/core/lib/main.ts": "export const steep = () => 3;",
    "packages/react/package.json": manifest("@tea/react", { "@tea/core": "*" }),
    "packages/react/src/index.ts": 'export * from "@tea/core";',
    "packages/react/README.md": fence(
      'import { steep } from "@tea/react";\nsteep(); // => 3',
    ),
  });
  assertRows(await place.report("--loose", "packages"), ["passed"]);
});

Deno.test("the line that is offered for a maker's namesake gives it its type", async () => {
  using place = project({
    "package.json":
      '{ "name": "urn", "type": "module", "exports": "./mod.ts" }',
    "mod.ts": "export const urn = () => ({ pour(_cups: number) {} });",
    "a.md": fence('urn.pour("two");'),
  });
  const { stdout } = await place.run("--loose", "a.md");
  const preamble = JSON.parse(/urn \(1\) +(".*")/.exec(stdout)![1]);
  place.write("scalinata.json", JSON.stringify({ preamble }));
  assertRows(await place.report("--loose", "a.md"), [[2, "TS2345"]]);
});
