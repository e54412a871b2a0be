/**
 * The program that runs examples, one after another, in a process of its own.
 * It starts once for each page, so it imports as little as it can.
 *
 * @module
 */

import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../judge/judge.ts";
import { format, inspectWhole, openChannel } from "./channel.ts";
import { describe } from "./describe.ts";
import { watchGlobals } from "./globals.ts";
import { collectTests } from "./inner_tests.ts";

// To name a global is to have it watched, and an example may replace it.
const { Deno, Event } = globalThis;
const { exit } = Deno;
const now = performance.now.bind(performance);
const dispatch = dispatchEvent.bind(globalThis);

/** Runs `examples`, which import `builtIns`, while the process stays clean. */
export function host(
  examples: (() => Promise<unknown>)[],
  builtIns: object[],
): void {
  const send = openChannel();
  const fail = (error: unknown, context?: string) =>
    send({ is: "failed", thrown: describe(error, context) });
  const tests = collectTests((name, error) =>
    fail(error, `The test "${name}" failed: `)
  );
  let next = 0;
  let began = 0;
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
      exit(1);
    }
  }

  function start(): void {
    send({ is: "start" });
    settle(async () => {
      await examples[next++]();
      dispatch(new Event("load"));
    });
  }

  // The event loop is empty: the example has no work left.
  addEventListener("beforeunload", (event) => {
    if (state === "over") return;
    if (state === "running") {
      const message = "It waits for a promise that nothing will ever settle";
      send({ is: "failed", thrown: { message, stack: "" } });
      exit(1);
    }
    if (tests.pending()) settle(async () => {});
    else {
      const elapsed = now() - began;
      const last = next === examples.length || Deno.exitCode !== 0 ||
        !isClean();
      send({ is: "idle", elapsed, last });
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
  Object.defineProperty(globalThis, JUDGE_FACTORY, {
    value(specs: ClaimSpec[], continues: boolean) {
      if (!continues) begin(false);
      return createJudge(specs, {
        inspect: inspectWhole,
        format,
        report: (verdict) => send({ is: "verdict", verdict }),
        begin: () => begin(true),
      });
    },
  });
  const isClean = examples.length > 1 ? watchGlobals(builtIns) : () => false;
  start();
}
