/** The runner's options, and their defaults. */

import { availableParallelism } from "node:os";
import {
  parseRuntimes,
  RUNTIME_ADVICE,
  type RuntimeName,
} from "../../core/parse/runtimes.ts";
import { UsageError } from "../../core/usage_error.ts";
import { OWN_PROGRAM } from "../system/programs.ts";

/** The options that may differ from page to page. */
export interface PageOptions {
  /** Run the examples, and not only type-check them. Default: `true`. */
  run?: boolean;
  /** Imports and declarations that every example may use. Relative imports are from `root`. */
  preamble?: string | readonly string[];
  /** A module, from `root`, that runs before a page's examples. */
  setup?: string;
  /**
   * Where the examples run: one runtime, or several, on each of which they must
   * hold. Default: Deno, or Node if that is what the runner itself is on.
   */
  runtime?: RuntimeName | readonly RuntimeName[];
  /** What `process.env` holds. */
  env?: Readonly<Record<string, string>>;
  /** Milliseconds for an example with no limit of its own. Default: 10,000. */
  timeout?: number;
}

/** Options for the pages under some paths and globs, which are from `root`. */
export interface Override extends PageOptions {
  paths: readonly string[];
}

/** What `--coverage` measures, and the percentages below which a run fails. */
export interface CoverageOptions {
  /** The library's files, from `root`. Default: all that its entry points import. */
  paths?: readonly string[];
  /** Of its lines, those that an example reaches. */
  lines?: number;
  /** Of its exports, those that an example uses. */
  exports?: number;
  /** Of its exports, those that have a comment. */
  comments?: number;
}

/** How to find, check and run examples. */
export interface Options extends PageOptions {
  /** Also read the JSDoc of the source files in folders. Default: `false`. */
  jsdoc?: boolean;
  /** Read examples and claims as people commonly write them. Default: `false`. */
  loose?: boolean;
  /** Paths and globs, from `root`, that folders leave out. */
  exclude?: readonly string[];
  /** Other options for some of the pages. */
  overrides?: readonly Override[];
  /** A file of known failures, from `root`. They do not fail the run. */
  baseline?: string;
  /** Default: the folder of `scalinata.json`, or else the working directory. */
  root?: string;
  /** Type-check the examples. Default: `true`. */
  check?: boolean;
  /** Treat `// =>` and the like as claims, not as prose. Default: `true`. */
  claims?: boolean;
  /** Give each example its own process. Default: `false`. */
  isolate?: boolean;
  /**
   * Check a page again only if what it depends on has changed. A string is the
   * cache's folder, from `root`. Default: `false`.
   */
  cache?: boolean | string;
  /** The settings of the command's `--coverage`. */
  coverage?: CoverageOptions;
  /** @internal Have the runtimes count what runs, as `--coverage` does. */
  measure?: boolean;
  /** How many processes run at once. Default: one a core. */
  jobs?: number;
  /** Deno's own flags for the examples, such as `--allow-read=data`. */
  denoFlags?: readonly string[];
}

/** The options that checking and running need, each with its value. */
export type RunOptions =
  & Required<
    Pick<
      Options,
      | "check"
      | "claims"
      | "loose"
      | "isolate"
      | "measure"
      | "jobs"
      | "timeout"
      | "denoFlags"
    >
  >
  & { runtimes: readonly RuntimeName[] };

/** The defaults that do not depend on the machine. */
export const DEFAULTS = {
  run: true,
  check: true,
  claims: true,
  loose: false,
  isolate: false,
  timeout: 10_000,
};

/** Fills in the defaults. */
export function withDefaults(options: Options): RunOptions {
  return {
    check: options.check ?? DEFAULTS.check,
    claims: options.claims ?? DEFAULTS.claims,
    loose: options.loose ?? DEFAULTS.loose,
    isolate: options.isolate ?? DEFAULTS.isolate,
    measure: options.measure ?? false,
    jobs: options.jobs ?? availableParallelism(),
    timeout: options.timeout ?? DEFAULTS.timeout,
    denoFlags: options.denoFlags ?? [],
    runtimes: runtimesOf(options),
  };
}

/** The runtimes of the project, and those of its overrides. */
export function everyRuntime(options: Options): RuntimeName[] {
  const others = options.overrides?.filter(({ runtime }) => runtime) ?? [];
  return [...new Set([options, ...others].flatMap(runtimesOf))];
}

/** The runtimes that some options name. */
export function runtimesOf(
  { runtime = OWN_PROGRAM }: PageOptions,
): RuntimeName[] {
  const runtimes = parseRuntimes(runtime);
  if (runtimes) return runtimes;
  throw new UsageError(
    `Cannot read the runtime ${JSON.stringify(runtime)}: ${RUNTIME_ADVICE}`,
  );
}

/** Each option that `given` has wins, over the `overrides` too. Deno's flags add up. */
export function override(base: Options, given: Options): Options {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const denoFlags = [...base.denoFlags ?? [], ...given.denoFlags ?? []];
  const { run, timeout, setup, runtime } = given;
  const overrides = base.overrides?.map((one) => ({
    ...one,
    run: run ?? one.run,
    timeout: timeout ?? one.timeout,
    runtime: runtime ?? one.runtime,
    setup: setup ?? one.setup,
  }));
  return {
    ...base,
    ...overrides && { overrides },
    ...Object.fromEntries(set),
    denoFlags,
  };
}
