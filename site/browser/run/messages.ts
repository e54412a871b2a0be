/// <reference lib="dom" />

import type { Verdict } from "../../../doctest/core/program/mod.ts";
import type { Script } from "../../output/library/manifest.ts";

/** What stands before each specifier in the code of a `Work`. */
export const SPECIFIER_PREFIX = "site-module:";

/** The global that is given the promise of each call that nothing awaits. */
export const TRACK = "__track";

/** The global that is told the values of statements. It is a `Probe`. */
export const PROBE = "__probe";

/** The global that throws once code in a document has run for too long. */
export const TICK = "__tick";

/** What runs first, since an example is its program's main module. */
export const MAIN_PRELUDE = "import.meta.main = true;";

/** What is sent to the sandbox to be run. */
export interface Work {
  /** A module, in which each specifier is that of `imports` with a prefix. */
  code: string;
  imports: Record<string, Script>;
  /** The text of each file that `imports` names. */
  files: Record<string, string>;
  /** Whether it runs in a frame's document, and not in a worker. */
  usesDocument: boolean;
  /** In milliseconds. */
  timeout: number;
}

/** What the page asks of the sandbox. */
export interface Order {
  work: Work;
  /** Where its document is shown, if it uses one. */
  stage: HTMLElement;
  onMessage(message: Message): void;
}

/** A failure while an example runs. */
export interface Thrown {
  message: string;
  /** One of the module that was run. */
  line?: number;
}

/** What a top-level statement came to. */
export interface Value {
  /** An offset on the line of the example's own code beside which it is shown. */
  at: number;
  text: string;
  isError: boolean;
}

/** What the sandbox tells the page while an example runs. */
export type Message =
  | { is: "started" }
  | { is: "printed"; text: string; asNode: string }
  /** The earlier blocks of a `continue` are over. */
  | { is: "begun" }
  | { is: "judged"; verdict: Verdict }
  /** An assertion is false. The example goes on. */
  | { is: "refuted" } & Thrown
  /** A statement has started, or with no `at`, the last has ended. */
  | { is: "entered"; at?: number }
  | { is: "value"; value: Value }
  /** An empty document has no height. */
  | { is: "resized"; height: number }
  /** If it is cut short, the code may still be running. */
  | { is: "failed"; isCutShort?: true } & Thrown
  | { is: "finished" };
