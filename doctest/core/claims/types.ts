/**
 * Turns a compiler's answers into failures on the page. It loads no compiler,
 * so the runner and the browser judge alike.
 */

import { unknownName } from "../excuses/excuse.ts";
import { policyOf } from "../parse/policy.ts";
import type { TypeClaim } from "../parse/claim.ts";
import { type Cause, type Failure, isTyped } from "../parse/example.ts";
import { identifiersIn } from "../parse/names.ts";
import { placeOf, type Program, type Source } from "../program/program.ts";
import { compareIn, oneLine, typedFiles } from "../program/typed.ts";
import { otherCodeOf } from "./codes.ts";

/** A compiler's error, at an offset of a program's `typedFiles`. */
export interface Diagnostic {
  code: number;
  message: string;
  start: number;
  /** Whether it says that a library's type has no such member or option. */
  isLacking?: boolean;
  /** The guessed name which it shows to be something else. */
  misfit?: string;
}

/** A module, or a name imported from it, was not found. */
const UNRESOLVED = [
  1192,
  2305,
  2306,
  2307,
  2459,
  2613,
  2614,
  2724,
  2732,
  2792,
  2882,
];

/** A namespace has no type of that name. */
const NO_SUCH_EXPORT = 2694;

/** The errors for a missing check of `unknown` or of null that have no code of their own. */
const UNCHECKED_VALUE =
  /^Property .* on type 'unknown'\.$|\| (null|undefined)\b.*\n +Type '(null|undefined)' is not assignable.*$/;

/** Where the types of JSX are not installed, nothing gives a component its `key`. */
const UNTYPED_KEY = /^Type '\{.*\n +Property 'key' does not exist/;

