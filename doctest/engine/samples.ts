/**
 * Finds out whether a stated value that did not hold is one that varies. The
 * example is tried twice more, out of sight and with no power to change
 * anything, with chance and the clock at opposite ends. A trial can only leave
 * a claim unchecked: it cannot make one hold.
 */

import type { Refutation } from "../core/claims/spec.ts";
import type { Trace } from "../core/trace.ts";

/** Has `Math.random` start near `end`, and the clock be `ahead` by some milliseconds. */
function skewed(end: 0 | 1, ahead: number): string {
  // Real chance takes over in time, so that a search for a new value ends.
  return `{ const { random } = Math; let draws = 0;
    Math.random = () => ++draws > 500 ? random() : Math.abs(${end} - draws * 7.77e-5 / 3);
    const Real = globalThis.Date; const real = Real.now;
    Real.now = () => real() + ${ahead};
    globalThis.Date = new Proxy(Real, {
      construct: (_, args, target) => Reflect.construct(Real, args.length ? args : [Real.now()], target),
      apply: () => String(new Real(Real.now())),
    }); }`.replaceAll("\n", "");
}

/** Long enough to change every field of a date, from the year to the millisecond. */
const LEAP = (((400 * 24 + 7) * 60 + 13) * 60 + 17) * 1000 + 123;

/** The code that starts each of the two trials. */
export const TRIALS: string[] = [skewed(0, -LEAP * 10), skewed(1, LEAP)];

/** The claims that `trace` refutes, and that could be about a value that varies. */
export function suspectsOf(trace: Trace): number[] {
  const claims = new Set(trace.verdicts.map(({ claim }) => claim));
  return [...claims].filter((claim) => verdictOn(claim, trace)?.wrongParts);
}

/** Those of them that are wrong only in parts that the `trials` show to vary. */
export function samplesOf(trace: Trace, trials: Trace[]): number[] {
  if (trials.length < TRIALS.length) return [];
  return suspectsOf(trace).filter((claim) => {
    if (
      !trials.every(({ verdicts }) =>
        verdicts.some((one) => one.claim === claim)
      )
    ) return false;
    const [own, first, second] = [trace, ...trials]
      .map((one) => verdictOn(claim, one)?.wrongParts ?? []);
    // The page's modules may be in another state than a trial's, so only trials show a change.
    return JSON.stringify(first) !== JSON.stringify(second) &&
      !own.some((part) => first.includes(part) && second.includes(part));
  });
}

function verdictOn(claim: number, { verdicts }: Trace): Refutation | undefined {
  return verdicts.findLast((verdict) => verdict.claim === claim)?.refutation;
}
