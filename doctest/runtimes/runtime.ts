/** What the engine asks of a runtime. */

import type { Trace } from "../core/trace.ts";
import type { Project } from "../project/read/project.ts";
import type { Counted } from "./host/frame.ts";
import type { Module } from "./host/work.ts";

/** One example of a job. */
export interface Step {
  /** The key of its module. */
  key: string;
  /** How long its own code may take, in milliseconds. */
  limit: number;
  /** How long what comes before that may take: its imports, and earlier blocks. */
  loadLimit: number;
}

/** Examples that run in order, and share their modules: a page. Plain data. */
export interface Job {
  steps: Step[];
  /** The examples, and the local files that they import. */
  modules: Module[];
  /** The URLs of the packages and other modules that the runtime itself loads. */
  externals: { url?: string; type?: string }[];
  /** What `process.env` holds for each example. */
  env?: Record<string, string>;
  project: Project;
  /** The export conditions that the project adds. */
  conditions: string[];
  /** Jobs with the same key have the same module wherever they have the same URL. */
  group: string;
}

/** A place where examples run. */
export interface Runtime {
  /** Its name and version. */
  readonly id: string;
  /** Whether code can do no harm there, so that ill-typed code may run too. */
  readonly sandboxed: boolean;
  /** What it cannot refuse an example, which a report must say. */
  readonly caveat?: string;
  /**
   * Starts `jobs`, and gives for each a promise of a trace for every step. No
   * trace depends on any other job.
   */
  run(jobs: Job[]): Promise<Trace[]>[];
  /** With `measure`, the coverage of the jobs that have ended since the last call. */
  takeCounts?(): Counted[];
  /** Runs those of them that it can keep from changing anything outside. */
  rehearse?(jobs: Job[]): Promise<Trace[]>[];
}