/** Something is declared and never used. */
const UNUSED = [6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** An example is an ES module, whatever kind its project's files are. */
const NOT_A_MODULE = [1286, 1287, 1295, 1309, 1343, 1378, 1432, 1470, 2854];

/** The kind of an error. The compiler numbers those of its parser from 1000. */
export function causeOf(code: number): Cause {
  if (UNRESOLVED.includes(code)) return "import";
  return code < 1200 || isTypeInJavaScript(code) ? "syntax" : "type";
}

/** "… can only be used in TypeScript files." */
function isTypeInJavaScript(code: number): boolean {
  return code >= 8002 && code <= 8017 || code === 8037;
}

/** The errors of `diagnostics` that count against an example. */
export function countedErrors(
  example: Source,
  program: Program,
  diagnostics: Diagnostic[],
): Diagnostic[] {
  const { noErrors = [] } = program.directives;
  const expected = program.expectedErrors ?? [];
  const named = [...expected, ...noErrors === true ? [] : noErrors];
  return diagnostics.map((error) => {
    const isOpen = named.length > 0 && !named.includes(error.code);
    const other = isOpen && otherCodeOf(error, program);
    return other && named.includes(other) ? { ...error, code: other } : error;
  }).filter((error) => {
    const { code, start, message } = error;
    const unknown = unknownName(message);
    // The runner wrote the imports that follow the code.
    if (start >= program.code.length && code >= 1200) {
      // A `declare module` has an error of its own for a module that is not there.
      if (
        /^Cannot find module/.test(message) && isAugmented(message, program)
      ) return false;
      return causeOf(code) === "import" || !!unknown && !!program.declarations;
    }
    if (expected.includes(code) || error.misfit) return true;
    const isPartly = !!example.fragment ||
      !isTyped(
        example.borrows || example.files ? example.syntax : program.syntax,
      );
    if (
      isPartly && !program.expectedErrors && policyOf(example).checksJavaScript
    ) {
      const counts = error.isLacking || causeOf(code) === "import" ||
        code === NO_SUCH_EXPORT || unknown && example.mistakes ||
        causeOf(code) === "syntax" && !example.fragment && !example.overlooked;
      if (!counts) return false;
    } else if (isPartly) return causeOf(code) !== "type";
    const isExcused = example.excused?.includes(placeOf(program, start).line);
    if (
      isExcused && causeOf(code) === "type" && !(unknown && example.mistakes)
    ) return false;
    const isMinor = UNCHECKED_VALUE.test(message) || UNTYPED_KEY.test(message);
    if (example.overlooked && isMinor) return false;
    if (UNUSED.includes(code) && isClaimed(program, start)) return false;
    return noErrors !== true && !noErrors.includes(code) &&
      !example.overlooked?.includes(code) && !NOT_A_MODULE.includes(code);
  });
}

function isAugmented(message: string, { code }: Program): boolean {
  return [...code.matchAll(/\bdeclare module ["']([^"']+)/g)]
    .some(([, specifier]) => message.includes(`'${specifier}'`));
}

/** Whether a claim is about the declaration at `at`, or mentions its name. */
function isClaimed({ code, claims }: Program, at: number): boolean {
  const line = code.slice(at, code.indexOf("\n", at));
  // An import whose every name is unused is reported at its start.
  const names = identifiersIn(line).slice(
    0,
    /^import\b/.test(line) ? undefined : 1,
  );
  return claims.some((claim) =>
    claim.kind !== "type" && claim.statement.start <= at &&
      at < claim.statement.end ||
    identifiersIn(
      code.slice(claim.start, claim.end) + " " +
        (claim.kind === "type" ? nameOf(claim, code) : ""),
    ).some((word) => names.includes(word))
  );
}

/** The failures of an example, given all that the compiler said of it. */
export function judgeDiagnostics(
  example: Source,
  program: Program,
  diagnostics: Diagnostic[],
): Failure[] {
  const { line = 1, column = 1 } = example;
  const { ownStart, expectedErrors: expected } = program;
  const errors = countedErrors(example, program, diagnostics);
  const failureOf = (
    { code, message, start, misfit }: Diagnostic,
  ): Failure => ({
    ...start < program.code.length || code < 1200
      ? placeOf(program, Math.min(start, program.code.length - 1))
      : { line, column },
    message: `TS${code}: ${withMeant(message, example)}` +
      (start >= program.code.length && unknownName(message)
        ? "\nThe preamble in the settings uses it"
        : ""),
    cause: causeOf(code),
    ...misfit && { misfit },
  });
  if (!expected) return errors.map(failureOf);

  const own = errors.filter(({ start }) => start >= ownStart);
  const others = errors.filter(({ code }) => !expected.includes(code));
  // Once an import is lost, any other error may only follow from that.
  const accident = program.directives.errors
    ? others[0]
    : others.find(({ code }) => causeOf(code) === "import");
  const missing = expected.filter((code) => !own.some((e) => e.code === code));
  const real = own.filter(({ code }) =>
    causeOf(code) === "type" && !UNUSED.includes(code)
  );
  const holds = expected.length > 0 ? missing.length === 0 : real.length > 0;
  if (holds && !accident) return [];

  const claim = expected.length === 0
    ? "a type error"
    : `the compiler's error ${
      (missing.length ? missing : expected).map((code) => `TS${code}`).join(
        ", ",
      )
    }`;
  const first = accident ?? own[0] ?? errors[0];
  if (!first) {
    const message = `Claimed ${claim}, but it compiles`;
    return [{ line, column, message, cause: "claim" }];
  }
  const why = first.start < ownStart
    ? "the error is not in this block"
    : causeOf(first.code) !== "type"
    ? "a syntax error or an unresolved import does not count"
    : UNUSED.includes(first.code)
    ? "an unused name does not count"
    : "it gave another";
  const got = (first === own[0] ? own : [first]).map(failureOf);
  return [{
    ...got[0],
    message: `Claimed ${claim}, but ${why}:\n` +
      got.map(({ message }) => message).join("\n"),
    cause: "claim",
  }];
}

/** The compiler knows only the names that are in scope, and not all of the library's. */
function withMeant(message: string, { mistakes = {} }: Source): string {
  const name = unknownName(message) ?? "";
  const meant = Object.hasOwn(mistakes, name) && mistakes[name];
  return meant
    ? `Cannot find name '${name}'. Did you mean '${meant}'?`
    : message;
}

/** Asks for the type of the name at `at` in a program's file number `file`. */
export interface TypeQuery {
  program: Program;
  file: number;
  at: number;
  /** The text to take for that file, in place of its own. */
  text?: string;
}

/** The type as the compiler prints it, whole, and the errors of a query's `text`. */
export interface TypeAnswer {
  type: string;
  diagnostics: Diagnostic[];
}

/**
 * The `// ^?` claims that do not hold, for each program. A claim holds if it is
 * spelled as the compiler spells the type, or else is the identical type.
 */
export async function judgeTypeClaims(
  programs: Program[],
  ask: (queries: TypeQuery[]) => Promise<TypeAnswer[]>,
): Promise<Map<Program, Failure[]>> {
  const queries = programs.flatMap((program) =>
    program.claims.flatMap((claim) => {
      if (claim.kind !== "type" || !claim.text) return [];
      if (claim.start < program.ownStart) return [];
      const at = claim.name.start;
      const file = program.directives.files.filter((f) => f.start <= at).length;
      return [{ program, file, at, claim, wanted: claimedType(claim.text) }];
    })
  );
  const answers = await ask(queries);
  const doubtful = queries
    .map((query, i) => ({ ...query, actual: answers[i].type }))
    .filter(({ actual, wanted }) => spelling(actual) !== spelling(wanted));
  const comparisons = doubtful.flatMap((query) => {
    const { program, file, claim: { question, informal }, wanted } = query;
    if (!question) return [];
    const { text } = typedFiles(program)[file];
    const copy = compareIn(text, question, wanted, informal);
    return [{ ...copy, query, program, file, at: copy.answer }];
  });
  const compared = await ask(comparisons);

  const failures = new Map(programs.map((p) => [p, [] as Failure[]]));
  for (const query of doubtful) {
    const { program, claim, actual } = query;
    const i = comparisons.findIndex((each) => each.query === query);
    const error = compared[i]?.diagnostics.find(({ start }) =>
      comparisons[i].start <= start && start <= comparisons[i].end
    );
    if (compared[i]?.type === "true" && !error) continue;
    failures.get(program)!.push({
      ...placeOf(program, markOf(claim, program.code)),
      message: `Claimed the type ${claim.text}, but ` +
        `"${nameOf(claim, program.code)}" has the type ${actual}` +
        (error ? `\n${error.message}` : ""),
      cause: "claim",
    });
  }
  return failures;
}

/** Where the caret or the arrow of a claim stands. */
function markOf({ start, end }: TypeClaim, code: string): number {
  return start + code.slice(start, end).search(/[^\s/*]/);
}

function nameOf({ name }: TypeClaim, code: string): string {
  return code.slice(name.start, name.end);
}

/** The type in a claim, which may be written as an editor shows it on hover. */
function claimedType(text: string): string {
  const kind = String
    .raw`^(?:\((?:alias|property|parameter|method)\)\s+|(?:const|let|var|using|function)\s+)+`;
  const type = oneLine(text).replace(/;$/, "");
  const call = new RegExp(`${kind}[\\w$.]+(?:<.*?>\\.[\\w$]+)?([<(].*)`, "s");
  const named = new RegExp(`${kind}[^:(]+:\\s*(.*)`, "s");
  const signature = call.exec(type)?.[1];
  return named.exec(type)?.[1] ?? (signature && `{ ${signature} }`) ??
    /^type\s+[\w$]+\s*=\s*(.*)/s.exec(type)?.[1] ?? type;
}

function spelling(type: string): string {
  return type.replace(
    /("(?:[^"\\]|\\.)*"|`[^`]*`)|;?\s*(\})|\s+(?![\w$])|(?<![\w$])\s+/g,
    "$1$2",
  );
}
