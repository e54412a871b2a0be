/** What the runner hands to a process that runs examples. */

/** A module that the host serves in place of Deno. */
export interface Module {
  format: "module" | "commonjs" | "json";
  /** JavaScript, or the text of JSON. */
  code: string;
  /** The URL that it is told is its own. */
  url: string;
  /** By specifier: the key of another module with any suffix, or why there is none.
   * A `shortcut` is the code of a module that may stand in once that one has loaded.
   */
  links: Record<
    string,
    | { key: string; suffix?: string; isRequired?: boolean; shortcut?: string }
    | { error: string }
  >;
  /** For CommonJS, the names that an `import` can have. */
  names?: string[];
  /** For an ES module, those of `require` and its kin that it needs all the same. */
  variables?: string[];
  /** Whether it is an example, and so takes itself for the main module. */
  isMain?: boolean;
}

/** The work of one process. */
export interface Work {
  /** Starts each frame. Examples cannot read it. */
  secret: string;
  /** In order. Those with the same `instance` share the modules that they import. */
  examples: { key: string; instance: number }[];
  /** By key, which is a file's URL. */
  modules: Record<string, Module>;
  /** Whether `localStorage` and its kin are this process's own. */
  ownsStorage: boolean;
  /** Off when a failure is being confirmed. */
  takesShortcuts: boolean;
  /** Whether JSON can be imported without saying so, as `tsx` allows. */
  takesBareJson: boolean;
}

/** The global through which served code calls the host. */
export const HOST = "__scalinataHost";

/** The export that holds the code of an example that awaits at its top level. */
export const MAIN = "__scalinataMain";

/** The host puts this many lines before a module's code. */
export const HEADER_LINES = 1;
