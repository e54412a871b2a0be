/** Runs one example in the sandbox: in a worker, or else in a frame's document. */

import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../../doctest/core/claims/judge.ts";
import { withoutStacks } from "../../../doctest/core/claims/print.ts";
import { createConsole } from "./console.ts";
import { hostDocument } from "./document.ts";
import { format, inspectWhole } from "./inspect.ts";
import { Linker } from "./linker.ts";
import { type Message, PROBE, TRACK, type Work } from "./messages.ts";
import { Probe } from "./probe.ts";
import { watchTimers } from "./timers.ts";
import { randomUUID } from "./uuid.ts";

const MOST_CHARACTERS = 50_000;
const NO_NETWORK = "Cannot fetch: examples in the browser have no network";

self.addEventListener("message", async (event) => {
  // A port of its own, so that the example's postMessage cannot imitate it.
  const { data: work, ports: [port] } = event as MessageEvent<Work>;
  const send = (message: Message) => port.postMessage(message);
  const linker = new Linker(work.files);
  const probe = new Probe(send);
  const measure = work.usesDocument && hostDocument(send, work.timeout);
  let url: string | undefined;

  function end(message: Message): void {
    if (measure) measure();
    send(message);
  }

  function lineOf({ stack }: Error): number | undefined {
    return Number(stack?.split(`${url}:`)[1]?.split(":")[0]) || undefined;
  }

  function fail(error: unknown): void {
    const isError = error instanceof Error;
    const text = isError ? String(error) : inspectWhole(error);
    end({
      is: "failed",
      message: `Uncaught ${linker.withSpecifiers(text)}`,
      line: isError ? lineOf(error) : undefined,
    });
  }

  let room = MOST_CHARACTERS;
  function print(line: string, nodesLine = line): void {
    if (room < 0) return;
    const text = `${withoutStacks(line)}\n`;
    probe.hear(text);
    const asNode = `${withoutStacks(nodesLine)}\n`.slice(0, room);
    send({ is: "printed", text: text.slice(0, room), asNode });
    if ((room -= text.length) >= 0) return;
    const message =
      `Stopped: it printed more than ${MOST_CHARACTERS} characters`;
    send({ is: "failed", message, isCutShort: true });
  }

  const refuted = new Set<number | undefined>();
  function refute(message: string): void {
    const line = lineOf(new Error());
    // One in a loop would flood the page.
    if (!refuted.has(line)) send({ is: "refuted", message, line });
    refuted.add(line);
    probe.hear(message);
  }

  Object.assign(console, createConsole({ print, refute }));
  crypto.randomUUID ??= randomUUID;
  const { fetch } = globalThis;
  const unawaited: unknown[] = [];
  Object.assign(globalThis, {
    [PROBE]: probe,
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
    url = await linker.linkExample(work.code, work.imports);
    await import(url);
    await idle();
    if (unawaited.length > 0) await Promise.allSettled(unawaited).then(idle);
    end({ is: "finished" });
  } catch (error) {
    fail(error);
  }
}, { once: true });
