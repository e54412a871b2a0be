/** Turns the trace of a run into failures on the page. */

import { HEAP_MB, OUTPUT_BYTES } from "../limits.ts";
import type { Failure, Place } from "../parse/example.ts";
import { withoutStacks } from "../judge/print.ts";
import { claimFailures, outputFailures } from "../judge/outcome.ts";
import { placeOf } from "../rewrite/program.ts";
import type { Session } from "../session.ts";
import { inPageTerms, withoutGenerated } from "../wording.ts";
import type { Thrown } from "./host/frame.ts";
import type { Stop, Trace } from "./process.ts";
import type { Script } from "./script.ts";

/** What became of an example that was run. */
export interface Outcome {
  failures: Failure[];
  printed: string;
  duration: number;
}

const RUNNER = new URL("..", import.meta.url).href;
const FRAME = /^\s+at .*:(\d+):(\d+)\)?$/;

/** Judges what `script` did. */
export function explain(
  script: Script,
  { verdicts, errors, printed: raw, stop, duration }: Trace,
  { scratch, options }: Session,
): Outcome {
  const { job, module: { claims, origin } } = script;
  const { example, program, page } = job;

  function placed({ message, stack }: Thrown): Failure {
    const frames = stack.split("\n").filter((line) => FRAME.test(line));
    const own = frames.findIndex((at) => scratch.nameOf(at) === script.name);
    const [, line, column] = FRAME.exec(frames[own]) ?? [];
    const place = line
      ? origin({ line: Number(line), column: Number(column) })
      : placeWithoutFrame(message, stack, script) ?? example;
    const callees = frames.slice(0, own < 0 ? undefined : own).filter((at) =>
      /file:|https?:/.test(at) && !at.includes(RUNNER) && !scratch.isNamedIn(at)
    );
    const text = [withHint(message), ...callees.slice(0, 3)].join("\n");
    return {
      line: place.line,
      column: place.column,
      message: inPageTerms(text, job, scratch, origin),
    };
  }

  const accidents = [...errors, ...stop ? [describeStop(stop)] : []].map(
    placed,
  );
  const finished = accidents.length === 0;
  const printed = withoutGenerated(raw, page.name, scratch, origin);
  const wrong = claimFailures(program, claims, verdicts, finished)
    .map((failure) => ({
      ...failure,
      message: withoutGenerated(withHint(failure.message), page.name, scratch),
    }));
  const output = finished && options.claims !== false && example.output
    ? outputFailures(example.output, printed)
    : [];
  const failures = [...wrong, ...accidents, ...output];
  return { failures, printed, duration };
}

/** Before any of its code runs, only its syntax or an import can fail. */
function placeWithoutFrame(
  message: string,
  stack: string,
  { job: { program } }: Script,
): Place | undefined {
  const { code, imports, syntaxError } = program;
  if (syntaxError && message.includes("SyntaxError")) return syntaxError;
  const name = imports.find((name) =>
    /^\w/.test(name)
      ? message.includes(`"${name}"`) || message.includes(`'${name}'`)
      : (message + stack).includes(name.replace(/^[./]+/, "/"))
  );
  const at = Math.max(code.indexOf(`"${name}"`), code.indexOf(`'${name}'`));
  return name && at >= 0 ? placeOf(program, at) : undefined;
}

function withHint(message: string): string {
  return message.replace(
    /,? run again with the (--allow-[\w-]+) flag/,
    "\nExamples have no permissions: to grant this one, pass $1 to the runner",
  );
}

function describeStop(stop: Stop): Thrown {
  const say = (message: string, stack = "") => ({ message, stack });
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
  if (text.startsWith("error: Top-level await promise never resolved")) {
    return say("This await never ends: nothing will settle its promise", text);
  }
  const said = withoutStacks(text).replace(/^error: /, "").trim();
  return thrown ?? say(said || "Deno stopped, and gave no reason", text);
}
