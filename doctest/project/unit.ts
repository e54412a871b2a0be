/** A page's work, as plain data: its programs, and all that they import. */

import type { Program } from "../core/program/program.ts";
import type { Closure, Edge, Site } from "./imports/graph.ts";
import type { ImportRules } from "./imports/setup.ts";
import type { Page } from "./read/page.ts";
import type { Test } from "./test.ts";

/** A test whose program has been parsed, and whose imports have been resolved. */
export interface LinkedTest extends Test {
  program: Program;
  rules: ImportRules;
  /** Its file, which exists only in memory, without the ending. */
  stem: string;
  /** Its own imports, but for those among its `@filename` files. */
  edges: Edge[];
  /** Those, each with the path of the file that it names. */
  innerEdges: (Site & { path: string })[];
  closure: Closure;
}

/** The tests of one page that are to be checked or run, in its order. */
export interface Unit {
  page: Page;
  rules: ImportRules;
  tests: LinkedTest[];
}
