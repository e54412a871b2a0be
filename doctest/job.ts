import type { Options } from "./settings/options.ts";
import { analyse, type Program } from "./rewrite/program.ts";
import type { Test } from "./test.ts";

/** A test that is ready to be checked and run. */
export interface Job extends Test {
  /** Unique in one run. */
  id: number;
  program: Program;
  /** The statement that brings a documented module's exports into scope. */
  imports: string;
  /** Everything that it imports. */
  specifiers: string[];
}

/** Parses a test's code, and works out what it imports. */
export function jobOf(test: Test, id: number, options: Options): Job {
  const program = analyse(test.example, options.claims);
  const { scopeImports: imports, imports: specifiers } = program;
  return { ...test, id, program, imports, specifiers };
}
