/** Runs examples in one process, and holds each to its limits. */

import { Buffer } from "node:buffer";
import type { Job } from "../job.ts";
import { LOAD_GRACE, OUTPUT_BYTES, TIMEOUT } from "../limits.ts";
import type { Example } from "../parse/example.ts";
import { LONGEST_TIMEOUT } from "../parse/info.ts";
import type { Verdict } from "../judge/judge.ts";
import type { Session } from "../session.ts";
import { readFrames } from "./frames.ts";
import type { Frame, Thrown } from "./host/frame.ts";
import { commandFor, entryFor, type Script } from "./script.ts";

/** Why an example did not come to its natural end. */
export type Stop =
  | { by: "timeout"; limit: number; loading: boolean }
  | { by: "output" }
  | { by: "memory" }
  | { by: "exit"; code: number; stack: string }
  | { by: "error"; thrown?: Thrown; stderr: string; signal: string | null };

/** All that one example did. */
export interface Trace {
  verdicts: Verdict[];
  /** What it threw, and what failed in its own tests. */
  errors: Thrown[];
  printed: string;
  stop?: Stop;
  duration: number;
}

/**
 * Runs `scripts` until one leaves the process unfit for the next. Returns a
 * trace for each that was started, and always one for the first.
 */
export async function runProcess(
  scripts: Script[],
  session: Session,
): Promise<Trace[]> {
  const { denoFlags = [], timeout = TIMEOUT } = session.options;
  const { child, kill } = session.spawn(commandFor(scripts, session), {
    stdin: "piped",
    ownGroup: denoFlags.some((flag) => /^(-A|--allow-(all|run))/.test(flag)),
  });
  const limitOf = ({ flags }: Example) => flags.timeout ?? timeout;
  const traces = [newTrace()];
  let trace = traces[0];
  let job: Job = scripts[0].job;
  let started = false;
  let idle = false;
  let bytes = 0;
  let uncaught: Thrown | undefined;
  let exitStack: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(why: Stop): void {
    trace.stop ??= why;
    kill();
  }

  function allow(ms: number, loading: boolean): void {
    const limit = limitOf(job.example);
    const expire = () => stop({ by: "timeout", limit, loading });
    clearTimeout(timer);
    // If we were busy, the news that it ended in time may be waiting unread.
    timer = setTimeout(
      () => timer = setTimeout(expire, 50),
      Math.min(ms, LONGEST_TIMEOUT),
    );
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
        job = scripts[traces.length - 1].job;
        [started, idle, bytes, uncaught] = [true, false, 0, undefined];
        let ms = LOAD_GRACE;
        for (let at: Example | undefined = job.example; at; at = at.previous) {
          ms += limitOf(at);
        }
        return allow(ms, true);
      }
      case "begin":
        if (frame.forget) [trace.printed, bytes] = ["", 0];
        return allow(limitOf(job.example), false);
      case "verdict":
        return void trace.verdicts.push(frame.verdict);
      case "uncaught":
        return void (uncaught = frame.thrown);
      case "failed":
        return void trace.errors.push(frame.thrown);
      case "exit":
        return void (exitStack = frame.stack);
      case "idle": {
        const limit = limitOf(job.example);
        [idle, trace.duration] = [true, frame.elapsed];
        if (frame.elapsed > limit) {
          return stop({ by: "timeout", limit, loading: false });
        }
        // The last one still has its unload listeners to run.
        return allow(limit + LOAD_GRACE, false);
      }
    }
  }

  const [{ code, signal }, stderr] = await Promise.all([
    child.status,
    readTail(child.stderr),
    readFrames(child.stdout, onOutput, onFrame),
    new Blob([entryFor(scripts)]).stream().pipeTo(child.stdin).catch(() => {}),
  ]).finally(() => clearTimeout(timer));
  session.throwIfOver();

  if (idle && code === 0 || trace.errors.length > 0 && exitStack) return traces;
  if (signal && /out of memory|invalid (table )?size/i.test(stderr)) {
    trace.stop ??= { by: "memory" };
  }
  const crashed = signal !== null || /^error: /m.test(stderr) || !started;
  trace.stop ??= crashed
    ? { by: "error", thrown: uncaught, stderr, signal }
    : { by: "exit", code, stack: exitStack ?? "" };
  return traces;
}

function newTrace(): Trace {
  return { verdicts: [], errors: [], printed: "", duration: 0 };
}

/** The end of a stream, which is where Deno says why it stopped. */
async function readTail(stream: ReadableStream<Uint8Array>): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of stream) {
    text = (text + decoder.decode(chunk, { stream: true })).slice(-65_536);
  }
  return text;
}
