/** Joins an example and those it continues into the module a reader would paste. */

import type { Node } from "@babel/types";
import type { Claim } from "../parse/claim.ts";
import {
  type Failure,
  isRun,
  isTyped,
  type Place,
  type Syntax,
} from "../parse/example.ts";
import { withoutNotation } from "../parse/notation.ts";
import { policyOf } from "../parse/policy.ts";
import { TYPE_IMPORT } from "../parse/preamble.ts";
import { parseModule, type Problem, type Span } from "../parse/syntax.ts";
import { marksOf } from "./claims.ts";
import { type Directives, readDirectives, withoutJson } from "./directives.ts";
import { filesOf, type Source } from "./files.ts";
import { renameRedeclared } from "./redeclare.ts";
import {
  augmentedModules,
  type Import,
  importsInComments,
  scan,
} from "./scan.ts";
import { importScope } from "./scope.ts";
import { unawaitedCalls } from "./unawaited.ts";

/** An example as a whole module, and what its code says. */
export interface Program {
  code: string;
  syntax: Syntax;
  /** Where the example's own code starts; before it are the earlier blocks. */
  ownStart: number;
  /** Where each of its lines stands on the page. */
  rows: { start: number; line: number; margin: number }[];
  /** Every block's claims. Those before `ownStart` are not judged again. */
  claims: Claim[];
  /** Claims that cannot be checked. */
  problems: Failure[];
  syntaxError?: Failure & { fatal: boolean };
  /** Where the first statement starts, past any pragma comments. */
  firstStatement: number;
  /** The specifiers that it imports. */
  imports: string[];
  /** The names that it declares at the top level. */
  declared: string[];
  /** Statements, on one line, that import what it uses from its `scope`. */
  scopeImports: string;
  /** The statement that loads the project's `setup` module, before all else. */
  setupImport: string;
  /** Statements for the compiler alone, from the preamble. */
  declarations: string;
  /** Each place that names one of its `imports`. */
  importSites: Import[];
  /** `declarations` is a block that could only stand in a `.d.ts` file. */
  format: "module" | "commonjs" | "declarations";
  /** Whether it needs `require` and its kin, which a module may also do. */
  usesCommonJs: boolean;
  directives: Directives;
  /** The errors that the compiler must give. An empty list asks for any. */
  expectedErrors?: number[];
  /** Whether it is executed, and not only checked. */
  runs: boolean;
  /** Whether it may await at its top level. */
  awaits: boolean;
  /** Top-level calls of its own async functions that nothing awaits. */
  unawaited: Span[];
}

/** The part of a program that takes no parsing. */
export type ProgramText = Pick<
  Program,
  "code" | "syntax" | "ownStart" | "rows"
>;

export type { Source };

