/** Runs an example for its values alone: no types are checked, and no claim is judged. */

import { analyse } from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { execute } from "../run/execute.ts";
import type { Order, Value } from "../run/messages.ts";
import { stageOf } from "../run/stage.ts";
import { workOf } from "../run/work.ts";
import { withProbes } from "./probes.ts";

/** Shorter than Run's limit, since half-written code often loops. */
const TIMEOUT_MS = 2000;

/** Calls `show` with each value as it comes. Code that does not parse has none. */
export async function evaluate(
  { source, paths }: ExampleData,
  signal: AbortSignal,
  show: (value: Value) => void,
): Promise<void> {
  // No types are checked here, so code that is meant to be refused runs too.
  const flags = { ...source.flags, compileFail: undefined };
  const program = analyse({ ...source, flags });
  if (!program.runs || program.syntaxError) return;
  const timeout = flags.timeout ?? TIMEOUT_MS;
  const work = await workOf(program, withProbes(program), paths, timeout);
  if ("obstacle" in work || signal.aborted) return;
  let running: number | undefined;
  const order: Order = {
    work,
    stage: stageOf(source.id),
    onMessage(message) {
      if (message.is === "entered") running = message.at;
      if (message.is === "value") show(message.value);
    },
  };
  const { error } = await execute(order, timeout, signal);
  if (!error || signal.aborted) return;
  // Before the first statement or after the last, only a stack can place it.
  const row = program.rows[(error.line ?? 0) - 1];
  const offset = row ? row.start - program.ownStart : source.code.length - 1;
  const place = offset < 0 ? "In an earlier block: " : "";
  show(
    running === undefined
      ? { at: Math.max(offset, 0), text: place + error.message, isError: true }
      : { at: running, text: error.message, isError: true },
  );
}
