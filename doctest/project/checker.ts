/** What the engine asks of a compiler. */

import type { Failure, Place, Scope } from "../core/parse/example.ts";
import type { Problem } from "../core/parse/syntax.ts";
import type { ImportRules, Setup } from "./imports/setup.ts";
import type { LinkedTest, Unit } from "./unit.ts";

/** What the compiler says about a stretch of an example's own code. */
export interface Remark {
  start: number;
  end: number;
  text: string;
  docs?: string;
  /** Where the name's declaration ends in a file of the project, as `file:offset`. */
  declaration?: string;
  /** Whether an import gives the name its meaning. */
  isImported?: true;
}

/** What the compiler says about an example. */
export interface Annotations {
  hovers: Remark[];
  /** Only an example that is meant to fail has any. */
  errors: Remark[];
}

/** Checks types. What it says of one unit does not depend on any other. */
export interface Checker {
  /** Gets ready for the pages in `folder`, while the caller is busy parsing. */
  warmUp(folder: string): void;
  /** Starts to check, and gives a promise of each test's failures. */
  check(units: Unit[]): Map<LinkedTest, Promise<Failure[]>>;
  /** The types of the names in each test, and the errors of one that is meant to fail. */
  hovers(units: Unit[]): Promise<Map<LinkedTest, Annotations>>;
  /** The exports of a source file, if some are more than its text shows. */
  exportsOf(path: string, rules: ImportRules): Promise<Scope | undefined>;
  /** The files of types that a setup's globals come from, but for the runner's own. */
  globalsOf(setup: Setup): Promise<string[]>;
  /** By path, the files that declare Deno's globals: all, and then its namespace alone. */
  denoDeclarations(): Promise<Record<string, string>>;
}

/** A file to turn into JavaScript. */
export interface Untranspiled {
  path: string;
  text: string;
  isCommonJs: boolean;
  setup: Setup;
  /** Whether an import of nothing but types must stay, as the project may ask. */
  keepsImports: boolean;
}

/** It is only a guess for code that the compiler has added. */
export type SourcePlace = Place & { isAdded?: true };

/** JavaScript, with the way back to its source. */
export interface Transpiled {
  code: string;
  /** The first syntax error, at an offset of the source. */
  error?: Problem;
  /** Makes the source map, which only a failure needs. */
  origin(): Promise<(place: Place) => SourcePlace>;
}

/** Turns TypeScript and JSX into JavaScript. */
export type Transpiler = (file: Untranspiled) => Promise<Transpiled>;
