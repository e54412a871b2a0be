/**
 * Judges claims while an example runs. It reports and never throws, so the
 * example can neither catch a failure nor be stopped by one.
 */

import { deepEqual } from "./equal.ts";
import {
  asClaim,
  canonical,
  type Inspect,
  isAbbreviated,
  withoutStacks,
} from "./print.ts";
import { judgeThrown } from "./thrown.ts";

/**
 * The global that a host defines as `(specs) => createJudge(specs, host)`.
 * A second argument says whether the example continues another.
 */
export const JUDGE_FACTORY = "__scalinata";

/** A claim's text, or its error type and part of a message. */
export interface ClaimSpec {
  text: string;
  part?: string;
}

/** Why a claim did not hold. */
export interface Refutation {
  message: string;
  actual: string;
  /** The comment that would hold, without its `//`. */
  fix?: string;
}

/** News of one claim. A later verdict replaces an earlier one. */
export interface Verdict {
  claim: number;
  /** Absent while the claim has held each time. */
  refutation?: Refutation;
}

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
  differs(id: number): Case | undefined;
  threw(id: number, error: unknown, type: () => unknown): void;
  returned(id: number): void;
}

/** Makes the judge of one run of one example. */
export function createJudge(specs: ClaimSpec[], host: JudgeHost): Judge {
  const seen = new Map<number, { value: unknown; output?: string }>();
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

  function differs(id: number): Case | undefined {
    const { text } = specs[id];
    const { value, output } = seen.get(id)!;
    const isOutput = output !== undefined;
    const actual = output ?? show(value);
    const whole = isOutput || !isAbbreviated(actual);
    const reads = (claim: string) =>
      claim !== "" &&
      canonical(claim, isOutput) === canonical(actual, isOutput);
    if (whole && reads(text)) return void record(id);

    function refute(hint: string): void {
      const plain = !isOutput ||
        /^\S(.*\S)?$/.test(actual) && !isAbbreviated(actual);
      const fix = plain ? asClaim(actual) : reprint();
      const happened = isOutput ? "it printed" : "the value is";
      record(id, {
        message: (text === ""
          ? `This claim is empty, and ${happened} ${actual}`
          : `Claimed ${text}, but ${happened} ${actual}`) + hint,
        actual,
        fix: whole && !isPromise(value) ? `=> ${fix}` : undefined,
      });
    }

    /** Output that a comment cannot hold as it is. */
    function reprint(): string {
      return typeof value === "string"
        ? JSON.stringify(value)
        : asClaim(show(value));
    }

    const usual = isPromise(value)
      ? "\nIt is a promise: is an await missing?"
      : whole
      ? ""
      : "\nIt prints abbreviated, so claim it with an expression";
    if (isOutput && typeof value !== "string") {
      if (canonical(text) === canonical(show(value))) return void record(id);
    }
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
        const missing = error instanceof ReferenceError && !isOutput;
        refute(
          usual || (missing ? `\nAs an expression: ${error.message}` : ""),
        );
      },
    };
  }

  return {
    begin: () => host.begin(),
    see(id, value) {
      seen.set(id, { value });
      return value;
    },
    seePrinted: (id, console, method) => (...args) => {
      const output = withoutStacks(host.format(args));
      seen.set(id, { value: args.length === 1 ? args[0] : output, output });
      console[method](...args);
    },
    differs,
    threw: (id, error, type) =>
      record(id, judgeThrown(specs[id], error, type, show)),
    returned(id) {
      const value = seen.get(id)?.value;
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
