/** Finds the claims in comments that were written for readers alone. */

import type { Node } from "@babel/types";
import type { Marks, ThrowsClaim, ValueClaim } from "../parse/claim.ts";
import { Comments, TYPE_MARK } from "../parse/comments.ts";
import type { Syntax } from "../parse/example.ts";
import { findMarks } from "../parse/marks.ts";
import { parseModule, type Path, type Tree } from "../parse/syntax.ts";
import { type Found, translate } from "./claim.ts";
import { isSetUp } from "./subject.ts";
import { type Note, readNote } from "./note.ts";
import { readWording } from "./wording.ts";

/** Lists the marks of `code`, in our own style or in another. */
export function findLooseMarks(
  code: string,
  syntax: Syntax,
  tree: Tree = parseModule(code, syntax),
): Marks {
  const { file } = tree;
  if (!file?.comments?.length) return { claims: [], cuts: [], problems: [] };
  const comments = new Comments(code, file);
  const strict = /\^\?|---cut/.test(code) && findMarks(code, syntax, tree);
  const { claims = [], cuts = [], problems = [] } = strict || {};
  const typed = claims.filter(({ kind }) => kind === "type");
  const unchecked = problems.map(({ at }) => at)
    .filter((at) => TYPE_MARK.test(code.slice(at + 2)));
  const found: (ValueClaim | ThrowsClaim)[] = [];
  const taken = new Set<Node>();

  function claimOf(note: Note, statements: Path[] | undefined): Found {
    const since = Math.max(0, ...found.map(({ statement }) => statement.end));
    return translate(note, statements, { comments, syntax, since });
  }

  /** The statement right below a note that stands alone on its lines. */
  function below({ span }: Note): Path[] | undefined {
    if (!/(^|\n)[ \t]*$/.test(code.slice(0, span.start))) return;
    const gap = /^[ \t]*\n[ \t]*/.exec(code.slice(span.end))?.[0];
    const path = gap && comments.statementAt(span.end + gap.length);
    return path ? [path] : undefined;
  }

  /** Whether a note above `path` is its result, and not a heading for more. */
  function isResultOf(note: Note, { node }: Path): boolean {
    const after = code.slice(node.end!);
    const next = /^[ \t]*(?:\n[ \t]*)?\/\/(.*)(\n?.*)/.exec(after);
    const hasOwn = next && readWording(next[1]).lead !== "" &&
        !/^\n[ \t]*[^\s/]/.test(next[2]) || /^[ \t]*\/[/*]/.test(after);
    const { wording } = note;
    return !hasOwn && !isSetUp(node) &&
      (wording.is === "throws" ? wording.isSaid : wording.sign !== "none") &&
      /^[ \t]*(\n[ \t]*(\n|\/\/|\}|$)|$)/.test(after) &&
      !(wording.is === "value" && wording.name);
  }

  for (let i = 0; i < comments.list.length; i++) {
    const { start } = comments.list[i];
    if (typed.some((claim) => claim.start <= start! && start! < claim.end)) {
      continue;
    }
    const note = readNote(comments, i);
    const isNamed = note.wording.is === "value" && !!note.wording.name;
    const next = below(note);
    let statements = comments.statementsBefore(i, isNamed ? Infinity : 1) ??
      // At the end of a block, an empty line may come before the result.
      (next || !note.wording.lead
        ? undefined
        : comments.statementsBefore(i, 2));
    const last = statements?.at(-1)?.node;
    const isSpoken = !!last && !isNamed && taken.has(last);
    if (next && !isNamed && (!last || isSpoken || isSetUp(last))) {
      if (isResultOf(note, next[0])) statements = next;
      else if (!note.isOurs) statements = undefined;
    }
    if (statements && !isNamed && taken.has(statements.at(-1)!.node)) {
      statements = undefined;
    }
    const claim = claimOf(note, statements);
    if (claim === undefined) continue;
    i += note.count - 1;
    if (claim === "vague") unchecked.push(note.span.start);
    else {
      found.push(claim);
      if (!isNamed) taken.add(statements!.at(-1)!.node);
      if (claim.kind === "value" && STATES_MORE.test(claim.remark ?? "")) {
        unchecked.push(note.span.start);
      }
    }
  }
  // Inner statements come first, as they do when each claim follows its own.
  found.sort((a, b) => a.statement.end - b.statement.end);
  return { claims: [...found, ...typed], cuts, problems: [], unchecked };
}

/** A remark such as `, b = 2` states a value of its own. */
const STATES_MORE = /^[,;] [\w$]+(?: is | ?[=:] ?)[-\d"'[{]/;
