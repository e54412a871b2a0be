/** The runner's options, and their defaults. */

import { availableParallelism } from "node:os";
import {
  parseRuntimes,
  RUNTIME_ADVICE,
  type RuntimeName,
} from "../../core/parse/runtimes.ts";
import { UsageError } from "../../core/usage_error.ts";
import { OWN_PROGRAM } from "../system/programs.ts";

/** How to find, check and run examples. */
export interface Options {
  /** Also read the JSDoc of the source files in folders. Default: `false`. */
  jsdoc?: boolean;
  /** Read examples and claims as people commonly write them. Default: `false`. */
  loose?: boolean;
  /** Paths and globs, from `root`, that folders leave out. */
  exclude?: readonly string[];
  /** Imports that every example may use. Relative ones are from `root`. */
  preamble?: string | readonly string[];
  /** A file of known failures, from `root`. They do not fail the run. */
  baseline?: string;
  /** Default: the folder of `scalinata.json`, or else the working directory. */
  root?: string;
  /**
   * Where the examples run: one runtime, or several, on each of which they must
   * hold. Default: Deno, or Node if that is what the runner itself is on.
   */
  runtime?: RuntimeName | readonly RuntimeName[];
  /** Type-check the examples. Default: `true`. */
  check?: boolean;
  /** Treat `// =>` and the like as claims, not as prose. Default: `true`. */
  claims?: boolean;
  /** Give each example its own process. Default: `false`. */
  isolate?: boolean;
  /** How many processes run at once. Default: one a core. */
  jobs?: number;
  /** Milliseconds for an example with no limit of its own. Default: 10,000. */
  timeout?: number;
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
      | "jobs"
      | "timeout"
      | "denoFlags"
    >
  >
  & { runtimes: readonly RuntimeName[] };

/** The defaults that do not depend on the machine. */
export const DEFAULTS = {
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
    jobs: options.jobs ?? availableParallelism(),
    timeout: options.timeout ?? DEFAULTS.timeout,
    denoFlags: options.denoFlags ?? [],
    runtimes: runtimesOf(options),
  };
}

function runtimesOf({ runtime = OWN_PROGRAM }: Options): RuntimeName[] {
  const runtimes = parseRuntimes(runtime);
  if (runtimes) return runtimes;
  throw new UsageError(
    `Cannot read the runtime ${JSON.stringify(runtime)}: ${RUNTIME_ADVICE}`,
  );
}

/** Each option that `given` has wins. Deno's flags add up. */
export function override(base: Options, given: Options): Options {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const denoFlags = [...base.denoFlags ?? [], ...given.denoFlags ?? []];
  return { ...base, ...Object.fromEntries(set), denoFlags };
}
