/**
 * The program that runs examples, one after another, in a process of its own.
 * It starts many times in a run, so it imports as little as it can.
 *
 * @module
 */

import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../core/claims/judge.ts";
import { format, inspectWhole, openChannel } from "./channel.ts";
import { describe } from "./describe.ts";
import { watchGlobals } from "./globals.ts";
import { collectTests } from "./inner_tests.ts";
import { internals } from "./internals.ts";
import { serveModules } from "./loader.ts";
import { guardStorage } from "./storage.ts";
import { HOST, type Work } from "./work.ts";

// Taken now, since an example may replace them.
const { Deno, Event, setTimeout, clearTimeout } = globalThis;
const { exit, unrefTimer } = Deno;
const now = performance.now.bind(performance);
const dispatch = dispatchEvent.bind(globalThis);

/** How long the leftover work of an example that threw may take, in milliseconds. */
const AFTERMATH = 50;

/** Runs the examples, which import `builtIns`, while the process stays clean. */
export function host(work: Work, builtIns: object[]): void {
  const { examples } = work;
  const send = openChannel(work.secret);
  const loader = serveModules(work);
  const fail = (error: unknown, context?: string) =>
    send({ is: "failed", thrown: describe(error, context) });
  const tests = collectTests((name, error) =>
    fail(error, `The test "${name}" failed: `)
  );
  let next = 0;
  let began = 0;
  let hasLoaded = false;
  let unawaited: { promise: unknown; error: Error }[] = [];
  let aftermath: ReturnType<typeof setTimeout> | undefined;
  let state: "running" | "settled" | "over" = "running";

  function begin(forget: boolean): void {
    send({ is: "begin", forget });
    began = now();
  }

  async function settle(work: () => Promise<unknown>): Promise<void> {
    state = "running";
    try {
      await work();
      await tests.run();
      state = "settled";
    } catch (error) {
      fail(error);
      // If it has left nothing running, the process is still fit for the next.
      if (tests.pending()) exit(1);
      [state, unawaited] = ["settled", []];
      unrefTimer(aftermath = setTimeout(() => exit(1), AFTERMATH));
    }
  }

  function start(): void {
    send({ is: "start" });
    settle(async () => {
      hasLoaded = false;
      await loader.load(examples[next++]);
      hasLoaded = true;
      dispatch(new Event("load"));
    });
  }

  // The event loop is empty: the example has no work left.
  addEventListener("beforeunload", (event) => {
    if (state === "over") return;
    if (state === "running") {
      const stack = hasLoaded ? "" : loader.stackOfAwait();
      const message = stack
        ? "This await never ends: nothing will settle its promise"
        : "It waits for a promise that nothing will ever settle";
      send({ is: "failed", thrown: { message, stack } });
      exit(1);
    }
    clearTimeout(aftermath);
    if (tests.pending()) settle(async () => {});
    else {
      const elapsed = now() - began;
      for (const { promise, error } of unawaited.splice(0)) {
        if (internals.core.getPromiseDetails(promise)[0] !== 0) continue;
        const message = "This call never ends: it waits for a promise that " +
          "nothing will ever settle";
        send({ is: "failed", thrown: { message, stack: error.stack ?? "" } });
      }
      const endsPage = examples[next]?.instance !== examples[next - 1].instance;
      const last = next === examples.length || Deno.exitCode !== 0 ||
        endsPage && loader.hasShared() || !isClean();
      send({ is: "idle", elapsed, last }, !last);
      if (last) return void (state = "over");
      start();
    }
    event.preventDefault();
  });
  addEventListener("unload", () => {
    if (state !== "over") send({ is: "exit", stack: new Error().stack ?? "" });
  });
  addEventListener("error", ({ error }) => {
    send({ is: "uncaught", thrown: describe(error) });
  });
  addEventListener("unhandledrejection", ({ reason }) => {
    send({ is: "uncaught", thrown: describe(reason, "Unhandled rejection: ") });
  });

  Object.assign(Deno, { test: tests.test });
  Object.assign(console, {
    assert(holds?: unknown, ...args: unknown[]) {
      if (holds) return;
      const words = args.length > 0 ? `: ${format(args)}` : "";
      const { stack = "" } = new Error();
      const message = `console.assert failed${words}`;
      send({ is: "failed", thrown: { message, stack, isClaim: true } });
    },
  });
  if (!work.ownsStorage) {
    guardStorage(() => {
      send({ is: "storage" });
      return exit(1);
    });
  }
  Object.defineProperty(globalThis, HOST, {
    value: {
      ...loader,
      track(promise: unknown) {
        if (promise instanceof Promise) {
          unawaited.push({ promise, error: new Error() });
        }
        return promise;
      },
    },
  });
  Object.defineProperty(globalThis, JUDGE_FACTORY, {
    value(specs: ClaimSpec[], continues: boolean) {
      if (!continues) begin(false);
      return createJudge(specs, {
        inspect: inspectWhole,
        format,
        report: (verdict) =>
          send({ is: "verdict", verdict }, !verdict.refutation),
        begin: () => begin(true),
      });
    },
  });
  const isClean = examples.length > 1 ? watchGlobals(builtIns) : () => false;
  start();
}
