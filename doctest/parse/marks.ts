/** Finds the claims and cuts among the comments of some code. */

import type { Comment, Node } from "@babel/types";
import type { Claim, Marks } from "./claim.ts";
import type { Syntax } from "./example.ts";
import { bracketBalance } from "./printed.ts";
import { throwsClaim, valueClaim } from "./statement_claims.ts";
import {
  isStatement,
  parseModule,
  type Path,
  spanOf,
  type Tree,
  walk,
} from "./syntax.ts";
import { typeClaim } from "./type_claims.ts";

const VALUE = /^\s*=>(.*)/;
const THROWS = /^\s*throws(?:\s*$|\s+(\p{Lu}[\p{ID_Continue}$.]*)(.*))/u;
const TYPE = /^\s*\^\?(.*)/;
const CUT = /^\s*---cut---\s*$/;

/** Lists the marks of `code`. Code that does not parse has none. */
export function findMarks(
  code: string,
  syntax: Syntax,
  { file }: Tree = parseModule(code, syntax),
): Marks {
  const marks: Marks = { claims: [], cuts: [], problems: [] };
  const comments = file?.comments ?? [];
  if (!file || !comments.some(isMark)) return marks;
  const paths = walk(file.program);
  const ending = Map.groupBy(
    paths.filter(isStatement),
    ({ node }) => visibleEnd(node, code),
  );
  const taken = new Set<Path[]>();

  /** The statements that end right before comment `i`, outermost first. */
  function statementsBefore(i: number): Path[] {
    let lines = 0;
    for (;; i--) {
      const { start } = spanOf(comments[i]);
      let end = start;
      while (end > 0 && /\s/.test(code[end - 1])) end--;
      lines += code.slice(end, start).split("\n").length - 1;
      const statements = ending.get(end);
      if (lines > 1) return [];
      if (statements) {
        if (taken.has(statements)) return [];
        taken.add(statements);
        return statements;
      }
      if (comments[i - 1]?.end !== end) return [];
      if (TYPE.test(comments[i - 1].value)) lines--;
    }
  }

  for (let i = 0; i < comments.length; i++) {
    if (!isMark(comments[i])) continue;
    const { value } = comments[i];
    const span = spanOf(comments[i]);
    const throws = THROWS.exec(value);
    if (CUT.test(value)) {
      marks.cuts.push(span);
      continue;
    }
    let claim: Claim | string;
    if (throws) {
      const [, type = "", rest = ""] = throws;
      claim = throwsClaim(span, type, rest.trim(), statementsBefore(i));
    } else {
      const isType = TYPE.test(value);
      const statements = isType ? [] : statementsBefore(i);
      const lines = runOn(code, comments, i, isType ? TYPE : VALUE);
      i += lines.length - 1;
      span.end = comments[i].end!;
      const text = lines.join("\n").trim();
      claim = isType
        ? typeClaim(span, text, code, paths)
        : valueClaim(span, text, syntax, statements);
    }
    if (typeof claim !== "string") marks.claims.push(claim);
    else marks.problems.push({ at: span.start, message: claim });
  }
  return marks;
}

/** In code without semicolons, the one that opens a line ends the one above. */
function visibleEnd(node: Node, code: string): number {
  const { end } = spanOf(node);
  const last = node.type === "ExpressionStatement"
    ? node.expression
    : node.type === "VariableDeclaration" && node.declarations.at(-1);
  return last && code.slice(last.end!, end).includes("\n") ? last.end! : end;
}

function isMark({ type, value }: Comment): boolean {
  return type === "CommentLine" &&
    [VALUE, THROWS, TYPE, CUT].some((mark) => mark.test(value));
}

/** The lines of the claim at comment `i`: more than one while a bracket is open. */
function runOn(
  code: string,
  comments: Comment[],
  i: number,
  mark: RegExp,
): string[] {
  const lines = [mark.exec(comments[i].value)![1]];
  for (let open = bracketBalance(lines[0]); open > 0;) {
    const next = comments[++i];
    const goesOn = next?.type === "CommentLine" && !isMark(next) &&
      /^\n[ \t]*$/.test(code.slice(comments[i - 1].end, next.start));
    if (!goesOn) return lines.slice(0, 1);
    lines.push(next.value.replace(/^ /, ""));
    open += bracketBalance(next.value);
  }
  return lines;
}
