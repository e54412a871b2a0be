/** Runs one example, in a worker of the sandbox, which can end it at any time. */

import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../../doctest/core/claims/judge.ts";
import { withoutStacks } from "../../../doctest/core/claims/print.ts";
import { format, inspectWhole } from "./inspect.ts";
import { Linker } from "./linker.ts";
import { type Message, type Order, TRACK } from "./messages.ts";
import { watchTimers } from "./timers.ts";

const MOST_CHARACTERS = 50_000;
const NO_NETWORK = "Cannot fetch: examples in the browser have no network";
const PRINTERS = [
  "log",
  "info",
  "debug",
  "warn",
  "error",
  "dir",
  "table",
] as const;

self.addEventListener("message", async (event) => {
  // A port of its own, so that the example's postMessage cannot imitate it.
  const { data: order, ports: [port] } = event as MessageEvent<Order>;
  const send = (message: Message) => port.postMessage(message);
  const linker = new Linker(order.files);
  let url: string | undefined;

  function fail(error: unknown): void {
    const isError = error instanceof Error;
    const line = isError && error.stack?.split(`${url}:`)[1]?.split(":")[0];
    const text = isError ? String(error) : inspectWhole(error);
    send({
      is: "failed",
      message: `Uncaught ${linker.withSpecifiers(text)}`,
      line: Number(line) || undefined,
    });
  }

  let room = MOST_CHARACTERS;
  function print(...args: unknown[]): void {
    if (room < 0) return;
    const text = `${withoutStacks(format(args))}\n`;
    send({ is: "printed", text: text.slice(0, room) });
    if ((room -= text.length) >= 0) return;
    const message =
      `Stopped: it printed more than ${MOST_CHARACTERS} characters`;
    send({ is: "failed", message });
  }

  for (const name of PRINTERS) console[name] = print;
  const { fetch } = globalThis;
  const unawaited: unknown[] = [];
  Object.assign(globalThis, {
    [TRACK]: (promise: unknown) => (unawaited.push(promise), promise),
    // The sandbox refuses it, and the browser would not say why.
    fetch: (...args: Parameters<typeof fetch>) =>
      fetch(...args).catch((error) => {
        throw error instanceof TypeError ? new TypeError(NO_NETWORK) : error;
      }),
    [JUDGE_FACTORY]: (specs: ClaimSpec[]) =>
      createJudge(specs, {
        inspect: inspectWhole,
        format,
        report: (verdict) => send({ is: "judged", verdict }),
        begin: () => send({ is: "begun" }),
      }),
  });
  self.addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error);
  });
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(event.reason);
  });

  const idle = watchTimers();
  try {
    send({ is: "started" });
    url = await linker.linkExample(order.code, order.imports);
    await import(url);
    await idle();
    if (unawaited.length > 0) await Promise.allSettled(unawaited).then(idle);
    send({ is: "finished" });
  } catch (error) {
    fail(error);
  }
}, { once: true });
