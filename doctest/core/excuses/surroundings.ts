/** Tells an error in a run that comes of where it ran from one of the example's own. */

import { NEVER_REACHED } from "../claims/outcome.ts";
import type { Failure } from "../parse/example.ts";
import { runtimeWith } from "../parse/globals.ts";
import { placeOf, type Program } from "../program/program.ts";
import {
  ABSENT,
  type Excuse,
  lacking,
  NEEDS_BUILD,
  ONLY_DECLARED,
  REFUSED,
  refused,
  type Situation,
} from "./excuse.ts";

/** The failure of a claim about an error, when another one came first. */
export const THREW_ANOTHER = /^Claimed that it throws [^]*, but it threw/;

const NOT_DEFINED =
  /ReferenceError: (?:(\S+) is not defined|Can't find variable: (\S+))/;

const EXIT = /^It ended the process .*(\n\s+at )?/;

const NOT_INSTALLED = /^Cannot import "([^"]+)": \S+ is not installed/;

/** How a name is written that a bundler replaces: `__DEV__`, `VERSION`. */
const BUILD_CONSTANT = /^[_A-Z][_A-Z\d]+$|^__\w+__$/;

/** A file that a build makes, or syntax that it takes out, such as JSX in a `.js` file. */
const NOT_BUILT =
  /Cannot import "[./]+\/(dist|build|out)\/.*no such file|^SyntaxError: This experimental syntax/;

/** These work only in a process that their own command has started. */
const RUNNERS =
  /^(vitest|ava|mocha|bun:test|@jest\/globals|@playwright\/test)(\/|$)/;

