/** Runs jobs in one process. */

import { randomUUID } from "node:crypto";
import type { Stop, Trace } from "../core/trace.ts";
import { UsageError } from "../core/usage_error.ts";
import { type Processes, readTail } from "../project/system/processes.ts";
import { readFrames } from "./frames.ts";
import type { Counted } from "./host/frame.ts";
import { UNUSABLE, type Work } from "./host/work.ts";
import { Recorder } from "./recorder.ts";
import type { Job } from "./runtime.ts";

const OUT_OF_MEMORY = /out of memory|invalid (table )?size/i;

/** How to start the host on one kind of runtime. */
export interface Launcher {
  /** The runtime's name, for messages. */
  name: string;
  /** Whether examples may start processes, which must then end with theirs. */
  maySpawn: boolean;
  /** The program and its arguments. */
  command(jobs: Job[]): string[];
  /** What the process is given on its standard input. */
  input(work: Work, jobs: Job[]): string;
  /** Matches where the runtime's own report of a crash starts. It has the flag `g`. */
  crashReport: RegExp;
  /** Takes the coverage that a host reports. */
  onCounts?(counts: Counted[]): void;
}

/**
 * Runs the steps of `jobs` until the process is unfit for the next. Returns a
 * trace for each that was started, and always one for the first.
 */
export async function runProcess(
  jobs: Job[],
  launcher: Launcher,
  processes: Processes,
): Promise<Trace[]> {
  const secret = `\x1e${randomUUID()}\x1e`;
  const child = processes.spawn(launcher.command(jobs), {
    joinOutput: true,
    ownGroup: launcher.maySpawn,
  });
  const recorder = new Recorder(jobs.flatMap(({ steps }) => steps), child.kill);
  child.stdin.end(launcher.input({
    secret,
    pages: jobs.map(({ steps }) => steps.map(({ key }) => key)),
    environments: jobs.map(({ env = {} }) => env),
    modules: [...new Set(jobs.flatMap(({ modules }) => modules))],
  }, jobs));
  const [{ code, signal }, tail] = await Promise.all([
    child.ended,
    readTail(child.stderr),
    readFrames(
      child.stdout,
      secret,
      (text) => recorder.onOutput(text),
      (frame) =>
        frame.is === "counts"
          ? launcher.onCounts?.(frame.counts)
          : recorder.onFrame(frame),
    ),
  ]).finally(() => recorder.close());
  processes.throwIfOver();

  const { traces, trace, state, uncaught, exitStack } = recorder;
  if (state === "resting" || state === "ending" && code === 0) return traces;
  const end = state === "starting"
    ? 0
    : [...trace.printed.matchAll(launcher.crashReport)].at(-1)?.index ??
      Infinity;
  const report = trace.printed.slice(end) + tail;
  trace.printed = trace.printed.slice(0, end);
  // Only what the runtime must fetch for a page can keep the host from starting.
  const isOfPage = code !== UNUSABLE && jobs[0].externals.some(isFetched);
  if (state === "starting" && !isOfPage) {
    throw new UsageError(
      `Cannot run examples on ${launcher.name}: ${wordsOf(report) || signal}`,
    );
  }
  const hasCrashed = uncaught && code === 1 || /^error: /m.test(report) ||
    state === "starting";
  const message = wordsOf(report) ||
    `${launcher.name} stopped, and gave no reason`;
  // On Windows, Node ends with an exit code for want of memory.
  trace.stop ??= code !== 0 && OUT_OF_MEMORY.test(report)
    ? { by: "memory" }
    : signal
    ? stopBySignal(signal)
    : hasCrashed
    ? { by: "error", thrown: uncaught ?? { message, stack: report } }
    : { by: "exit", code: code!, stack: exitStack ?? "" };
  return traces;
}

function isFetched({ url = "node:" }: Job["externals"][number]): boolean {
  return !url.startsWith("node:");
}

function stopBySignal(signal: string): Stop {
  const guess = signal === "SIGKILL" ? ", perhaps for want of memory" : "";
  const message = `Its process was ended by ${signal}${guess}`;
  return { by: "error", thrown: { message, stack: "" } };
}

/** The error in a runtime's report, without its stack. */
function wordsOf(report: string): string {
  return report.slice(Math.max(0, report.search(/^error: /m)))
    .replace(/^error: /, "")
    .replace(/\n\s+at .*/g, "").trim();
}
