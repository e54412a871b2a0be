/** Runs examples in one process, and holds each to its limits. */

import { Buffer } from "node:buffer";
import type { Verdict } from "../core/claims/judge.ts";
import { LOAD_GRACE, OUTPUT_BYTES } from "../core/limits.ts";
import type { Example } from "../core/parse/example.ts";
import { LONGEST_TIMEOUT } from "../core/parse/info.ts";
import type { LinkedTest } from "../project/imports/linker.ts";
import type { Tools } from "../engine/tools.ts";
import { readTail } from "../project/system/processes.ts";
import { commandFor, entryFor, type Plan } from "./entry.ts";
import { readFrames } from "./frames.ts";
import type { Frame, Thrown } from "./host/frame.ts";

/** Why an example did not come to its natural end. */
export type Stop =
  | { by: "timeout"; limit: number; loading: boolean }
  | { by: "output" }
  | { by: "memory" }
  | { by: "storage" }
  | { by: "exit"; code: number; stack: string }
  | { by: "error"; thrown?: Thrown; stderr: string; signal: string | null };

/** All that one example did. */
export interface Trace {
  verdicts: Verdict[];
  /** What it threw, and what failed in its own tests. */
  errors: Thrown[];
  printed: string;
  stop?: Stop;
  /** Whether its imports loaded, and its own code started. */
  began: boolean;
  duration: number;
}

/** Where Deno's last words start, in what a process that crashed has printed. */
const LAST_WORDS =
  /error: (Uncaught|Cannot evaluate dynamically)|<--- Last few GCs|\n#\n# Fatal/g;

/** Whether a test's outcome will be reported. One that is ill-typed may have none. */
export type Counts = (test: LinkedTest) => Promise<boolean>;

/** How long an example may run, in milliseconds, if its outcome does not count. */
const PATIENCE = 200;

/**
 * Runs a plan's examples until one leaves the process unfit for the next.
 * Returns a trace for each that was started, and always one for the first.
 */
export async function runProcess(
  plan: Plan,
  tools: Tools,
  counts: Counts,
): Promise<Trace[]> {
  const { processes, options: { denoFlags, timeout } } = tools;
  const secret = `\x1e${crypto.randomUUID()}\x1e`;
  const child = processes.spawn(await commandFor(plan, tools), {
    joinOutput: true,
    ownGroup: denoFlags.some((flag) => /^(-A|--allow-(all|run))/.test(flag)),
  });
  const limitOf = ({ flags }: Example) => flags.timeout ?? timeout;
  const traces = [newTrace()];
  let trace = traces[0];
  let { example } = plan.runnables[0].test;
  let started = false;
  let idle = false;
  let bytes = 0;
  let uncaught: Thrown | undefined;
  let exitStack: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let patience: typeof timer;

  function stop(why: Stop): void {
    trace.stop ??= why;
    child.kill();
  }

  function allow(ms: number, loading: boolean): void {
    const limit = limitOf(example);
    const expire = () => stop({ by: "timeout", limit, loading });
    clearTimeout(timer);
    // If we were busy, the news that it ended in time may be waiting unread.
    timer = setTimeout(
      () => timer = setTimeout(expire, 50),
      Math.min(ms, LONGEST_TIMEOUT),
    );
  }

  async function stopUnlessItCounts(): Promise<void> {
    const slow = trace;
    const { test } = plan.runnables[traces.length - 1];
    if (await counts(test).catch(() => true)) return;
    if (slow === trace && !idle) {
      stop({ by: "timeout", limit: PATIENCE, loading: false });
    }
  }

  function onOutput(text: string): void {
    if (trace.stop) return;
    bytes += Buffer.byteLength(text);
    trace.printed += text;
    if (bytes > OUTPUT_BYTES) stop({ by: "output" });
  }

  function onFrame(frame: Frame): void {
    if (trace.stop) return;
    switch (frame.is) {
      case "start": {
        if (started) traces.push(trace = newTrace());
        ({ example } = plan.runnables[traces.length - 1].test);
        [started, idle, bytes, uncaught] = [true, false, 0, undefined];
        let ms = LOAD_GRACE;
        for (let at: Example | undefined = example; at; at = at.previous) {
          ms += limitOf(at);
        }
        return allow(ms, true);
      }
      case "storage":
        return stop({ by: "storage" });
      case "begin":
        trace.began = true;
        clearTimeout(patience);
        patience = setTimeout(stopUnlessItCounts, PATIENCE);
        if (frame.forget) [trace.printed, bytes] = ["", 0];
        return allow(limitOf(example), false);
      case "verdict":
        return void trace.verdicts.push(frame.verdict);
      case "uncaught":
        return void (uncaught = frame.thrown);
      case "failed":
        return void trace.errors.push(frame.thrown);
      case "exit":
        return void (exitStack = frame.stack);
      case "idle": {
        const limit = limitOf(example);
        [idle, trace.duration] = [true, frame.elapsed];
        clearTimeout(patience);
        if (frame.elapsed > limit) {
          return stop({ by: "timeout", limit, loading: false });
        }
        // The last one still has its unload listeners to run.
        return allow(limit + LOAD_GRACE, false);
      }
    }
  }

  const [{ code, signal }, tail] = await Promise.all([
    child.ended,
    readTail(child.stderr),
    readFrames(child.stdout, secret, onOutput, onFrame),
    child.stdin.end(entryFor(plan, secret)),
  ]).finally(() => [timer, patience].forEach(clearTimeout));
  processes.throwIfOver();

  if (idle && code === 0 || trace.errors.length > 0 && exitStack) return traces;
  const end = started
    ? [...trace.printed.matchAll(LAST_WORDS)].at(-1)?.index ?? Infinity
    : 0;
  const stderr = trace.printed.slice(end) + tail;
  trace.printed = trace.printed.slice(0, end);
  if (signal && /out of memory|invalid (table )?size/i.test(stderr)) {
    trace.stop ??= { by: "memory" };
  }
  const crashed = signal !== null || uncaught && code === 1 ||
    /^error: /m.test(stderr) || !started;
  trace.stop ??= crashed
    ? { by: "error", thrown: uncaught, stderr, signal }
    : { by: "exit", code: code!, stack: exitStack ?? "" };
  return traces;
}

function newTrace(): Trace {
  return { verdicts: [], errors: [], printed: "", began: false, duration: 0 };
}
