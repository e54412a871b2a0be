import assert from "node:assert/strict";
import { fence, project } from "../_support.ts";

const SIGN = `import { ZERO } from "./inner dir/zero.ts";

/** What \`sign\` gives. */
export type Sign = -1 | 0 | 1;

/** The sign of a number. */
export function sign(
  n: number,
): Sign {
  // A comment is no line of code.
  if (n === ZERO) {
    return 0;
  }
  if (n < ZERO) {
    return -1;
  }
  return 1;
}

export function imported(): void {
  using _ = { [Symbol.dispose]() {} };
  sign(1);
}
`;

const FILES = {
  "package.json":
    '{ "name": "signs", "type": "module", "exports": { ".": "./src/index.ts", "./extra": "./src/extra.cjs" } }',
  "src/index.ts":
    'export * from "./sign.ts";\nexport { ZERO as NIL } from "./inner dir/zero.ts";\n',
  "src/sign.ts": SIGN,
  "src/inner dir/zero.ts": "/** Nothing. */\nexport const ZERO = 0;\n",
  "src/extra.cjs":
    "/** Never loaded. */\nexports.twice = function (n) {\n  return n * 2;\n};\n",
  "a.md": fence(
    'import { imported, sign } from "signs";\nsign(2); // => 1\nsign(3);',
  ),
  "b.md": fence(
    'import * as signs from "./src/index.ts";\nsigns.sign(signs.NIL); // => 0',
  ) +
    fence('import type { Sign } from "signs";\nlet s: Sign;', "ts ignore"),
};

/** By file, each line with its count. */
function linesIn(lcov: string) {
  return Object.fromEntries(
    lcov.split("end_of_record").slice(0, -1).map((record) => [
      /^SF:(.*)/m.exec(record)![1],
      record.match(/(?<=^DA:).*/gm)!.join(" "),
    ]),
  );
}

for (const runtime of ["deno", "node"]) {
  Deno.test(`on ${runtime}, coverage has the source's own lines, and the exports left out`, async () => {
    using place = project(FILES);
    const { code, stdout, stderr } = await place.run(
      "--coverage",
      `--runtime=${runtime}`,
    );
    assert.equal(code, 0, stdout + stderr);
    const lcov = place.read("coverage/lcov.info");
    assert.deepEqual(linesIn(lcov), {
      "src/extra.cjs": "2,0 3,0",
      "src/inner dir/zero.ts": "2,2",
      "src/sign.ts": "11,3 12,1 14,2 15,0 17,2 21,0 22,0",
    });
    assert.match(lcov, /^FN:7,sign$[^]*^FNDA:3,sign$/m);
    assert.ok(
      stdout.includes(`Lines that no example reaches:
  src/extra.cjs: 2-3 (0% reached)
  src/sign.ts: 15, 21-22 (57.1% reached)

Exports that no example uses:
  src/extra.cjs:2: twice
  src/sign.ts:4: Sign
  src/sign.ts:20: imported

Exports with no comment:
  src/sign.ts:20: imported

Lines that an example reaches: 5 of 10 (50%)
Exports that an example uses: 2 of 5 (40%)
Exports that have a comment: 4 of 5 (80%)
`),
      stdout,
    );
  });
}

Deno.test("a run below a minimum fails, but a shard does not, and has every line", async () => {
  const coverage = { lines: 50, exports: 41, comments: 80 };
  using place = project({
    ...FILES,
    "scalinata.json": JSON.stringify({ coverage, cache: true }),
  });
  assert.equal((await place.run()).code, 0);
  const whole = await place.run("--coverage");
  assert.equal(
    whole.stderr,
    'error: Exports that an example uses: 40%, and "coverage.exports" asks for 41%\n',
  );
  assert.equal(whole.code, 1);
  assert.equal((await place.run("--coverage", "--shard=1/3")).code, 0);
  assert.equal(
    linesIn(place.read("coverage/lcov.info"))["src/sign.ts"],
    "11,2 12,0 14,2 15,0 17,2 21,0 22,0",
  );
});

Deno.test("measuring grants Node's examples nothing", async () => {
  using place = project({
    "a.md": fence('import fs from "node:fs";\nfs.readFileSync("a.md");', "js"),
  });
  const { code, stdout } = await place.run("--coverage", "--runtime=node");
  assert.match(stdout, /restricted|permission/i);
  assert.equal(code, 1);
});

Deno.test("a module that is passed on whole counts by its members, and a claim is a use", async () => {
  using place = project({
    "deno.json": '{ "name": "@a/b", "exports": "./mod.ts" }',
    "mod.ts":
      'export * as shapes from "./shapes.ts";\nexport class Refusal extends Error {}\n' +
      "export default function refuse() {\n  throw new Refusal();\n}\n",
    "shapes.ts": "export const square = 4;\nexport const triangle = 3;\n",
    "a.md": fence(
      'import no, { Refusal, shapes } from "@a/b";\nshapes.square; // => 4\nno(); // throws Refusal',
    ),
  });
  const { stdout } = await place.run("--coverage");
  assert.match(stdout, /no example uses:\n {2}shapes.ts:2: triangle\n\n/);
  assert.match(stdout, /an example uses: 3 of 4 /);
});
