/** The programs that one runner starts. */

import type { RunOptions } from "../settings/options.ts";
import { Compiler } from "./compiler.ts";
import { DenoTool } from "./deno.ts";
import { Processes } from "./processes.ts";

/** What the stages of one runner share. */
export interface Tools {
  options: RunOptions;
  processes: Processes;
  compiler: Compiler;
  deno: DenoTool;
}

/** None starts before it is needed. Disposing of `processes` ends them all. */
export function toolsFor(options: RunOptions, signal?: AbortSignal): Tools {
  const processes = new Processes(options.jobs, signal);
  const deno = new DenoTool(processes, options.denoFlags);
  return { options, processes, compiler: new Compiler(processes), deno };
}
