/** What the task and the process that runs examples tell each other. */

import type { Output } from "../../doctest/core/parse/example.ts";

/** An example as the body of an async function, with its claims as calls. */
export interface Script {
  place: string;
  code: string;
  claims: number;
  output?: Output;
  /** In milliseconds. */
  timeout: number;
}

/** The process's one argument, as JSON. */
export interface Job {
  /** With none, the process prints which faults each script reaches. */
  fault?: number;
  /** Each is the file `N.json` in the working directory. */
  scripts: number[];
}

/** The exit code of a process in which an example did not pass. */
export const NOTICED = 1;
