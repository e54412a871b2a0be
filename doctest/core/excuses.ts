/**
 * Tells what is wrong with an example from what it only lacks: a name, a
 * package, a runtime, a permission, or a sound block to build on.
 */

import { type Failure, FILLER, isRun } from "./parse/example.ts";
import { runtimeWith } from "./parse/globals.ts";
import { policyOf } from "./parse/policy.ts";
import { NEVER_REACHED } from "./claims/outcome.ts";
import { placeOf, type Program, type Source } from "./program/program.ts";

/** Why an example is only type-checked. */
export interface Excuse {
  reason: string;
  /** The name that it takes for granted. */
  name?: string;
  /** The module that it imports, and that is not there. */
  module?: string;
}

/** An example, and what only the project's files can say of it. */
export interface Situation {
  example: Source;
  program: Program;
  /** Its imports that lead nowhere, and are for its reader to supply. */
  absent?: string[];
}

/** The compiler's words for a name that nothing declares. */
const UNKNOWN_NAME =
  /^(?:TS\d+: )?(?:Cannot find (?:name|namespace)|No value exists in scope for the shorthand property) '([^']+)'/;

const NOT_DEFINED =
  /ReferenceError: (?:(\S+) is not defined|Can't find variable: (\S+))/;
const REFUSED =
  /Requires (\w+) (?:access|permission)|Access to this API has been restricted/;
const ABSENT = "it imports a file or a package that is not there";
const EXIT_IN_CALLEE = /^It ended the process .*\n\s+at /;
const NOT_INSTALLED = /^Cannot import "([^"]+)": \S+ is not installed/;
const PEER_MISSING =
  /(?:Could not|Cannot) find (?:package|module) '([^'.][^']*)'[^]*node_modules/;
/** An error of its own code, and not of a function that it calls. */
const NO_SUCH_PART = /^TypeError: Cannot (read|set) properties of undefined.*$/;
const AT_RUN_TIME =
  /\/\/(?!.*\b(no|not|never) (fail|error|throw|crash)).*\b(fails?|error|throws?|crash(es)?) at run-?time/i;
const RELATIVE_URL =
  /TypeError: (Invalid URL: '|Failed to parse URL from )[./]/;

/** The name that one of the compiler's messages says is unknown. */
export function unknownName(message: string): string | undefined {
  return UNKNOWN_NAME.exec(message)?.[1];
}

/** The excuse of an example that uses `name`, and has no value for it. */
export function lacking(
  name: string,
  { assumed = [], needs = [] }: Source,
): Excuse {
  const runtime = !assumed.includes(name) && runtimeWith(name);
  if (runtime) return { reason: `it needs ${runtime}` };
  if (name === FILLER) return { reason: "it has a gap (...)" };
  return needs.includes(name)
    ? { reason: "it uses a name that is only declared" }
    : { reason: "it assumes a name", name };
}

/** The excuse of an example that was refused something, by the runtime's message. */
export function refused(message: string): Excuse {
  const kind = REFUSED.exec(message)?.[1];
  return { reason: `it needs ${kind ? `--allow-${kind}` : "a permission"}` };
}

/** Whether a refusal, which may have been caught, kept an example from doing what it shows. */
export function isHindrance(message: string, { code }: Program): boolean {
  const kind = REFUSED.exec(message)?.[1];
  // Runtimes and libraries ask about the system, and do without the answer.
  const isOptional = kind === "sys" ||
    kind === "env" && !code.includes("Deno.env");
  return !isOptional && !/NotCapable|PermissionDenied/.test(code);
}

/** The excuse of an example that takes something from a block that is not sound. */
export const UNSOUND_BASIS: Excuse = {
  reason: "it builds on a block that failed or was not run",
};

/** The excuses that an example has before anything is done with it. */
export function plainExcuses({ example, absent = [] }: Situation): Excuse[] {
  const { typesOnly, fragment, assumed = [], flags = {} } = example;
  return [
    ...typesOnly && isRun(flags) ? [{ reason: "running is turned off" }] : [],
    ...fragment ? [{ reason: fragment }] : [],
    ...assumed.map((name) => lacking(name, example)),
    ...absent.map((module) => ({
      reason: ABSENT,
      module,
    })),
  ];
}

/** Why a failure of the check or of the run does not count, if it does not. */
export function excuseFor(
  failure: Failure,
  situation: Situation,
): Excuse | undefined {
  const { example, program, absent = [] } = situation;
  const { message, cause } = failure;
  if (program.expectedErrors || cause === "claim") return;
  const quotes = (text: string) =>
    ["'", '"'].some((q) => message.includes(q + text + q));
  if (cause === "import" && absent.some(quotes)) {
    return plainExcuses(situation).at(-1);
  }
  // `string` in `pad(string, width)` is a placeholder, though it is a type too.
  const type = /^TS2693: '(.+?)'/.exec(message)?.[1];
  if (type && example.assumed?.includes(type)) return lacking(type, example);
  const name = unknownName(message);
  if (name && example.mistakes && !Object.hasOwn(example.mistakes, name)) {
    // A slip in the preamble's own types is for the project to mend.
    if (failure.line !== example.line || name === FILLER) {
      return lacking(name, example);
    }
  }
  const excuse = policyOf(example).excusesSurroundings &&
    forSurroundings(failure, situation);
  if (excuse) return excuse;
  if (isBorrowed(failure, situation)) return UNSOUND_BASIS;
  const isOfEarlierImport = cause === "import" &&
    failure.line === example.line &&
    Object.values(example.scope ?? {})
      .some(({ line, from, imported }) =>
        line && (quotes(from) || quotes(imported))
      );
  if (isOfEarlierImport) return UNSOUND_BASIS;
  // The reader may have meant another variable than the last of its name.
  if (example.borrows && cause === "thrown" && NO_SUCH_PART.test(message)) {
    return {
      reason: "it does not fit the earlier block that declares its names",
    };
  }
  if (example.hasElision && (cause === "thrown" || isIncomplete(message))) {
    return { reason: "a comment stands for part of it" };
  }
}

function forSurroundings(
  { message, cause, line, fault }: Failure,
  { example, program }: Situation,
): Excuse | undefined {
  if (cause !== "thrown" && cause !== "import") return;
  if (REFUSED.test(message)) return refused(message);
  const name = NOT_DEFINED.exec(message)?.slice(1).find(Boolean);
  if (name && runtimeWith(name)) return lacking(name, example);
  const isOwn = name && (name === "React" || program.code.includes(name));
  if (isOwn && example.mistakes && !Object.hasOwn(example.mistakes, name)) {
    return lacking(name, example);
  }
  if (RELATIVE_URL.test(message) && /(?<![.\w])fetch\(/.test(program.code)) {
    return { reason: "it needs a browser" };
  }
  // A command that is given no arguments of the example's own reads the process's.
  if (EXIT_IN_CALLEE.test(message) && !/["'`]/.test(textAt(line, program))) {
    return { reason: "it needs arguments on a command line" };
  }
  // A library may leave a package for its users to install.
  const module = (fault ? NOT_INSTALLED : PEER_MISSING).exec(message)?.[1];
  if (module) return { reason: ABSENT, module };
  if (/\bspawn \S+ ENOENT/.test(message)) {
    return { reason: "it needs a program that is not installed" };
  }
  if (cause === "thrown" && example.isStarted) {
    return { reason: "it is a program that another block starts" };
  }
  const isAnnounced = example.excused?.includes(line) ||
    AT_RUN_TIME.test(program.code) ||
    textAt(line - 1, program).includes("@ts-expect-error");
  if (cause === "thrown" && isAnnounced && !name) {
    return { reason: "it shows an error on purpose" };
  }
  // How to listen differs from one runtime to the next, and takes a permission on each.
  if (
    /(\.listen|\bserve)\(/.test(textAt(line, program)) &&
    /\n\s+at /.test(message)
  ) {
    return { reason: "it starts a server" };
  }
  const isHook = /\buse[A-Z]\w*[(<]/.test(textAt(line, program));
  if (isHook && OUTSIDE_COMPONENT.test(message)) {
    return { reason: "it needs a component around it" };
  }
}

/** The error came from inside a package: the framework that the hook is for. */
const OUTSIDE_COMPONENT = /\n\s+at .*node_modules/;

function textAt(line: number, { rows, code }: Program): string {
  const row = rows.findLastIndex((one) => one.line === line);
  return row < 0 ? "" : code.slice(rows[row].start, rows[row + 1]?.start);
}

/** Whether a failure lies in what an example takes from another block. */
function isBorrowed(
  { line }: Failure,
  { example, program }: Situation,
): boolean {
  if (!example.borrows && !example.files || line === example.line) return false;
  return !program.rows.some((row) =>
    row.line === line && row.start >= program.ownStart
  );
}

/** Whether it is a type error in a borrowed line, for which the block that has it answers. */
export function isEarlierTypeError(
  failure: Failure,
  situation: Situation,
): boolean {
  return failure.cause === "type" && !unknownName(failure.message) &&
    isBorrowed(failure, situation);
}

/** Whether a claim may have failed only for what its example lacks. */
export function isConsequence(
  { message, line }: Failure,
  program: Program,
): boolean {
  const caught = program.code.search(/\bcatch\b/);
  return NOT_DEFINED.test(message) || REFUSED.test(message) ||
    message === NEVER_REACHED ||
    /^Claimed that it throws [^]*, but it threw/.test(message) ||
    caught >= 0 &&
      (caught < program.ownStart || line >= placeOf(program, caught).line);
}

/** The lines of the page that an example takes from other blocks. */
export function borrowedLines({ example, program }: Situation): number[] {
  if (!example.borrows && !example.files) return [];
  const { rows, code, ownStart } = program;
  return rows.filter(({ start }, i) =>
    start < ownStart && code.slice(start, start + 2) !== ";\n" &&
    code.slice(start, rows[i + 1].start).trim() !== ""
  ).map(({ line }) => line);
}

/** Whether the compiler says that there is too little: members, or arguments. */
function isIncomplete(message: string): boolean {
  return /^TS(2339|2420|2554|2555):|^TS\d+: [^]*\bis missing\b/.test(message);
}
