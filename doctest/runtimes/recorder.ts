/** Makes traces of what a host reports, and holds each example to its limits. */

import { Buffer } from "node:buffer";
import { LOAD_GRACE, OUTPUT_BYTES } from "../core/limits.ts";
import { LONGEST_TIMEOUT } from "../core/parse/info.ts";
import {
  emptyTrace,
  type Stop,
  type Thrown,
  type Trace,
} from "../core/trace.ts";
import type { Frame } from "./host/frame.ts";
import type { Step } from "./runtime.ts";

/** Follows one host through its steps. */
export class Recorder {
  /** One for each step that was started, and always one for the first. */
  readonly traces: Trace[] = [emptyTrace()];
  /**
   * `resting` is between two examples, and `ending` after the last, when its
   * modules may still have listeners to run.
   */
  state: "starting" | "running" | "resting" | "ending" = "starting";
  /** The last error that the host could not tell the fate of. */
  uncaught?: Thrown;
  /** Where the example asked the process to exit. */
  exitStack?: string;
  readonly #steps: Step[];
  readonly #kill: () => void;
  #isKilled = false;
  #bytes = 0;
  #logStart = 0;
  #timer?: ReturnType<typeof setTimeout>;

  /** `kill` ends the host. */
  constructor(steps: Step[], kill: () => void) {
    this.#steps = steps;
    this.#kill = kill;
  }

  /** That of the current example. */
  get trace(): Trace {
    return this.traces.at(-1)!;
  }

  onOutput(text: string): void {
    if (this.#isKilled || this.state === "resting") return;
    if (!this.trace.stop) this.trace.printed += text;
    this.#bytes += Buffer.byteLength(text);
    if (this.#bytes > OUTPUT_BYTES) this.#stop({ by: "output" });
  }

  onFrame(frame: Frame): void {
    if (this.#isKilled) return;
    if (frame.is === "start") return this.#start();
    if (frame.is === "idle") return this.#idle(frame.elapsed, frame.last);
    const { trace } = this;
    if (trace.stop || this.state === "resting") return;
    switch (frame.is) {
      case "begin":
        trace.began = true;
        if (frame.forget) {
          [trace.printed, trace.respellings, this.#bytes] = ["", [], 0];
        }
        return this.#allow(this.#step.limit, false);
      case "settled":
        return void (trace.settled = frame.value);
      case "verdict":
        return void trace.verdicts.push(frame.verdict);
      case "logging":
        return void (this.#logStart = trace.printed.length);
      case "logged": {
        const [start, end] = [this.#logStart, trace.printed.length];
        trace.respellings ??= [];
        return void trace.respellings.push({ start, end, texts: frame.texts });
      }
      case "requested":
        return void trace.requested.push(frame.url);
      case "missing":
        return void (trace.missing = frame.names);
      case "listedEnv":
        return void (trace.listedEnv = trace.began);
      case "refused": {
        const refusal = {
          message: frame.message,
          verdicts: trace.verdicts.length,
        };
        return void (trace.began && (trace.refusals ??= []).push(refusal));
      }
      case "failed":
        return void trace.errors.push(frame.thrown);
      case "crashed":
        trace.stop = { by: "error", thrown: frame.thrown };
        return this.#allow(LOAD_GRACE, false);
      case "uncaught":
        return void (this.uncaught = frame.thrown);
      case "exit":
        return void (this.exitStack = frame.stack);
    }
  }

  /** Stops the clock. */
  close(): void {
    clearTimeout(this.#timer);
  }

  get #step(): Step {
    return this.#steps[this.traces.length - 1];
  }

  #start(): void {
    if (this.state !== "starting") this.traces.push(emptyTrace());
    [this.state, this.#bytes, this.uncaught] = ["running", 0, undefined];
    this.#allow(this.#step.loadLimit, true);
  }

  #idle(elapsed: number, isLast: boolean): void {
    const { trace } = this;
    const { limit } = this.#step;
    this.state = isLast ? "ending" : "resting";
    trace.duration = elapsed;
    if (trace.began && elapsed > limit) {
      trace.stop ??= { by: "timeout", limit, loading: false };
    }
    this.#allow(limit + LOAD_GRACE, false);
  }

  #allow(ms: number, loading: boolean): void {
    const { limit } = this.#step;
    const expire = () => this.#stop({ by: "timeout", limit, loading });
    this.close();
    // If we were busy, the news that it ended in time may be waiting unread.
    this.#timer = setTimeout(
      () => this.#timer = setTimeout(expire, 50),
      Math.min(ms, LONGEST_TIMEOUT),
    );
  }

  #stop(why: Stop): void {
    if (this.state !== "resting") this.trace.stop ??= why;
    this.#isKilled = true;
    this.#kill();
  }
}
