/** What a project's own settings say of the files in a folder. Plain data. */

import type { Project } from "../read/project.ts";
import type { RuntimeName } from "../../core/parse/runtimes.ts";

/** How the files of one project, or of one of its `tsconfig.json`, are compiled. */
export interface Setup {
  project: Project;
  /** Where its examples run, which settles their globals. */
  runtime: RuntimeName;
  /** The compiler's options, in the form that only the compiler need know. */
  options: { lib?: string[]; target?: number; [name: string]: unknown };
  /** Files that every check needs, since they declare globals. */
  ambientFiles: string[];
  /** The specifiers of more such files, from the project's root. */
  types: string[];
  /** How much of Deno's declarations is in scope, on Deno. */
  denoTypes: "all" | "namespace";
  /**
   * Without `full`, `import * as` gives what CommonJS exports as it is. With
   * `none`, that is no default export either.
   */
  interop: "full" | "defaults" | "none";
  /** The export conditions that the project adds. */
  conditions: string[];
  jsx: {
    /** Whether JSX imports its runtime, with no comment that names one. */
    isAutomatic: boolean;
    /** The package of that runtime, and the path in it. */
    source: string;
    path: string;
    /** The package of its types, if that is another. */
    types?: string;
  };
  /** The files, there or not, that say all this: a `tsconfig.json` and what it extends. */
  configFiles: string[];
  /** The files and folders that were searched for `ambientFiles`. */
  searched: string[];
}

/** All that decides where the imports of a page lead. */
export interface ImportRules {
  /** Equal for equal rules. */
  id: string;
  setup: Setup;
  /** Files that stand for specifiers. */
  aliases: Record<string, string>;
  /** Whether an import may leave out an ending in a Deno project. */
  guessesEndings: boolean;
}
