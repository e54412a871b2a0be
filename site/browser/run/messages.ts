import type { Verdict } from "../../../doctest/core/program/mod.ts";
import type { Script } from "../../output/library/manifest.ts";

/** What stands before each specifier in an order's code. */
export const SPECIFIER_PREFIX = "site-module:";

/** The global that is given the promise of each call that nothing awaits. */
export const TRACK = "__track";

/** What the page asks of a new worker. */
export interface Order {
  /** A module, in which each specifier is that of `imports` with a prefix. */
  code: string;
  imports: Record<string, Script>;
  /** The text of each file that `imports` names. */
  files: Record<string, string>;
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
