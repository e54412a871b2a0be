import { availableParallelism } from "node:os";

/** How to check and run examples. */
export interface Options {
  /** Also read the JSDoc of the source files in folders. Default: `false`. */
  jsdoc?: boolean;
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
export type RunOptions = Required<
  Pick<
    Options,
    "check" | "claims" | "isolate" | "jobs" | "timeout" | "denoFlags"
  >
>;

/** Fills in the defaults. */
export function withDefaults(options: Options): RunOptions {
  return {
    check: options.check ?? true,
    claims: options.claims ?? true,
    isolate: options.isolate ?? false,
    jobs: options.jobs ?? availableParallelism(),
    timeout: options.timeout ?? 10_000,
    denoFlags: options.denoFlags ?? [],
  };
}
