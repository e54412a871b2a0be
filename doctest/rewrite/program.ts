/** Joins an example and those it continues into the module a reader would paste. */

import type { Node } from "@babel/types";
import type { Claim } from "../parse/claim.ts";
import {
  type Example,
  type Failure,
  isRun,
  isTyped,
  type Place,
  type Syntax,
} from "../parse/example.ts";
import { findMarks } from "../parse/marks.ts";
import { declaredNames } from "../parse/names.ts";
import { parseModule, type Problem, walk } from "../parse/syntax.ts";
import { importScope } from "./scope.ts";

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
}

/** The part of a program that takes no parsing. */
export type ProgramText = Pick<
  Program,
  "code" | "syntax" | "ownStart" | "rows"
>;

/** What `joinBlocks` needs of an example. */
export type Source =
  & Pick<Example, "code" | "syntax">
  & Partial<Pick<Example, "line" | "margins" | "flags" | "output" | "scope">>
  & { previous?: Source };

/** Puts the earlier blocks of a `continue` before the example's own. */
export function joinBlocks(example: Source): ProgramText {
  const blocks: Source[] = [];
  for (let at: Source | undefined = example; at; at = at.previous) {
    blocks.push(at);
  }
  const has = (part: string) => blocks.some((b) => b.syntax.includes(part));
  const syntax = `${has("t") ? "t" : "j"}s${has("x") ? "x" : ""}` as Syntax;
  const program: ProgramText = { code: "", syntax, ownStart: 0, rows: [] };
  const add = (text: string, line: number, margin: number) => {
    program.rows.push({ start: program.code.length, line, margin });
    program.code += `${text}\n`;
  };
  for (const { code, line = 0, margins, previous } of blocks.reverse()) {
    if (previous && wouldRunOn(previous.code, code)) add(";", line, 0);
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
  const tree = parseModule(code, syntax);
  const marks = claims ? findMarks(code, syntax, tree) : undefined;
  const place = ({ at, message }: Problem): Failure => ({
    ...placeOf(program, at),
    message,
  });
  const unchecked = (marks?.claims ?? []).flatMap((claim) => {
    const why = whyUnchecked(claim, example, ownStart);
    return why ? [{ at: claim.start, message: why }] : [];
  });
  const problems = [...marks?.problems ?? [], ...unchecked]
    .filter(({ at }) => at >= ownStart)
    .map(place);
  if (claims && example.output && !isRun(example.flags ?? {})) {
    const { line, column } = example.output;
    problems.push({ line, column, message: NOT_RUN });
  }
  const { directives = [], body = [] } = tree.file?.program ?? {};
  const declared = body.flatMap(declaredNames);
  const scope = importScope(example.scope, code, declared);
  return {
    ...program,
    claims: marks?.claims ?? [],
    problems,
    syntaxError: tree.error && { ...place(tree.error), fatal: !tree.file },
    firstStatement: (directives[0] ?? body[0])?.start ?? code.length,
    imports: [
      ...body.flatMap((statement) => importsOf(statement, code)),
      ...scope.specifiers,
    ],
    declared,
    scopeImports: scope.code,
  };
}

const NOT_RUN = "Nothing would check this claim, since the example is not " +
  "run: remove the claim, or the flag";

function whyUnchecked(
  claim: Claim,
  example: Source,
  ownStart: number,
): string | undefined {
  if (claim.kind === "type") {
    return claim.text && !isTyped(example.syntax)
      ? "Nothing would check this claim, since JavaScript is not type-checked"
      : undefined;
  }
  if (!isRun(example.flags ?? {})) return NOT_RUN;
  if (claim.statement.start < ownStart) {
    return "This claim follows nothing in its own block";
  }
}

function importsOf(statement: Node, code: string): string[] {
  const mayHoldOne = statement.type !== "ImportDeclaration" &&
    /import|export/.test(code.slice(statement.start!, statement.end!));
  const paths = mayHoldOne ? walk(statement) : [{ node: statement }];
  return paths.flatMap(({ node }) => {
    const source = node.type === "TSImportType"
      ? node.argument
      : "source" in node && node.source;
    return source && source.type === "StringLiteral" ? [source.value] : [];
  });
}
