/** Turns the trace of a run into failures on the page. */

import { HEAP_MB, OUTPUT_BYTES } from "../core/limits.ts";
import type { Cause, Failure, Place } from "../core/parse/example.ts";
import { placeOf } from "../core/program/program.ts";
import type { Stop, Thrown, Trace } from "../core/trace.ts";
import { type Asked, judgeRun, type Outcome } from "../core/verdict.ts";
import { faultIn } from "../project/imports/fault.ts";
import type { LinkedTest } from "../project/unit.ts";
import { hindranceOf } from "./hindrance.ts";
import type { Runnable } from "./modules/mod.ts";
import { translatorFor } from "./stacks.ts";
import { HOST_COPY, RUNNER } from "../runtimes/host_files.ts";
import { spellingsOf } from "../core/claims/spellings.ts";

/** What became of an example that was run. */
export interface Explained extends Outcome {
  printed: string;
  duration: number;
}

const FRAME = /^\s+at .*:\d+:\d+\)?$/;
const IMPORT_ERROR =
  /Cannot (import|find (module|package))|Module not found|npm (package|specifiers)|does not provide an export|not a dependency|Could not (resolve|find)/i;

/** Judges what an example did. One that could not be loaded has no trace. `samples` are its claims of values that vary. */
export async function explain(
  runnable: Runnable,
  trace: Trace | undefined,
  asked: Asked,
  samples: number[] = [],
): Promise<Explained> {
  const { test, instrumented: { claims }, failures } = runnable;
  if (!trace) return { failures, checked: 0, printed: "", duration: 0 };
  const { verdicts, errors, printed: raw, stop, duration, began } = trace;
  const { example } = test;
  const thrown = [...errors, ...stop ? [describeStop(stop)] : []];
  const { originIn, translate, forReport } = await translatorFor(runnable, [
    raw,
    ...thrown.flatMap(({ message, stack }) => [message, stack]),
    ...verdicts.map(({ refutation }) => refutation?.message ?? ""),
  ]);

  function placed(error: Thrown & { cause?: Cause }): Failure {
    const { isClaim, message, stack } = error;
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
        : /file:|https?:/.test(at) && !at.includes(RUNNER.href) &&
          !at.includes(HOST_COPY)
    );
    const text = [withHint(message), ...callees.slice(0, 3)].join("\n");
    return { line, column, message: forReport(text), cause };
  }

  const printed = translate(raw);
  const worded = verdicts.map(({ claim, refutation }) => ({
    claim,
    refutation: refutation &&
      { ...refutation, message: translate(withHint(refutation.message)) },
  }));
  const spellings = spellingsOf(raw, trace.respellings ?? []).map(translate);
  const run = {
    claims,
    verdicts: worded,
    printed,
    spellings,
    errors: thrown.map(placed),
    missing: trace.missing,
    refusals: trace.refusals,
    listedEnv: trace.listedEnv,
    hindered: hindranceOf(trace, test),
    samples,
  };
  return { ...judgeRun(test, run, asked), printed, duration };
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
  return message.replace(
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
    case "error":
      return stop.thrown;
    case "exit":
      return say(
        `It ended the process with the exit code ${stop.code}: an example ` +
          "must run to its end, without a call of exit or an exit code",
        stop.stack,
      );
  }
}
