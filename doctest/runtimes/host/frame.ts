/**
 * What the process that runs examples tells the runner. A frame is one line
 * of JSON on standard output, after a secret that examples cannot read.
 */

import type { Verdict } from "../../core/claims/spec.ts";
import type { Thrown } from "../../core/trace.ts";

/** How often V8 saw the parts of a module's function run, in one process. */
export interface Counted {
  key: string;
  /** That of its code. */
  length: number;
  /** Offsets of its code. An inner range overrules an outer one. */
  ranges: { start: number; end: number; count: number }[];
}

/** One piece of news about the current example. */
export type Frame =
  /** The next example is being imported. */
  | { is: "start" }
  /** Its own code starts. With `forget`, earlier output was not its own. */
  | { is: "begin"; forget: boolean }
  /** Its own code has come to its end, or has more to do after all. */
  | { is: "settled"; value: boolean }
  | { is: "verdict"; verdict: Verdict }
  /** A call of the console starts to print. */
  | { is: "logging" }
  /** That call is over, and could have printed any of `texts`. */
  | { is: "logged"; texts: string[] }
  /** It computed the specifier of a file. */
  | { is: "requested"; url: string }
  /** It needs these globals, which are not there. */
  | { is: "missing"; names: string[] }
  /** It listed `process.env`, and was not given the real variables. */
  | { is: "listedEnv" }
  /** It was refused a permission, which it may have caught. */
  | { is: "refused"; message: string }
  /** An assertion or an inner test failed, and the example goes on. */
  | { is: "failed"; thrown: Thrown }
  /** It threw, which would have ended a program. What follows does not count. */
  | { is: "crashed"; thrown: Thrown }
  /** Nothing has caught this yet. If the process goes on, a listener did. */
  | { is: "uncaught"; thrown: Thrown }
  /** The process is ending, and this is its coverage. */
  | { is: "counts"; counts: Counted[] }
  /** It asked the process to exit. */
  | { is: "exit"; stack: string }
  /** Its work is over. If it is the `last`, the process now ends by itself. */
  | { is: "idle"; elapsed: number; last: boolean };
