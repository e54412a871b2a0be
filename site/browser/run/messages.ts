import type { Verdict } from "../../../doctest/rewrite/mod.ts";

/** What the page asks of a new worker. */
export interface Order {
  code: string;
  /** The address of the library. */
  library: string;
}

/** What the worker tells the page while an example runs. */
export type Message =
  | { is: "started" }
  | { is: "printed"; text: string }
  /** The earlier blocks of a `continue` are over. */
  | { is: "begun" }
  | { is: "judged"; verdict: Verdict }
  /** `line` is one of the module that was run. */
  | { is: "failed"; message: string; line?: number }
  | { is: "finished" };
