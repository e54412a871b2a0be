/** What a runtime saw of one example. It judges nothing. */

import type { Verdict } from "./claims/spec.ts";
import type { Respelling } from "./claims/spellings.ts";

/** Something thrown, as text. */
export interface Thrown {
  message: string;
  stack: string;
  /** Whether the example stated something false, and went on. */
  isClaim?: boolean;
}

/** Why an example did not come to its natural end. */
export type Stop =
  | { by: "timeout"; limit: number; loading: boolean }
  | { by: "output" }
  | { by: "memory" }
  | { by: "exit"; code: number; stack: string }
  | { by: "error"; thrown: Thrown };

/** All that one example did. */
export interface Trace {
  verdicts: Verdict[];
  /** Its false assertions, and what failed in its own tests. */
  errors: Thrown[];
  printed: string;
  /** How else some of that may be written. */
  respellings?: Respelling[];
  stop?: Stop;
  /** Whether its imports loaded, and its own code started. */
  began: boolean;
  /** In milliseconds. */
  duration: number;
  /** The URLs of the files that it asked for by a computed specifier. */
  requested: string[];
  /** Whether its own code has come to its end, whatever that left running. */
  settled?: boolean;
  /** The globals that it needs, and that were not there. */
  missing?: string[];
  /** Whether its own code listed `process.env`, which lacks the real variables. */
  listedEnv?: boolean;
  /** What its own code was refused, each with how many verdicts came before. */
  refusals?: { message: string; verdicts: number }[];
}

/** The trace of an example that has done nothing yet. */
export function emptyTrace(): Trace {
  const lists = { verdicts: [], errors: [], requested: [] };
  return { ...lists, printed: "", began: false, duration: 0 };
}
