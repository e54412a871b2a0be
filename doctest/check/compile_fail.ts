/** Decides whether a `compile_fail` example failed as it said it would. */

import type { Failure, Place } from "../parse/example.ts";

/** A diagnostic, placed on the page. */
export interface TypeFailure extends Failure {
  /** Absent for a syntax error. */
  code?: string;
  /** Whether it is in the example's own block. */
  own: boolean;
}

/** Codes that say a module, or a name imported from it, was not found. */
const UNRESOLVED = /^TS(1192|2305|2306|2307|2459|2613|2614|2724|2792|2882)$/;

/** Whether a diagnostic is about an import that leads nowhere. */
export function isUnresolved({ code = "" }: { code?: string }): boolean {
  return UNRESOLVED.test(code);
}

/** The compiler numbers the errors of its parser and grammar from 1000. */
function isSyntax({ code }: TypeFailure): boolean {
  return !code || /^TS1[01]\d\d$/.test(code);
}

/** The failures of an example at `fence` that wants the error `wanted`. */
export function judgeCompileFail(
  fence: Place,
  wanted: string | true,
  errors: TypeFailure[],
): Failure[] {
  const own = errors.filter((error) => error.own);
  // Once an import is lost, any other error may be only its echo.
  const accident = errors.find((error) =>
    error.code !== wanted && (isUnresolved(error) || !error.code)
  );
  const expected = own.some((error) =>
    wanted === true ? !isSyntax(error) : error.code === wanted
  );
  if (expected && !accident) return [];
  const claim = wanted === true
    ? "a type error"
    : `the compiler's error ${wanted}`;
  const first = accident ?? own[0] ?? errors[0];
  if (!first) {
    const { line, column } = fence;
    return [{ line, column, message: `Claimed ${claim}, but it compiles` }];
  }
  const why = !first.own
    ? "the error is not in this block"
    : isSyntax(first) || isUnresolved(first)
    ? "a syntax error or an unresolved import does not count"
    : "it gave another";
  const got = first === own[0] ? own : [first];
  return [{
    line: first.line,
    column: first.column,
    message: `Claimed ${claim}, but ${why}:\n` +
      got.map(({ message }) => message).join("\n"),
  }];
}
