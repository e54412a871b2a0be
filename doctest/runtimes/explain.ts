/** Turns the trace of a run into failures on the page. */

import {
  claimFailures,
  outputFailures,
  unreachedClaims,
} from "../core/claims/outcome.ts";
import { withoutStacks } from "../core/claims/print.ts";
import { HEAP_MB, OUTPUT_BYTES } from "../core/limits.ts";
import type { Cause, Failure, Place } from "../core/parse/example.ts";
import { faultIn } from "../project/imports/fault.ts";
import type { LinkedTest } from "../project/imports/linker.ts";
import { placeOf } from "../core/program/program.ts";
import type { RunOptions } from "../project/settings/options.ts";
import type { Thrown } from "./host/frame.ts";
import type { Runnable } from "./runnable.ts";
import type { Stop, Trace } from "./process.ts";
import { translatorFor } from "./stacks.ts";

/** What became of an example that was run. */
export interface Outcome {
  failures: Failure[];
  printed: string;
  duration: number;
  /** How many of its claims were judged. */
  checked: number;
  unchecked?: Place[];
}

const RUNNER = new URL("..", import.meta.url).href;
const FRAME = /^\s+at .*:\d+:\d+\)?$/;
const IMPORT_ERROR =
  /Cannot (import|find (module|package))|Module not found|npm (package|specifiers)|does not provide an export|not a dependency|Could not (resolve|find)/i;

/** Judges what an example did. */
export async function explain(
  runnable: Runnable,
  { verdicts, errors, printed: raw, stop, duration, began }: Trace,
  options: RunOptions,
): Promise<Outcome> {
  const { test, instrumented: { claims } } = runnable;
  const { example, program } = test;
  const thrown = [...errors, ...stop ? [describeStop(stop)] : []];
  const { originIn, translate, forReport } = await translatorFor(runnable, [
    raw,
    ...thrown.flatMap(({ message, stack }) => [message, stack]),
    ...verdicts.map(({ refutation }) => refutation?.message ?? ""),
  ]);

  function placed(error: Thrown & { cause?: Cause }): Failure {
    const { isClaim } = error;
    // An import of a name that is not there has its place in the message.
    const [, message, at = ""] = /^(.*?)( at file:\/\/.*\?page=.*:\d+)?$/s.exec(
      error.message,
    )!;
    const stack = `${at}\n${error.stack}`;
    const frames = stack.split("\n").filter((line) => FRAME.test(line));
    const origins = frames.map(originIn);
    const own = origins.findIndex((origin) => origin?.place && !origin.file);
    const cause = error.cause ??
      (isClaim ? "claim" : IMPORT_ERROR.test(message) ? "import" : "thrown");
    const { file, place: inFile } = origins.find((at) => at?.place) ?? {};
    // An error before its own code has begun is the same for every importer.
    if (!began && own < 0 && file && inFile) {
      return faultIn(test, file, inFile, forReport(withHint(message)), cause);
    }
    const { line, column } = origins[own]?.place ??
      placeWithoutFrame(message, test) ?? example;
    const callees = frames.slice(0, own < 0 ? undefined : own).filter((at, i) =>
      origins[i]
        ? origins[i].file
        : /file:|https?:/.test(at) && !at.includes(RUNNER)
    );
    const text = [withHint(message), ...callees.slice(0, 3)].join("\n");
    return { line, column, message: forReport(text), cause };
  }

  const accidents = thrown.map(placed);
  const finished = thrown.every(({ isClaim }) => isClaim);
  const printed = translate(raw);
  const wrong = claimFailures(program, claims, verdicts, finished)
    .map((failure) => ({
      ...failure,
      message: translate(withHint(failure.message)),
    }));
  const judgesOutput = finished && options.claims && example.output;
  const output = judgesOutput ? outputFailures(judgesOutput, printed) : [];
  return {
    failures: [...wrong, ...accidents, ...output],
    printed,
    duration,
    unchecked: unreachedClaims(program, claims, verdicts, finished),
    checked: new Set(verdicts.map(({ claim }) => claim)).size +
      (judgesOutput ? 1 : 0),
  };
}

/** Before any of its code runs, only its syntax or an import can fail. */
function placeWithoutFrame(
  message: string,
  { program, edges }: LinkedTest,
): Place | undefined {
  const { code, syntaxError } = program;
  if (syntaxError && message.includes("SyntaxError")) return syntaxError;
  const edge = edges.find(({ specifier, at }) =>
    at < code.length &&
    (message.includes(`"${specifier}"`) || message.includes(`'${specifier}'`))
  );
  return edge && placeOf(program, edge.at);
}

function withHint(message: string): string {
  // Deno puts the class of an error in a hook before its words a second time.
  return message.replace(/^(TypeError: )\1/, "$1").replace(
    /,? run again with the (--allow-[\w-]+) flag/,
    "\nExamples have no permissions: to grant this one, pass $1 to the runner",
  );
}

function describeStop(stop: Stop): Thrown & { cause?: Cause } {
  const atLimit = ["timeout", "output", "memory"].includes(stop.by);
  const cause = atLimit ? "limit" as const : undefined;
  const say = (message: string, stack = "") => ({ message, stack, cause });
  switch (stop.by) {
    case "timeout":
      return say(
        `Timed out: it did not finish within ${stop.limit} ms` +
          (stop.loading ? ", and its own code had not even started" : "") +
          "\nIs a loop endless, or a timer or server left running? " +
          "If it needs longer, add the flag timeout=… to its fence",
      );
    case "output":
      return say(
        `Stopped: its output is over the limit of ${OUTPUT_BYTES / 2 ** 20} MB`,
      );
    case "memory":
      return say(`It ran out of memory: the limit is ${HEAP_MB} MB of heap`);
    case "storage":
      return say("It could not be given storage of its own");
    case "exit":
      return say(
        `It ended the process with the exit code ${stop.code}: an example ` +
          "must run to its end, without Deno.exit or an exit code",
        stop.stack,
      );
  }
  const { thrown, stderr, signal } = stop;
  if (signal) {
    const guess = signal === "SIGKILL" ? ", perhaps for want of memory" : "";
    return say(`Its process was ended by ${signal}${guess}`);
  }
  const text = stderr.slice(Math.max(0, stderr.search(/^error: /m)));
  const said = withoutStacks(text).replace(/^error: /, "").trim();
  return thrown ?? say(said || "Deno stopped, and gave no reason", text);
}
