/** What the runner hands to a process that runs examples. */

import type { Interface } from "../../core/program/module_function.ts";

/** Where a specifier leads: to another module, or nowhere. */
export type Link =
  /** `suffix` is a query or a fragment, which gives an instance of its own. */
  | { key: string; suffix?: string; isRequired?: boolean }
  | { error: string };

/** An example, or a local file that it imports. */
export interface Module {
  /** A URL that no other module has. */
  key: string;
  /** The URL that it is told is its own. */
  url: string;
  format: "module" | "commonjs" | "json";
  /** The text of a function, or of JSON. */
  code: string;
  /** For an ES module. */
  interface?: Interface;
  /** By specifier. The runtime itself loads what is not listed. */
  links: Record<string, Link>;
  /** For CommonJS and JSON, the names that an `import` can have. */
  names?: string[];
  /** Whether `tsx` would make its imports into calls of `require`. */
  importsByRequire?: boolean;
  /** Whether, besides, `import * as` gives what `require` does. */
  lacksInterop?: boolean;
  /** Whether it may import as `tsx` allows: JSON as it is, and with no ending. */
  isLenient?: boolean;
  /** Whether an `import` can have any name that it exports, as with a bundler. */
  isBundled?: boolean;
  /** Whether it is an example, and so takes itself for the main module. */
  isMain?: boolean;
  /** Whether it is an example whose output is compared. */
  hasOutput?: boolean;
}

/** The work of one process. */
export interface Work {
  /** Starts each frame. Examples cannot read it. */
  secret: string;
  /** For each page, the keys of its examples. Both are in order. */
  pages: string[][];
  /** For each page, what its `process.env` holds. */
  environments: Record<string, string>[];
  /** The real variables that it may hold too, where the runtime has no permission for them. */
  grantedVariables?: string[] | true;
  /** Whether the host itself must report its coverage. */
  counts?: boolean;
  modules: Module[];
}

/** The exit code of a host that cannot work on its runtime, and has printed why. */
export const UNUSABLE = 78;

/** The global through which the code of an example calls the host. */
export const HOST = "__scalinataHost";

/** Follows a module's key in a stack trace, where it tells our modules from others. */
export const MARK = "?scalinata";
