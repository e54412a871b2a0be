/** Runs examples on Deno. This is the runner's side; `platform.ts` is the other. */

import { join } from "node:path";
import { HEAP_MB } from "../../core/limits.ts";
import { onlyReading } from "../../project/settings/deno_flags.ts";
import type { RunOptions } from "../../project/settings/options.ts";
import type { DenoTool } from "../../project/system/deno.ts";
import type { Processes } from "../../project/system/processes.ts";
import type { Work } from "../host/work.ts";
import { runJobs } from "../pool.ts";
import type { Launcher } from "../process.ts";
import type { Job, Runtime } from "../runtime.ts";
import { hostOnDisk, ownModule, RUNNER, type Strip } from "../host_files.ts";
import { takeCounts } from "./counts.ts";

const PLATFORM = "runtimes/deno/platform";

/** The examples get only the permissions in `denoFlags`. */
export async function denoRuntime(
  deno: DenoTool,
  processes: Processes,
  strip: Strip,
  { denoFlags, jobs: slots, measure }: RunOptions,
): Promise<Runtime> {
  const [{ path, version }, host] = await Promise.all([
    deno.installed(),
    // To import it from the web, the examples would need a permission.
    RUNNER.protocol === "file:"
      ? ownModule(PLATFORM)
      : hostOnDisk(PLATFORM, strip, processes),
  ]);
  const launcherWith = (denoFlags: readonly string[]): Launcher => ({
    name: "Deno",
    maySpawn: denoFlags.some((flag) => /^(-A|--allow-(all|run))/.test(flag)),
    crashReport:
      /error: (Uncaught|Cannot evaluate dynamically)|<--- Last few GCs|\n#\n# Fatal/g,
    input: (work, jobs) => mainModule(host, work, jobs),
    command: ([{ project, conditions }]) => [
      path,
      "run",
      "--quiet",
      "--no-prompt",
      "--no-code-cache",
      "--ext=js",
      `--v8-flags=--max-old-space-size=${HEAP_MB},--stack-trace-limit=50`,
      ...deno.configFlags(project),
      ...deno.lockFlags(project),
      // Neither `tsc` nor `tsx` would fetch a module.
      ...project.kind === "package" ? ["--no-remote"] : [],
      ...conditions.map((name) => `--conditions=${name}`),
      ...denoFlags,
      "-",
    ],
  });
  const counts = measure && join(processes.temporaryFolder(), "counts");
  const flags = counts ? [...denoFlags, `--coverage=${counts}`] : denoFlags;
  const reading = onlyReading(denoFlags);
  return {
    id: `deno ${version}`,
    sandboxed: denoFlags.every((flag) => /^--(deny|unstable)/.test(flag)),
    run: (jobs) => runJobs(jobs, launcherWith(flags), processes, slots),
    takeCounts: () => counts ? takeCounts(counts) : [],
    rehearse: (jobs) => runJobs(jobs, launcherWith(reading), processes, slots),
  };
}

function mainModule(host: URL, work: Work, jobs: Job[]): string {
  // Deno fetches what a literal specifier names, and asks no permission for it.
  const imports = jobs.flatMap(({ externals }) => externals)
    .filter(({ url }) => url && !url.startsWith("node:"))
    .map(({ url, type }) =>
      `() => import(${JSON.stringify(url)}, ${
        JSON.stringify(type ? { with: { type } } : {})
      });`
    );
  return [
    `import { main } from "${host}";`,
    ...new Set(imports),
    `main(JSON.parse(${
      JSON.stringify(JSON.stringify(work))
    }), import.meta.resolve);`,
  ].join("\n");
}
