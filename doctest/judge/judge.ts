/**
 * Judges claims while an example runs. It reports and never throws, so the
 * example can neither catch a failure nor be stopped by one.
 */

import { hasDots } from "../parse/shape.ts";
import { deepEqual } from "./equal.ts";
import { fixFor } from "./fix.ts";
import { DATE } from "./informal.ts";
import { type Logged, logged, wasLogged, wereLogged } from "./logged.ts";
import { type Matcher, matches } from "./match.ts";
import {
  canonical,
  type Inspect,
  isAbbreviated,
  withoutStacks,
} from "./print.ts";
import type { ClaimSpec, Refutation, Verdict } from "./spec.ts";
import { judgeThrown } from "./thrown.ts";

export type { ClaimSpec, Refutation, Verdict };

/**
 * The global that a host defines as `(specs) => createJudge(specs, host)`.
 * A second argument says whether the example continues another.
 */
export const JUDGE_FACTORY = "__scalinata";

const PRINTERS = ["log", "info", "debug", "warn", "error"] as const;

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
  const seen = new Map<number, { value: unknown; call?: Logged }>();
  const listeners = new Map<number, { heard: Logged[][]; stop(): void }>();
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

  function listen(id: number, console: Console): void {
    if (listeners.has(id)) return void listeners.get(id)!.heard.push([]);
    const heard: Logged[][] = [[]];
    const before = PRINTERS.map((name) => [name, console[name]] as const);
    for (const [name, print] of before) {
      console[name] = (...args: unknown[]) => {
        const call = logged(args, host.format, show);
        for (const calls of heard) calls.push(call);
        print.apply(console, args);
      };
    }
    const stop = () => Object.assign(console, Object.fromEntries(before));
    listeners.set(id, { heard, stop });
  }

  /** For each time that `listen` was called, what has been printed since. */
  function stopListening(id: number): Logged[][] {
    const listener = listeners.get(id);
    listeners.delete(id);
    listener?.stop();
    return listener?.heard ?? [];
  }

  function differs(
    id: number,
    parts?: [string, () => unknown][],
  ): Case | undefined {
    const spec = specs[id];
    const { text, informal, remark } = spec;
    const heard = stopListening(id);
    const { value: given, call } = seen.get(id) ?? {};
    const how: Matcher = { show, parts: new Map(parts), informal };
    const printed = call ? "" : show(given);
    const holds = (claim: string) =>
      claim !== "" && (
        heard.some((calls) => wereLogged(claim, calls, how)) ||
        (call
          ? wasLogged(claim, call, how)
          : informal || hasDots(claim)
          ? matches(claim, given, how)
          : canonical(claim) === canonical(printed) && !isAbbreviated(printed))
      );
    // What looks like a remark may be the rest of some text.
    if (holds(text) || informal && remark && holds(text + remark)) {
      return void record(id);
    }

    const calls = heard.at(-1) ?? [];
    const isIndirect = !seen.has(id) ||
      calls.length > 0 && !call &&
        (given === undefined || /log|print|output/i.test(spec.lead ?? ""));
    const output = isIndirect
      ? calls.map((one) => one.text).join("\n")
      : call?.text;
    const value = isIndirect ? output : given;
    const isDated = informal && given instanceof Date && DATE.test(text);
    const actual = output ?? (isDated ? String(given).slice(0, 24) : printed);
    const whole = typeof value === "string" || !isAbbreviated(actual);

    function refute(hint: string): void {
      const happened = output === undefined
        ? `the value is ${actual}`
        : `it printed ${actual || "nothing"}`;
      record(id, {
        message: (text === ""
          ? `This claim is empty, and ${happened}`
          : `Claimed ${text}, but ${happened}`) + hint,
        actual,
        fix: whole && !isPromise(value) && !(isIndirect && calls.length !== 1)
          ? fixFor(spec, value, output, show)
          : undefined,
      });
    }

    const usual = isPromise(value)
      ? "\nIt is a promise: is an await missing?"
      : whole
      ? ""
      : "\nIt prints abbreviated, so claim it with an expression";
    return {
      compare(expected) {
        const equal = deepEqual(value, expected, show);
        if (equal === true) return record(id);
        refute(
          equal === "hidden" && !isPromise(value)
            ? "\nThe two hold private state, which cannot be compared: " +
              "claim something public"
            : usual,
        );
      },
      refute(error) {
        const missing = error instanceof ReferenceError &&
          output === undefined && !informal;
        refute(
          usual || (missing ? `\nAs an expression: ${error.message}` : ""),
        );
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
    listen,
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
          (isPromise(value) ? "\nIt gave a promise: is an await missing?" : ""),
        actual: "nothing was thrown",
      });
    },
  };
}

function isPromise(value: unknown): boolean {
  return value instanceof Promise;
}
