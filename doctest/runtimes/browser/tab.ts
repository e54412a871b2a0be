/** Runs jobs in one tab, which has its own process, cookies and stores. */

import { Buffer } from "node:buffer";
import { randomUUID } from "node:crypto";
import { PassThrough } from "node:stream";
import type { Stop, Trace } from "../../core/trace.ts";
import { UsageError } from "../../core/usage_error.ts";
import { readFrames } from "../frames.ts";
import { Recorder } from "../recorder.ts";
import type { Job } from "../runtime.ts";
import type { DevTools, Fields } from "./devtools.ts";
import { resume } from "./pauses.ts";
import { BINDING, type BrowserWork, EMPTY_PAGE } from "./window/contract.ts";

/** No server is there. Under `localhost`, a page is a secure context. */
const HOME = "http://scalinata.localhost/";

const OPENING_MS = 120_000;

const LEFT: Stop = {
  by: "error",
  thrown: { message: "It left its page, which ends an example", stack: "" },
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
      (frame) => recorder.onFrame(frame),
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

interface Tab {
  /** Calls the function that `script` is with `input`. */
  start(script: string, input: string): Promise<void>;
  close(): Promise<void>;
}

/** Opens the empty page. `onEvent` is told of what happens from then on. */
async function openTab(
  devTools: DevTools,
  onEvent: (method: string, params: Fields) => void,
): Promise<Tab> {
  const { browserContextId } = await devTools.call(
    "Target.createBrowserContext",
  );
  const [{ targetId }] = await Promise.all([
    devTools.call("Target.createTarget", {
      url: "about:blank",
      browserContextId,
    }),
    devTools.call("Browser.setDownloadBehavior", {
      behavior: "deny",
      browserContextId,
    }),
  ]);
  const { sessionId } = await devTools.call("Target.attachToTarget", {
    targetId,
    flatten: true,
  });
  const call = (method: string, params = {}) =>
    devTools.call(method, params, sessionId);
  const tell = (method: string, params: object) =>
    void call(method, params).catch(() => {});
  const loaded = Promise.withResolvers<void>();
  let [isHome, isLoaded] = [false, false];
  devTools.listeners.set(sessionId, (method, params) => {
    if (method === "Fetch.requestPaused") {
      tell("Fetch.fulfillRequest", answerTo(params));
    } else if (method === "Page.javascriptDialogOpening") {
      tell("Page.handleJavaScriptDialog", { accept: false });
    } else if (method === "Debugger.paused" && params.reason !== "OOM") {
      resume(call, params.callFrames).catch(() => {});
    } else if (isLoaded) onEvent(method, params);
    else if (method === "Page.frameNavigated") {
      isHome = params.frame.url === HOME;
    } else if (method === "Page.loadEventFired" && isHome) {
      isLoaded = true;
      loaded.resolve();
    } else if (/^(closed|Inspector\.)/.test(method)) onEvent(method, params);
  });

  return {
    async start(script, input) {
      // A page that loads while these are under way may crash.
      await Promise.all([
        call("Page.enable"),
        call("Fetch.enable", { patterns: [{ urlPattern: `${HOME}*` }] }),
        call("Emulation.setFocusEmulationEnabled", { enabled: true }),
      ]);
      const { errorText } = await call("Page.navigate", { url: HOME });
      if (errorText) throw new Error(errorText);
      await loaded.promise;
      tell("Debugger.enable", {});
      tell("Runtime.addBinding", { name: BINDING });
      const { result } = checked(
        await call("Runtime.evaluate", { expression: script }),
      );
      checked(
        await call("Runtime.callFunctionOn", {
          objectId: result.objectId,
          functionDeclaration: "function (input) { this(input); }",
          arguments: [{ value: input }],
        }),
      );
    },
    async close() {
      devTools.listeners.delete(sessionId);
      await devTools.call("Target.disposeBrowserContext", { browserContextId })
        .catch(() => {});
    },
  };
}

/** The page is all that its origin has. */
function answerTo({ requestId, resourceType }: Fields): object {
  const isPage = resourceType === "Document";
  return {
    requestId,
    responseCode: isPage ? 200 : 404,
    responseHeaders: [
      { name: "Content-Type", value: "text/html; charset=utf-8" },
    ],
    body: isPage ? Buffer.from(EMPTY_PAGE).toString("base64") : "",
  };
}

function checked(answer: Fields): Fields {
  const { exception, text } = answer.exceptionDetails ?? {};
  if (text) throw new Error(exception?.description ?? text);
  return answer;
}
