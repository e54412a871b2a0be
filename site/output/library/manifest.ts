/** What the build tells the browser about the modules that examples import. */

/**
 * `assets/library/index.json`. A module's key is the specifier that imports
 * it; a file that an example imports by path is `./` and its path in the project.
 */
export type Scripts = Record<string, Script | { obstacle: string }>;

/** A module, bundled. The files are in `assets/library/`. */
export interface Script {
  /** Its own file, and then all that it imports. */
  files: string[];
  /** The same in one file, for an example that imports nothing else. */
  alone?: string;
  /** Whether its default export holds the others. */
  isCommonJs?: true;
}

/** `assets/types/index.json`. The files are in `assets/types/`. */
export interface Declarations {
  /** The file of the compiler. */
  compiler: string;
  /** The file of the global declarations, which is a `Pack`. */
  globals: string;
  /** The `Pack` that an example which uses a document has in place of Deno's globals. */
  dom: string;
  /** The runner's for the project, as the compiler's API takes them. */
  options: Record<string, unknown>;
  /** By key, each module's path in the packs, or `null` if it has no types. */
  modules: Record<string, string | null>;
  /** The paths of the project's own files that declare globals. */
  ambient: string[];
  /** The file of each `Pack`, by the first folder of the paths in it. */
  packs: Record<string, string>;
}

/** The source or declarations of one package, by path. */
export type Pack = Record<string, {
  text: string;
  /** The path that each specifier in the text leads to. */
  imports?: Record<string, string>;
  /** The paths that its `/// <reference>` comments name. */
  references?: string[];
}>;

/** The path of Deno's globals, most of which the DOM declares too. */
export const DENO_GLOBALS = "/globals/deno.d.ts";
