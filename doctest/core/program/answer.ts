/** Finds where an answer has changed its exercise, in place of solving it. */

import type { Comment, Node } from "@babel/types";
import {
  isStatement,
  parseModule,
  type Span,
  unwrap,
  walk,
} from "../parse/syntax.ts";
import { droppedClaims } from "./exercise.ts";
import { analyse, type Source } from "./program.ts";

/** A part of some code that decides whether it passes. */
interface Check {
  /** The same for two that differ only in layout. */
  key: string;
  text: string;
}

/** What some code is judged by. */
interface Checks {
  /** Each claim, with the statement that it is about. */
  claims: Check[];
  /** The comments that tell the compiler what to check. */
  directives: Check[];
  /** Its own top-level statements, but for imports. */
  statements: (Check & { isDefinition: boolean })[];
}

/**
 * What `answer` must put back or remove, each as a sentence. The solution
 * shows what the exercise is about: whatever else it is judged by must stay.
 */
export function unfairChanges(
  exercise: Source,
  solution: Source,
  answer: Source,
): string[] {
  const [given, solved, offered] = [exercise, solution, answer].map(checksOf);
  // Code that does not parse fails for that reason.
  if (!given || !solved || !offered) {
    return droppedClaims(exercise, answer).map(putBack("claim"));
  }
  const lost = (kept: Check[], part: keyof Checks) =>
    without(shared(given[part], kept), offered[part]).map(({ text }) => text);
  // What follows the solution's last change only tries the answer out.
  const lastChange = without(solved.statements, given.statements).at(-1);
  const trials = solved.statements
    .slice(solved.statements.indexOf(lastChange!) + 1)
    .filter(({ isDefinition }) => !isDefinition);
  const allowed = [
    ...given.directives,
    ...without(solved.directives, given.directives),
  ];
  const missing = [
    droppedClaims(exercise, answer).map(putBack("claim")),
    lost(solved.claims, "claims").map(putBack("claim")),
    lost(trials, "statements").map(putBack("statement")),
    lost(solved.directives, "directives").map(putBack("comment")),
  ];
  return [
    // A claim that is lost is in each of the later lists too.
    ...missing.find(({ length }) => length > 0) ?? [],
    ...without(offered.directives, allowed).map(({ text }) =>
      `Remove this comment, which changes what the compiler checks: ${text}`
    ),
  ];
}

function putBack(what: string): (text: string) => string {
  return (text) => `Put back this ${what} of the exercise: ${text}`;
}

/** `all`, less one check for each of `others`. */
function without<T extends Check>(all: T[], others: Check[]): T[] {
  const keys = others.map(({ key }) => key);
  return all.filter(({ key }) => {
    const i = keys.indexOf(key);
    if (i >= 0) keys.splice(i, 1);
    return i < 0;
  });
}

function shared(all: Check[], others: Check[]): Check[] {
  const alone = without(all, others);
  return all.filter((check) => !alone.includes(check));
}

function checksOf(source: Source): Checks | undefined {
  const { code, syntax, claims, ownStart } = analyse(source);
  const { file } = parseModule(code, syntax);
  if (!file) return;
  const paths = walk(file.program).filter(isStatement);
  /** A comment that claims something of the innermost statement at `at`. */
  const about = (comment: Span, kind: string, at: number): Check => {
    const { node, parent } = paths
      .findLast(({ node }) => node.start! <= at && at < node.end!) ??
      { node: file };
    const isTop = parent?.node === file.program;
    const start = Math.min(node.start!, comment.start);
    return {
      key: `${kind} ${isTop} ${shapeOf(node)}`,
      text: code.slice(start, Math.max(node.end!, comment.end)),
    };
  };
  const directives = file.comments!.filter((x) => directiveOf(x));
  const refusals = directives.filter((comment) =>
    comment.start! >= ownStart && directiveOf(comment) === "ts-expect-error"
  ).map(({ start, end }) => {
    const [gap] = /^(\s|\/\/.*)*/.exec(code.slice(end))!;
    return about({ start: start!, end: end! }, "refused", end! + gap.length);
  });
  return {
    claims: [
      ...claims.filter(({ start }) => start >= ownStart).flatMap((claim) =>
        claim.kind !== "type"
          ? about(claim, claim.kind, claim.statement.start)
          : claim.text
          ? about(claim, claim.kind, claim.name.start)
          : []
      ),
      ...refusals,
    ],
    directives: directives.map((comment) => ({
      key: directiveOf(comment)!,
      text: code.slice(comment.start, comment.end),
    })),
    statements: file.program.body
      .filter((x) => x.start! >= ownStart && x.type !== "ImportDeclaration")
      .map((node) => ({
        key: shapeOf(node),
        text: code.slice(node.start!, node.end!),
        isDefinition: isDefinition(node),
      })),
  };
}

/** What a comment tells the compiler or Twoslash, without the reason for it. */
function directiveOf({ type, value }: Comment): string | undefined {
  const isLine = type === "CommentLine";
  // The compiler reads only the last line of a block comment.
  const text = isLine
    ? value.replace(/^\/?\s*/, "")
    : value.replace(/^(.*\n)*\s*[/*]*\s*/, "");
  const isOther = isLine && /^( ?@\w+(:|\s*$)|\/\s*<reference)/.test(value);
  return /^@(ts-(nocheck|ignore|expect-error))/i.exec(text)?.[1] ??
    (isOther ? value.replace(/\s/g, "") : undefined);
}

/** Whether it declares a type or holds a function, which an answer may want to change. */
function isDefinition(statement: Node): boolean {
  return statement.type.endsWith("Declaration") &&
    walk(statement).some(({ node }) =>
      /Function|Class|Method|^TS\w+Declaration$/.test(node.type)
    );
}

/** A node's tree, without its layout, quotes and parentheses. */
function shapeOf(root: Node): string {
  return JSON.stringify(root, (key, value) => {
    if (/^(start|end|loc|extra)$/.test(key)) return undefined;
    if (typeof value === "bigint") return `${value}`;
    return value?.type ? unwrap(value) : value;
  });
}
