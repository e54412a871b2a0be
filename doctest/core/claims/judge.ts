/**
 * Judges claims while an example runs. It reports and never throws, so the
 * example can neither catch a failure nor be stopped by one.
 */

import { deepEqual } from "./equal.ts";
import { Listener } from "./listener.ts";
import { logged } from "./logged.ts";
import { type Inspect, withoutStacks } from "./print.ts";
import type { ClaimSpec, Refutation, Verdict } from "./spec.ts";
import { judgeThrown } from "./thrown.ts";
import { type Observed, readsAs, refuteValue } from "./value.ts";

export type { ClaimSpec, Refutation, Verdict };

/**
 * The global that a host defines as `(specs) => createJudge(specs, host)`.
 * A second argument says whether the example continues another.
 */
export const JUDGE_FACTORY = "__scalinata";

const HIDDEN = "The two hold private state, which cannot be compared: " +
  "claim something public";

/** What the judge needs from the place where it runs. */
export interface JudgeHost {
  inspect: Inspect;
  /** What `console.log` prints for these arguments. */
  format(args: unknown[]): string;
  report(verdict: Verdict): void;
  /** The earlier blocks of a `continue` are over: forget what they printed. */
  begin(): void;
}

/** A value that does not print as claimed, and may yet equal an expression. */
export interface Case {
  compare(expected: unknown): void;
  refute(error?: unknown): void;
}

/** What instrumented code calls. */
export interface Judge {
  begin(): void;
  see<T>(id: number, value: T): T;
  seePrinted(
    id: number,
    console: Console,
    method: "log",
  ): (...args: unknown[]) => void;
  /** From now until claim `id` is judged, what is printed may meet it. */
  listen(id: number, console: Console): void;
  differs(id: number, parts?: [string, () => unknown][]): Case | undefined;
  threw(id: number, error: unknown, type: () => unknown): void;
  returned(id: number, type: () => unknown): void;
}

/** Makes the judge of one run of one example. */
export function createJudge(specs: ClaimSpec[], host: JudgeHost): Judge {
  const seen = new Map<number, Observed["seen"]>();
  const listener = new Listener((args) => logged(args, host.format, show));
  const verdicts = new Map<number, Verdict>();

  function show(value: unknown): string {
    try {
      return withoutStacks(host.inspect(value));
    } catch {
      return "[Inspection interrupted]";
    }
  }

  function record(claim: number, refutation?: Refutation): void {
    const earlier = verdicts.get(claim);
    if (earlier) {
      const first = earlier.refutation;
      // A claim that is reached with different results has no one fix.
      if (first ? !first.fix || first.fix === refutation?.fix : !refutation) {
        return;
      }
      refutation = { ...(first ?? refutation!), fix: undefined };
    }
    verdicts.set(claim, { claim, refutation });
    host.report({ claim, refutation });
  }

  function differs(
    id: number,
    parts?: [string, () => unknown][],
  ): Case | undefined {
    const spec = specs[id];
    const { informal } = spec;
    const observed = { seen: seen.get(id), heard: listener.stop(id) };
    const how = { show, parts: new Map(parts), informal };
    if (readsAs(spec, observed, how)) return void record(id);
    // It may print later, unless it has given a value that the claim is about.
    const hasValue = !/undefined|function/.test(typeof observed.seen?.value);
    if (spec.tentative && !hasValue && observed.heard.flat().length === 0) {
      return;
    }
    const refute = (hint = "") =>
      record(id, refuteValue(spec, observed, how, hint));
    return {
      compare(expected) {
        const equal = observed.seen &&
          deepEqual(observed.seen.value, expected, show);
        if (equal === true) record(id);
        else refute(equal === "hidden" ? HIDDEN : "");
      },
      refute(error) {
        const isMissing = error instanceof ReferenceError &&
          !observed.seen?.call && !informal;
        refute(isMissing ? `As an expression: ${error.message}` : "");
      },
    };
  }

  function threw(id: number, error: unknown, type: () => unknown): void {
    record(id, judgeThrown(specs[id], error, type, show));
  }

  return {
    begin: () => host.begin(),
    see(id, value) {
      seen.set(id, { value });
      return value;
    },
    seePrinted: (id, console, method) => (...args) => {
      const call = logged(args, host.format, show);
      const isValue = args.length === 1 && typeof args[0] !== "string";
      seen.set(id, { value: isValue ? args[0] : call.text, call });
      console[method](...args);
    },
    listen: (id, console) => listener.start(id, console),
    differs,
    threw,
    returned(id, type) {
      const value = seen.get(id)?.value;
      const { tentative, informal, lead } = specs[id];
      if (tentative) return;
      // `// TypeError: …` does not say whether the error is thrown or given.
      if (informal && value instanceof Error && !/thr[oe]w|rais/i.test(lead!)) {
        return threw(id, value, type);
      }
      // The missing await is the failure; the rejection would only repeat it.
      if (value instanceof Promise) value.catch(() => {});
      record(id, {
        message: `Claimed that it throws ${specs[id].text || "something"}, ` +
          "but nothing was thrown" +
          (value instanceof Promise
            ? "\nIt gave a promise: is an await missing?"
            : ""),
        actual: "nothing was thrown",
      });
    },
  };
}
