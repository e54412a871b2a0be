/// <reference lib="dom" />
/** The host's view of a browser. This folder's code runs in the examples' window. */

import { formatWithOptions, inspect } from "node-inspect-extracted";
import { AS_DENO } from "../../../core/claims/spellings.ts";
import { host } from "../../host/mod.ts";
import type { Events, Platform } from "../../host/platform.ts";
import { replaceConsole } from "./console.ts";
import { BINDING, type BrowserWork, LEFT_PAGE } from "./contract.ts";
import { renewDocument } from "./document.ts";
import { EventLoop } from "./event_loop.ts";
import { windowModules } from "./modules.ts";
import { addPrinters } from "./printers.ts";
import { isPending } from "./promise_state.ts";

// Taken now, since an example may replace them.
const { clearTimeout, Error, Event, setTimeout } = globalThis;
const { apply } = Reflect;
const { addEventListener, dispatchEvent } = EventTarget.prototype;

const WHOLE = {
  depth: Infinity,
  maxArrayLength: Infinity,
  maxStringLength: Infinity,
};

/** Runs the work that `input` is the JSON of. */
export function main(input: string): void {
  const work: BrowserWork = JSON.parse(input);
  let send: ((text: string) => void) | undefined = Object(globalThis)[BINDING];
  delete Object(globalThis)[BINDING];
  Object(Error).stackTraceLimit = 50;
  const write = (text: string) => void (text && send?.(text));
  const format = (args: unknown[]) => formatWithOptions({}, ...args);
  const loop = new EventLoop(work.limits);

  /** A window cannot end itself, so it falls silent until the runner closes it. */
  function exit(): never {
    send?.("");
    send = undefined;
    throw new Error("The example is over");
  }

  const platform: Platform = {
    modules: windowModules(),
    write,
    inspect: (value, whole) => inspect(value, whole ? WHOLE : {}),
    format,
    spellings: (args) =>
      [{}, AS_DENO].map((style) => formatWithOptions(style as object, ...args)),
    isPending,
    isProxy: () => false,
    exitCode: () => 0,
    exit,
    later(work, ms) {
      const timer = setTimeout(work, ms);
      return { cancel: () => clearTimeout(timer) };
    },
    setEnvironment() {},
    sharedMembers: {},
    attach(events, realm) {
      addPrinters();
      replaceConsole(write);
      const listen = () => listenForErrors(events, loop, exit);
      listen();
      renewDocument(work, events, realm, { afterRenewal: listen, exit });
      loop.run(events, realm).then(exit);
    },
    afterMain() {
      apply(dispatchEvent, document, [
        new Event("DOMContentLoaded", { bubbles: true }),
      ]);
      apply(dispatchEvent, globalThis, [new Event("load")]);
    },
    nextEnding: () => undefined,
  };
  host(work, platform);
}

function listenForErrors(
  events: Events,
  loop: EventLoop,
  exit: () => never,
): void {
  const on = <E>(type: string, listener: (event: E) => void) =>
    apply(addEventListener, globalThis, [type, listener]);
  /** The example's own listeners come later, and may handle it. */
  const report = (event: Event, error: unknown, context?: string) =>
    loop.soon(() => event.defaultPrevented || events.crash(error, context));
  on("error", (event: ErrorEvent) => report(event, event.error));
  on(
    "unhandledrejection",
    (event: PromiseRejectionEvent) =>
      report(event, event.reason, "Unhandled rejection: "),
  );
  on("beforeunload", ({ isTrusted }: Event) => {
    if (!isTrusted) return;
    events.crash(new Error(LEFT_PAGE));
    // The page is about to go, and would take the next example with it.
    exit();
  });
}
