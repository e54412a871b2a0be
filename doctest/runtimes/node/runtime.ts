/** Runs examples on Node or on Bun. This is the runner's side; `platform.ts` is the other. */

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { HEAP_MB } from "../../core/limits.ts";
import { isAtLeast } from "../../core/version.ts";
import type { RunOptions } from "../../project/settings/options.ts";
import type { Processes } from "../../project/system/processes.ts";
import { findProgram } from "../../project/system/programs.ts";
import type { Counted } from "../host/frame.ts";
import { hostOnDisk, type Strip } from "../host_files.ts";
import { runJobs } from "../pool.ts";
import type { Launcher } from "../process.ts";
import type { Job, Runtime } from "../runtime.ts";
import {
  grantedVariables,
  isRestricted,
  packagePaths,
  permissionFlags,
  REFUSES_NETWORK,
} from "./permissions.ts";

const PLATFORM = "runtimes/node/platform";

function common(
  flags: readonly string[],
): Pick<Launcher, "input" | "crashReport"> {
  return {
    input: (work) =>
      JSON.stringify({ ...work, grantedVariables: grantedVariables(flags) }),
    crashReport: /<--- Last few GCs|\n#\n# Fatal|FATAL ERROR: |^={60}\nBun v/gm,
  };
}

/** Whether a job has no way to the network or to files, which these runtimes may not refuse. */
function keepsToItself({ externals, modules }: Job): boolean {
  return externals.every(({ url }) => url === "node:crypto") &&
    !modules.some(({ code }) =>
      /\b(fetch|WebSocket|EventSource|Bun|getBuiltinModule)\b/.test(code)
    );
}

/** The examples get the permissions in `denoFlags`, as far as Node can refuse others. */
export async function nodeRuntime(
  processes: Processes,
  strip: Strip,
  { denoFlags, jobs: slots, measure }: RunOptions,
): Promise<Runtime> {
  const [{ path, version }, host] = await Promise.all([
    findProgram("node"),
    hostOnDisk(PLATFORM, strip, processes),
  ]);
  const own = fileURLToPath(new URL("../..", host));
  const maySpawn = !isRestricted(denoFlags) ||
    permissionFlags(denoFlags, version, []).includes("--allow-child-process");
  const launcher: Launcher = {
    ...common(denoFlags),
    name: "Node",
    maySpawn,
    command: (jobs) => [
      path,
      `--max-old-space-size=${HEAP_MB}`,
      "--stack-trace-limit=50",
      "--experimental-import-meta-resolve",
      "--disable-warning=ExperimentalWarning",
      "--disable-warning=SecurityWarning",
      ...permissionFlags(denoFlags, version, [
        own,
        ...packagePaths(foldersOf(jobs)),
      ]),
      ...conditionFlags(jobs),
      fileURLToPath(host),
    ],
  };
  const open = isAtLeast(version, REFUSES_NETWORK)
    ? ""
    : ", but not the network";
  const counted: Counted[][] = [];
  const counting: Launcher = {
    ...launcher,
    input: (work, jobs) => launcher.input({ ...work, counts: measure }, jobs),
    onCounts: (counts) => counted.push(counts),
  };
  return {
    id: `node ${version}`,
    sandboxed: false,
    caveat: isRestricted(denoFlags)
      ? `Node ${version} refuses files and child processes${open}. Only Deno is a sandbox`
      : undefined,
    run: (jobs) => runJobs(jobs, counting, processes, slots),
    takeCounts: () => counted.splice(0).flat(),
    rehearse: (jobs) =>
      runJobs(jobs.filter(keepsToItself), launcher, processes, slots),
  };
}

/** Bun has no permissions, and no limit of its own on memory. */
export async function bunRuntime(
  processes: Processes,
  strip: Strip,
  { denoFlags, jobs: slots }: RunOptions,
): Promise<Runtime> {
  const [{ path, version }, host] = await Promise.all([
    findProgram("bun"),
    hostOnDisk(PLATFORM, strip, processes),
  ]);
  const launcher: Launcher = {
    ...common(denoFlags),
    name: "Bun",
    maySpawn: true,
    // Left alone, it would fetch a package that is not installed.
    command: (jobs) => [
      path,
      "--no-install",
      ...conditionFlags(jobs),
      fileURLToPath(host),
    ],
  };
  return {
    id: `bun ${version}`,
    sandboxed: false,
    caveat: isRestricted(denoFlags)
      ? `Bun ${version} refuses an example nothing. Only Deno is a sandbox`
      : undefined,
    run: (jobs) => runJobs(jobs, launcher, processes, slots),
    rehearse: (jobs) =>
      runJobs(jobs.filter(keepsToItself), launcher, processes, slots),
  };
}

function conditionFlags([{ conditions }]: Job[]): string[] {
  return conditions.map((name) => `--conditions=${name}`);
}

function foldersOf(jobs: Job[]): string[] {
  const urls = new Set(
    jobs.flatMap(({ modules }) => modules).map(({ url }) => url),
  );
  return [...new Set([...urls].map((url) => dirname(fileURLToPath(url))))];
}