/** Puts the earlier blocks of a `continue` before the example's own. */
export function joinBlocks(example: Source): ProgramText {
  const files = filesOf(example);
  const blocks = files.flat();
  const has = (part: string) => blocks.some((b) => b.syntax.includes(part));
  const syntax = `${has("t") ? "t" : "j"}s${has("x") ? "x" : ""}` as Syntax;
  const program: ProgramText = { code: "", syntax, ownStart: 0, rows: [] };
  const add = (text: string, line: number, margin: number) => {
    program.rows.push({ start: program.code.length, line, margin });
    program.code += `${text}\n`;
  };
  const codes = files.flatMap((file) => {
    const written = file.map(({ code, whole = code }) =>
      withoutNotation(whole, syntax)
    );
    return file.length > 1 ? renameRedeclared(written, syntax) : written;
  });
  for (const [n, { line = 0, margins, previous }] of blocks.entries()) {
    const code = codes[n];
    if (previous && wouldRunOn(previous.code, code)) add(";", line, 0);
    // A comment at the start of a block is not about what that borrows.
    if (previous?.isPart) ["", ""].forEach((blank) => add(blank, line, 0));
    program.ownStart = program.code.length;
    code.replace(/\n$/, "")
      .replace(/^#!/, previous ? "//" : "#!")
      .split("\n")
      .forEach((text, i) => add(text, line + 1 + i, margins?.[i] ?? 0));
  }
  return program;
}

/** Whether, for want of a semicolon, `next` would extend the last statement. */
function wouldRunOn(previous: string, next: string): boolean {
  const bare = (code: string) => code.replace(/(^|\s)\/\/.*/g, "").trim();
  return /^[([`+\-/<*]/.test(bare(next)) && !bare(previous).endsWith(";");
}

/** Where on the page an offset of the program stands. */
export function placeOf({ rows }: ProgramText, at: number): Place {
  const { start, line, margin } = rows.findLast((row) => row.start <= at)!;
  return { line, column: Math.max(1, at - start + margin + 1) };
}

/** The offset of a line and column of the program itself. */
export function offsetOf({ rows, code }: ProgramText, place: Place): number {
  const start = rows[place.line - 1]?.start ?? code.length;
  return Math.min(start + place.column - 1, code.length - 1);
}

/** Joins and parses an example. With `claims` off, comments are only prose. */
export function analyse(example: Source, claims = true): Program {
  const program = joinBlocks(example);
  const { code, syntax, ownStart } = program;
  const tree = parseModule(
    code.includes("@filename") ? withoutJson(code) : code,
    syntax,
  );
  const marks = claims ? marksOf(example, code, syntax, tree) : undefined;
  const place = ({ at, message }: Problem): Failure => ({
    ...placeOf(program, at),
    message,
  });
  const { file } = tree;
  const directives = readDirectives(code, file?.comments, ownStart);
  const { flags = {} } = example;
  const runs = isRun(flags) && !directives.errors;
  const unchecked = (marks?.claims ?? []).flatMap((claim) => {
    const why = whyUnchecked(claim, example, ownStart, runs);
    return why ? [{ at: claim.start, message: why }] : [];
  });
  const problems = [...marks?.problems ?? [], ...unchecked]
    .filter(({ at }) => at >= ownStart)
    .map(place);
  const { refusesUncheckedClaims } = policyOf(example);
  if (claims && example.output && !runs && refusesUncheckedClaims) {
    const { line, column } = example.output;
    problems.push({ line, column, message: NOT_RUN });
  }
  const { directives: prologue = [], body = [] } = file?.program ?? {};
  const { imports, declared, isModule, usesCommonJs } = scan(code, file);
  const { setup, declarations: own = "" } = example;
  const names = example.files ? {} : example.scope;
  const scope = importScope(names, code, declared, own, isTyped(syntax));
  const isCommonJs = usesCommonJs || /^c[jt]s$/.test(example.lang ?? "");
  const isScript = !isModule && !scope.code && directives.files.length === 0;
  const awaits = !!file?.program.extra?.topLevelAwait ||
    /^await using\b/m.test(code);
  const { compileFail } = flags;
  const format = body.some(declaresModule) && body.every(isAmbient)
    ? "declarations"
    : isScript && isCommonJs && !awaits
    ? "commonjs"
    : "module";
  const mentioned =
    !policyOf(example).checksJavaScript || format === "declarations"
      ? []
      : isTyped(syntax)
      ? augmentedModules(body)
      : importsInComments(file?.comments ?? []);
  // The compiler adds only to a module that something imports.
  const loads = isTyped(syntax) && format === "module" ? mentioned : [];
  const declarations = (own && scope.types + own) +
    loads.map(({ specifier }) => loading(specifier, format)).join("");
  const added = (specifier: string, kind: Import["kind"]) => ({
    specifier,
    kind,
    at: code.length,
  });
  const importSites = [
    ...imports,
    ...mentioned,
    ...scope.imports,
    ...own.match(TYPE_IMPORT)?.map((from) => added(from, "type")) ??
      [],
    ...setup
      ? [added(setup, format === "commonjs" ? "require" : "static")]
      : [],
  ];
  return {
    ...program,
    claims: marks?.claims ?? [],
    problems,
    syntaxError: tree.error &&
      { ...place(tree.error), cause: "syntax", fatal: !file },
    firstStatement: (prologue[0] ?? body[0])?.start ?? code.length,
    imports: [...new Set(importSites.map(({ specifier }) => specifier))],
    importSites,
    declared,
    scopeImports: scope.code,
    setupImport: setup ? loading(setup, format) : "",
    declarations,
    format,
    usesCommonJs: isCommonJs,
    directives,
    expectedErrors: directives.errors ??
      (compileFail === true
        ? []
        : compileFail
        ? [+compileFail.slice(2)]
        : undefined),
    runs: runs && isWorthRunning(example, marks?.claims ?? [], ownStart),
    awaits,
    unawaited: unawaitedCalls(body),
  };
}

function loading(specifier: string, format: Program["format"]): string {
  const quoted = JSON.stringify(specifier);
  return format === "commonjs" ? `require(${quoted});` : `import ${quoted};`;
}

/** One that assumes a name cannot pass, so it runs only to show a wrong value. */
function isWorthRunning(
  example: Source,
  claims: Claim[],
  ownStart: number,
): boolean {
  const { typesOnly, fragment, assumed = [], output, code } = example;
  if (typesOnly || fragment) return false;
  return assumed.length === 0 || !!output || code.includes("console.assert") ||
    claims.some(({ kind, start }) => kind !== "type" && start >= ownStart);
}

function declaresModule(node: Node): boolean {
  return node.type === "TSModuleDeclaration" &&
    node.id.type === "StringLiteral";
}

function isAmbient(node: Node): boolean {
  return "declare" in node && !!node.declare ||
    /^TS(Interface|TypeAlias)Declaration$/.test(node.type);
}

const NOT_RUN = "Nothing would check this claim, since the example is not " +
  "run: remove the claim, or the flag";

function whyUnchecked(
  claim: Claim,
  example: Source,
  ownStart: number,
  runs: boolean,
): string | undefined {
  if (claim.kind === "type") {
    return claim.text && !isTyped(example.syntax)
      ? "Nothing would check this claim, since JavaScript is not type-checked"
      : undefined;
  }
  if (!runs) {
    return policyOf(example).refusesUncheckedClaims ? NOT_RUN : undefined;
  }
  if (claim.statement.start < ownStart) {
    return "This claim follows nothing in its own block";
  }
}
