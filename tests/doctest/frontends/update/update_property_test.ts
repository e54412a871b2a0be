import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fence, project } from "../../_support.ts";

/** The source of a value with one leaf left open. */
type Shape = (leaf: string) => string;

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({
    unit: fc.constantFrom(
      ...["a", " ", "\n", "'", '"', "`", "\\", ",", "[", "}", "//", " +\n"],
      ...[
        "[Object]",
        "... 1 more item",
        "=>",
        "    at f (a:1:2)",
        "long ".repeat(9),
      ],
    ),
  }),
).map((value) => JSON.stringify(value).replace(/[\u2028\u2029]/g, " "));

const leaf = fc.oneof(
  text,
  fc.double().map((n) => Object.is(n, -0) ? "-0" : `${n}`),
  fc.bigInt().map((n) => `${n}n`),
  fc.constantFrom("null", "undefined", "true", "[]", "{}", "/[(]'/", "[,]"),
  fc.nat().map((ms) => `new Date(${ms})`),
);

const layer: fc.Arbitrary<Shape> = fc.tuple(fc.nat(7), leaf, text).map((
  [kind, other, key],
) =>
(inner) =>
  [
    `[${other}, ${inner}]`,
    `{ [${key}]: ${inner}, other: ${other} }`,
    `new Map([[${other}, ${inner}]])`,
    `new Set([[${inner}]])`,
    `new (class Box { value = ${inner} })()`,
    `[...Array(120).fill(0), ${inner}]`,
    `{ a: { b: { c: { d: { e: ${inner} } } } } }`,
    `Object.assign(Object.create(null), { a: ${inner} })`,
  ][kind]
);

const shape = fc.array(layer, { maxLength: 3 })
  .map((layers): Shape => (leaf) => layers.reduce((s, wrap) => wrap(s), leaf));

/** Pairs that a careless comparison would take for equal. */
const twins = fc.oneof(
  fc.tuple(leaf, leaf).filter(([a, b]) => a !== b),
  text.map((a) => [a, `${a} + " "`]),
  text.map((a) => [`"x".repeat(11000) + ${a}`, `"x".repeat(11000) + ${a} + 1`]),
  fc.constantFrom(["0", "-0"], ["1", '"1"'], ["[,]", "[undefined]"]),
);

const samples = await fc.sample(fc.tuple(shape, twins), {
  seed: 3,
  numRuns: 150,
});

Deno.test("what --update writes holds, is stable, and fails another value", async () => {
  const values = (side: number) =>
    samples.map(([shape, pair], i) =>
      `export const v${i} = () => (${shape(pair[side])});`
    ).join("\n");
  const example = (claim: (i: number) => string) =>
    fence(
      `import * as all from "./values.js";\n` +
        samples.map((_, i) => `all.v${i}(); // =>${claim(i)}`).join("\n"),
      "js",
    );
  using place = project({
    "values.js": values(0),
    "printed.md": example(() => ""),
  });
  const first = await place.run("--update");
  assert.equal(first.code, 0, first.stdout);
  const written = place.read("printed.md");
  assert.equal((await place.run("--update")).code, 0);
  assert.equal(place.read("printed.md"), written);

  // The other way to match: the claim is an expression for the first value.
  place.write("first.js", values(0));
  place.write(
    "expression.md",
    example((i) => ` first.v${i}()`)
      .replace("\n", '\nimport * as first from "./first.js";\n'),
  );
  place.write("values.js", values(1));
  const { stdout } = await place.run("--verbose");
  for (const file of ["printed.md", "expression.md"]) {
    const failures = stdout.split("\n")
      .filter((line) => line.startsWith(`${file}:`));
    assert.equal(failures.length, samples.length, file);
  }
});
