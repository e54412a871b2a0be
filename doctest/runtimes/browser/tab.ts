/** Runs jobs in one tab. */

import { randomUUID } from "node:crypto";
import { PassThrough } from "node:stream";
import { withoutStacks } from "../../core/claims/print.ts";
import type { Stop, Thrown, Trace } from "../../core/trace.ts";
import { UsageError } from "../../core/usage_error.ts";
import { readFrames } from "../frames.ts";
import { Recorder } from "../recorder.ts";
import type { Job } from "../runtime.ts";
import type { DevTools, Fields } from "./devtools.ts";
import { openTab } from "./open_tab.ts";
import { type BrowserWork, LEFT_PAGE } from "./window/contract.ts";

const OPENING_MS = 120_000;

const LEFT: Stop = {
  by: "error",
  thrown: { message: LEFT_PAGE, stack: "" },
};

/**
 * Runs the steps of `jobs` until the tab is unfit for the next. Returns a trace
 * for each that was started, and always one for the first.
 */
export async function runTab(
  jobs: Job[],
  devTools: DevTools,
  script: string,
): Promise<Trace[]> {
  const steps = jobs.flatMap(({ steps }) => steps);
  const work: BrowserWork = {
    secret: `\x1e${randomUUID()}\x1e`,
    pages: jobs.map(({ steps }) => steps.map(({ key }) => key)),
    modules: [...new Set(jobs.flatMap(({ modules }) => modules))],
    environments: jobs.map(() => ({})),
    limits: Object.fromEntries(steps.map(({ key, limit }) => [key, limit])),
  };
  const output = new PassThrough();
  let stop: Stop | undefined;
  function end(why?: Stop): void {
    if (output.writableEnded) return;
    stop = why;
    output.end();
  }
  const recorder = new Recorder(steps, end);
  let failure: unknown;
  const fail = (error: unknown) => {
    if (!output.writableEnded) failure = error;
    end();
  };

  const tab = await openTab(devTools, (method, params) => {
    if (output.writableEnded) return;
    if (method === "Runtime.bindingCalled") {
      if (params.payload === "") end();
      else output.write(params.payload);
    } else if (method === "Runtime.exceptionThrown") {
      // As a frame, it keeps its place among the others.
      const frame = { is: "uncaught", thrown: thrownOf(params) };
      output.write(`${work.secret}${JSON.stringify(frame)}\n`);
    } else if (/^(Debugger.paused|Inspector.targetCrashed)$/.test(method)) {
      // A full heap is the one pause that gets here.
      end({ by: "memory" });
    } else if (method === "Inspector.detached") end(LEFT);
    else if (method === "Page.frameNavigated" && !params.frame.parentId) {
      end(LEFT);
    } else if (method === "closed") fail(new Error("it has ended"));
  });
  const timer = setTimeout(() => {
    if (recorder.state === "starting") fail(new Error("its tab does not open"));
  }, OPENING_MS);
  try {
    tab.start(script, JSON.stringify(work)).catch((error) => {
      if (recorder.state === "starting") fail(error);
    });
    await readFrames(
      output,
      work.secret,
      (text) => recorder.onOutput(text),
      (frame) => {
        // A page is not told of every error: not of a rejection by `JSON.parse`, for one.
        if (frame.is === "idle" && recorder.uncaught) {
          recorder.onFrame({ is: "crashed", thrown: recorder.uncaught });
        }
        recorder.onFrame(frame);
      },
    );
  } finally {
    clearTimeout(timer);
    recorder.close();
    await tab.close();
  }
  if (failure || recorder.state === "starting") {
    const { message = "its tab has crashed" } = Object(failure);
    throw new UsageError(`Cannot run examples in the browser: ${message}`);
  }
  if (recorder.state === "running") recorder.trace.stop ??= stop ?? LEFT;
  return recorder.traces;
}

/** What the browser's own console would show in red. */
function thrownOf({ exceptionDetails: { text, exception } }: Fields): Thrown {
  const stack = `${exception?.description ?? exception?.value ?? text}`;
  const context = text.includes("in promise") ? "Unhandled rejection: " : "";
  const words = withoutStacks(stack).replace(
    /^Uncaught (\(in promise\) )?/,
    "",
  );
  return { message: context + words, stack };
}
