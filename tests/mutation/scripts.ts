/** Turns the examples of the book and of the library's JSDoc into scripts. */

import { join } from "node:path";
import { transform } from "sucrase";
import { analyse, instrument } from "../../doctest/core/program/mod.ts";
import { withDefaults } from "../../doctest/engine.ts";
import { readPage } from "../../doctest/project/read/page.ts";
import { filesIn } from "../_sources.ts";
import { root } from "../doctest/_support.ts";
import type { Script } from "./job.ts";

/** Those that must pass and that run, the API's first. The manual has none. */
export function findScripts(): Script[] {
  const tests = [...filesIn("lib", ".ts"), ...filesIn("docs", ".md")]
    .map((file) => readPage(join(root, file), { jsdoc: true }, file))
    .flatMap((page) => page.examples.map((example) => ({ page, example })));
  return tests.flatMap(({ page, example }) => {
    const { mustFail, flags, output, line } = example;
    if (mustFail || flags.ignore || page.name.includes("manual/")) return [];
    const program = analyse(example);
    if (!program.runs) return [];
    const { code, claims } = instrument(program);
    const script = transform(code, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    return {
      place: `${page.name}:${line}`,
      code: script.code,
      claims: claims.length,
      output,
      timeout: flags.timeout ?? withDefaults({}).timeout,
    };
  });
}