const PEER_MISSING =
  /(?:Could not|Cannot) find (?:package|module) '([^'.][^']*)'[^]*node_modules/;

const AT_RUN_TIME =
  /\/\/(?!.*\b(no|not|never) (fail|error|throw|crash)).*\b(fails?|error|throws?|crash(es)?) at run-?time/i;

const RELATIVE_URL =
  /TypeError: (Invalid URL: '|Failed to parse URL from )[./]/;

/** A library's own words for a part of the browser that it did not find. */
const ASKS_FOR_BROWSER =
  /^.*(\b(localStorage|sessionStorage|indexedDB)\b|`(window|document)`|\bbrowser\b)/;

/** Such as `bun:sqlite`, or a native addon. */
const OTHER_RUNTIME =
  /Unsupported scheme "\w+" for module|Received protocol '\w+:'|\bbindings\.\w+ \(/;

const NOT_SERVED = /SyntaxError: .*Unexpected end of JSON input/;

const NO_ELEMENT = /TypeError: Cannot (read|set) properties of null/;

const NOT_CALLABLE = /^TypeError: ([\w$]+)[\w$.]* is not a function/;

/** `const db = {} as Database` gives a name its type, as `declare` does. */
const STAND_IN = /\bconst ([\w$]+) = \{\} as /g;

/** The error came from inside a package: the framework that the hook is for. */
const OUTSIDE_COMPONENT = /\n\s+at .*node_modules/;

/** What the run lacked, if that is why it failed. */
export function forSurroundings(
  { message, cause, line, fault }: Failure,
  { example, program, absent, packages = [] }: Situation,
): Excuse | undefined {
  const text = textAt(line, program);
  // A plugin is named after its library, and adds members to that one's types.
  const isPlugin = (specifier: string) =>
    !/^[./]/.test(specifier) &&
    packages.some((name) => specifier.split(/[@/-]/).includes(name));
  // `parse(my-args)` has one placeholder, which the compiler takes for a subtraction.
  if (message.startsWith("TS2345: Argument of type 'number'")) {
    const words = /\b([a-z]+)-([a-z]+)[,)]/.exec(text)?.slice(1);
    if (words?.every((word) => example.assumed?.includes(word))) {
      return lacking(words[0], example);
    }
  }
  const plugin = message.startsWith("TS2339") && absent?.find(isPlugin);
  if (plugin) return { reason: ABSENT, module: plugin };
  if (fault && NOT_BUILT.test(message)) {
    return { reason: NEEDS_BUILD };
  }
  if (cause !== "thrown" && cause !== "import") return;
  if (REFUSED.test(message)) return refused(message);
  const name = NOT_DEFINED.exec(message)?.slice(1).find(Boolean);
  if (name && BUILD_CONSTANT.test(name) && !program.code.includes(name)) {
    return { reason: `the library needs ${name}, which its build defines` };
  }
  if (name && runtimeWith(name)) return lacking(name, example);
  const isOwn = name && (name === "React" || program.code.includes(name));
  if (isOwn && example.mistakes && !Object.hasOwn(example.mistakes, name)) {
    return lacking(name, example);
  }
  // A request takes the page's address for its base, which `new URL` does not.
  if (
    RELATIVE_URL.test(message) && !/\bnew URL\(/.test(text)
  ) {
    return { reason: "it needs a browser" };
  }
  if (OTHER_RUNTIME.test(message)) {
    return { reason: "it needs another runtime" };
  }
  if (ASKS_FOR_BROWSER.test(message) && /\n\s+at /.test(message)) {
    return { reason: "it needs a browser" };
  }
  if (NOT_SERVED.test(message) && /fetch\(["'`][./]/.test(program.code)) {
    return { reason: "it needs its server" };
  }
  if (NO_ELEMENT.test(message) && findsOthersElement(program.code)) {
    return { reason: "it needs its HTML" };
  }
  const callee = NOT_CALLABLE.exec(message)?.[1];
  if ([...program.code.matchAll(STAND_IN)].some(([, one]) => one === callee)) {
    return { reason: ONLY_DECLARED };
  }
  // Only a whole program, with its list of arguments, says what a command is to accept.
  const isWhole = text.includes("[") &&
    !program.scopeImports && !example.borrows;
  const exit = EXIT.exec(message);
  const isCallees = exit && (exit[1] || !/\.exit(Code)?\b/.test(program.code));
  if (isCallees && !isWhole) {
    return { reason: "it needs arguments on a command line" };
  }
  // A library may leave a package for its users to install.
  const module = (fault ? NOT_INSTALLED : PEER_MISSING).exec(message)?.[1];
  if (module) return { reason: ABSENT, module };
  if (/\bspawn \S+ ENOENT/.test(message)) {
    return { reason: "it needs a program that is not installed" };
  }
  if (cause === "thrown" && program.imports.some((one) => RUNNERS.test(one))) {
    return { reason: "it needs its test runner" };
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
    /(\.listen|\bserve)\(/.test(text) &&
    /\n\s+at /.test(message)
  ) {
    return { reason: "it starts a server" };
  }
  const isHook = /\buse[A-Z]\w*[(<]/.test(text);
  if (isHook && OUTSIDE_COMPONENT.test(message)) {
    return { reason: "it needs a component around it" };
  }
}

/**
 * Whether a refusal, which may have been caught, kept an example from doing
 * what it shows. `wentWrong` if anything failed after it.
 */
export function isHindrance(
  message: string,
  { code }: Program,
  wentWrong: boolean,
): boolean {
  const kind = REFUSED.exec(message)?.[1];
  // Runtimes and libraries ask about the system, and mostly do without the answer.
  const isOptional = kind === "sys" ||
    kind === "env" && !code.includes("Deno.env");
  const mayHaveMet = wentWrong && /\bcatch\b|["']error["']/.test(code);
  return (!isOptional || mayHaveMet && kind === "sys") &&
    !/NotCapable|PermissionDenied/.test(code);
}

/** Whether a claim may have failed only for what its example lacks. */
export function isConsequence(
  { message, line }: Failure,
  program: Program,
): boolean {
  const caught = program.code.search(/\bcatch\b/);
  return NOT_DEFINED.test(message) || REFUSED.test(message) ||
    message === NEVER_REACHED ||
    THREW_ANOTHER.test(message) ||
    caught >= 0 &&
      (caught < program.ownStart || line >= placeOf(program, caught).line);
}

function textAt(line: number, { rows, code }: Program): string {
  const row = rows.findLastIndex((one) => one.line === line);
  return row < 0 ? "" : code.slice(rows[row].start, rows[row + 1]?.start);
}

/** Whether it looks an element up by a name that it says nowhere else. */
function findsOthersElement(code: string): boolean {
  const lookUp =
    /document\.(?:getElementById|querySelector)\b.*?\(["'`]\W*([\w-]+)/g;
  const texts = code.replace(lookUp, '"').match(/(["'`]).*?\1/gs) ?? [];
  return [...code.matchAll(lookUp)]
    .some(([, name]) => !texts.some((text) => text.includes(name)));
}
