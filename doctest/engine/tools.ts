/** The programs that one runner starts. */

import type { RunOptions } from "../project/settings/options.ts";
import { Compiler } from "../typescript/client.ts";
import { DenoTool } from "../project/system/deno.ts";
import { Processes } from "../project/system/processes.ts";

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
