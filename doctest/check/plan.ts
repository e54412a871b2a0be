/** Decides which modules the compiler must see for an example. */

import { dirname } from "node:path";
import type { Job } from "../job.ts";
import type { Test } from "../test.ts";
import type { TypeClaim } from "../parse/claim.ts";
import { isRun, isTyped } from "../parse/example.ts";
import { joinBlocks, type ProgramText } from "../rewrite/program.ts";
import { type Parts, partsOf, shadowsAnImport } from "./bundle.ts";
import type { Module } from "./compile.ts";
import { insertProbe, type Probe } from "./probe.ts";

/** What a job needs checked: its code, and a copy for each `^?`. */
export interface Plan {
  main?: Module;
  probes: { claim: TypeClaim; probe: Probe; module: Module }[];
}

/** Plans the check of a job. */
export function planOf(job: Job): Plan {
  const { id, program, imports } = job;
  const probes = program.claims.flatMap((claim, i) => {
    if (claim.kind !== "type" || !claim.question) return [];
    if (claim.start < program.ownStart) return [];
    const probe = insertProbe(program.code, claim.text, claim.question);
    const copy = { ...program, code: probe.code };
    return [{
      claim,
      probe,
      module: moduleOf(job, `${id}-${i}`, copy, imports),
    }];
  });
  if (program.syntaxError?.fatal || !needsCompiler(job)) return { probes };
  const main = moduleOf(job, `${id}`, program, imports);
  const parts = likelyParts(job, program, imports);
  if (
    parts && !program.syntaxError && !shadowsAnImport(parts, program.declared)
  ) main.parts = parts;
  return { main, probes };
}

/** All the modules of a plan. */
export function modulesOf({ main, probes }: Plan): Module[] {
  return [...main ? [main] : [], ...probes.map(({ module }) => module)];
}

/**
 * The modules that a test will need if it is sound. It calls `parse` only if
 * the text does not tell.
 */
export function foresee(test: Test, id: number, parse: () => Job): Module[] {
  const { example } = test;
  const program = joinBlocks(example);
  if (
    example.scope || example.flags.compileFail || program.code.includes("^?")
  ) {
    return modulesOf(planOf(parse()));
  }
  if (!needsCompiler(test)) return [];
  const main = moduleOf(test, `${id}`, program, "");
  return [{ ...main, parts: likelyParts(test, program, "") }];
}

/** What would go in a bundle, as far as the text tells. */
function likelyParts(
  { example }: Test,
  { code, syntax }: ProgramText,
  imports: string,
): Parts | undefined {
  if (syntax !== "ts" || example.flags.compileFail) return;
  const parts = partsOf(code);
  return parts && { ...parts, imports: parts.imports + imports };
}

/** JavaScript that never runs still has to parse, and to find its imports. */
function needsCompiler({ example }: Test): boolean {
  return isTyped(example.syntax) || !isRun(example.flags);
}

function moduleOf(
  { page }: Test,
  key: string,
  { code, syntax }: ProgramText,
  imports: string,
): Module {
  return {
    name: `check-${key}.${syntax}`,
    code: `${code}\n${imports}export {};\n`,
    folder: dirname(page.path),
  };
}
