/**
 * The compiler remembers some failures with the type that had them, and is
 * silent when another module meets that type. So in a batch, one example's
 * error can hide another's.
 */

import type { Found, Unit } from "./batch.ts";
import type { Diagnostic } from "./diagnostics.ts";

/** A type that cannot be iterated, or is too deep or too large. */
const SAID_ONCE =
  /^TS(2321|2488|2489|2490|2504|2519|2547|2589|2590|2615|2767|2768|2799|2800|2859)$/;

const UNUSED_DIRECTIVE = /^TS2578$/;

/** Code that may swallow such an error, and leave no sign of it. */
export const SUPPRESSING = /@ts-(ignore|expect-error)/;

/** Whether a check that gave `diagnostics` may have misjudged a module. */
export function mayMislead(diagnostics: Diagnostic[]): boolean {
  return diagnostics.some(({ code = "" }) =>
    SAID_ONCE.test(code) || UNUSED_DIRECTIVE.test(code)
  );
}

/** The units whose diagnostics may be due to the others; never all of them. */
export function doubtful(units: Unit[], found: Found): Unit[] {
  const has = ({ name }: Unit, codes: RegExp) =>
    found.get(name)?.some(({ code }) => codes.test(code ?? ""));
  if (units.some((unit) => has(unit, SAID_ONCE))) {
    return units.filter((unit) => !has(unit, SAID_ONCE));
  }
  const unused = units.filter((unit) => has(unit, UNUSED_DIRECTIVE));
  return unused.length < units.length ? unused : [];
}
