import assert from "node:assert/strict";
import * as fc from "fast-check";
import { analyse } from "../../doctest/core/program/mod.ts";
import { escape, paint } from "../../site/render/code/html.ts";
import { importObstacle, needsOf } from "../../site/render/example/needs.ts";
import { wholeProgram } from "../../site/render/example/whole_program.ts";

Deno.test("site: painting changes no character of the code", () => {
  const unit = fc.constantFrom(...'a <>&"\n');
  const layer = fc.uniqueArray(fc.nat(40)).map((cuts) =>
    cuts.sort((a, b) => a - b).flatMap((end, i) =>
      i % 2 ? [{ start: cuts[i - 1], end, attributes: "x" }] : []
    )
  );
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 40 }),
      fc.array(layer),
      (code, layers) => {
        const text = paint(`${code}\n`, layers).replace(
          /<span x>|<\/span>/g,
          "",
        );
        assert.equal(text, escape(code));
      },
    ),
    { seed: 7 },
  );
});

Deno.test("site: what a browser lacks is found in code, and not in text", () => {
  const cases = {
    'import "scalinata/values"; "Deno.cwd()"; // Deno.pid': undefined,
    "const process = { id: 1 }; process.id;": undefined,
    "namespace A { export type B = 1 }": undefined,
    'import type { Stats } from "node:fs";': undefined,
    "Deno.cwd();": "it uses Deno",
    'require("fs");': "it uses CommonJS",
    'import "node:fs";': 'it imports "node:fs"',
    'await import("disk");': 'it imports "disk", which imports "node:fs"',
    'import {} from "scalinata/nope";':
      'this site has no module "scalinata/nope"',
    'import "constructor";': 'this site has no module "constructor"',
    "namespace A { export const b = 1 }": "it has a namespace with values",
  };
  const scripts = {
    "scalinata/values": { files: ["values.js"] },
    disk: { obstacle: 'imports "node:fs"' },
  };
  assert.deepEqual(
    Object.keys(cases).map((code) => {
      const needs = needsOf(analyse({ code, syntax: "ts" }));
      return importObstacle(needs, scripts) ?? needs.obstacle;
    }),
    Object.values(cases),
  );
});

Deno.test("site: a copied program goes on past a claimed throw", () => {
  const previous = { code: "const n = 1.5;\n", syntax: "ts" } as const;
  const code = "BigInt(n); // throws RangeError\nn; // => 1.5\n";
  assert.equal(
    wholeProgram(analyse({ code, syntax: "ts", previous })),
    `const n = 1.5;
try {
  BigInt(n); // throws RangeError
} catch (error) {
  console.error(String(error));
}
n; // => 1.5
`,
  );
});

Deno.test("site: a copied program keeps each directive with its line, and suits .mts", () => {
  const CATCH = "} catch (error) {\n  console.error(String(error));\n}\n";
  const cases = {
    "// @ts-expect-error: no\n// Why.\nf(1); // throws Error":
      `try {\n  // @ts-expect-error: no\n  // Why.\n  f(1); // throws Error\n${CATCH}`,
    "// @ts-ignore\ng();\nf(); // throws Error":
      `// @ts-ignore\ng();\ntry {\n  f(); // throws Error\n${CATCH}`,
    "// @ts-ignore\ng(); f(); // throws Error":
      `// @ts-ignore\ng(); try { f(); // throws Error\n${CATCH}`,
    "export const a = f(); // throws Error":
      `try {\n  const a = f(); // throws Error\n${CATCH}`,
    "const a = <T>(t: T) => t, b = <T,>() => f<T>(), c = <A, B>() => 1;":
      "const a = <T,>(t: T) => t, b = <T,>() => f<T>(), c = <A, B>() => 1;\n",
  };
  assert.deepEqual(
    Object.keys(cases).map((code) =>
      wholeProgram(analyse({ code, syntax: "ts" }))
    ),
    Object.values(cases),
  );
});
