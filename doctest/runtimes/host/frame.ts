/**
 * What the process that runs examples tells the runner. A frame is one line
 * of JSON on standard output, after a secret that examples cannot read.
 */

import type { Verdict } from "../../core/claims/judge.ts";

/** Something thrown, as text. */
export interface Thrown {
  message: string;
  stack: string;
  /** Whether the example stated something false, and went on. */
  isClaim?: boolean;
}

/** One piece of news about the current example. */
export type Frame =
  /** The next example is being imported. */
  | { is: "start" }
  /** Its own code starts. With `forget`, earlier output was not its own. */
  | { is: "begin"; forget: boolean }
  | { is: "verdict"; verdict: Verdict }
  /** Nothing has caught this yet. If the process goes on, a listener did. */
  | { is: "uncaught"; thrown: Thrown }
  | { is: "failed"; thrown: Thrown }
  /** It used a store on disk, so it must run again with one of its own. */
  | { is: "storage" }
  /** It asked the process to exit. */
  | { is: "exit"; stack: string }
  /** Its work is over. If it is the `last`, the process now ends by itself. */
  | { is: "idle"; elapsed: number; last: boolean };
