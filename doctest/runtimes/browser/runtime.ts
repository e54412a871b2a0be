/** Runs examples in Chromium. This is the runner's side; `window/` is the other. */

import type { Trace } from "../../core/trace.ts";
import type { RunOptions } from "../../project/settings/options.ts";
import type { Processes } from "../../project/system/processes.ts";
import type { Strip } from "../host_files.ts";
import { runJobs } from "../pool.ts";
import type { Job, Runtime } from "../runtime.ts";
import { startChromium } from "./chromium.ts";
import { hostScript } from "./host_script.ts";
import { networkFlags } from "./network.ts";
import { runTab } from "./tab.ts";

/** Of the permissions in `denoFlags`, only the network means anything there. */
export async function browserRuntime(
  processes: Processes,
  strip: Strip,
  toCommonJs: Strip,
  { denoFlags, jobs: slots }: RunOptions,
): Promise<Runtime> {
  const flags = networkFlags(denoFlags);
  const [{ devTools, version }, script] = await Promise.all([
    startChromium(processes, flags),
    hostScript(strip, toCommonJs),
  ]);
  async function run(jobs: Job[]): Promise<Trace[]> {
    try {
      const traces = await runTab(jobs, devTools, script);
      if (flags.length > 0) traces.forEach(blameNetwork);
      return traces;
    } finally {
      processes.throwIfOver();
    }
  }
  const sandboxed = flags.join() === networkFlags([]).join();
  const runAll = (jobs: Job[]) => runJobs(jobs, run, processes, slots);
  return {
    id: `browser ${version}`,
    sandboxed,
    run: runAll,
    rehearse: sandboxed ? runAll : undefined,
  };
}

/** A browser does not say why a request has failed. */
function blameNetwork({ stop }: Trace): void {
  if (stop?.by !== "error") return;
  stop.thrown.message = stop.thrown.message.replace(
    /TypeError: Failed to fetch$/,
    "$&. Requires net access, run again with the --allow-net flag",
  );
}
