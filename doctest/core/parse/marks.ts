/** Finds the claims among the comments of some code. */

import type { Path, Tree } from "./syntax.ts";
import type { Claim, Marks } from "./claim.ts";
import { Comments, TYPE_MARK } from "./comments.ts";
import type { Syntax } from "./example.ts";
import { subjectOf, throwsClaim, valueClaim } from "./statement_claims.ts";
import { parseModule, spanOf } from "./syntax.ts";
import { aliasClaim, typeClaim } from "./type_claims.ts";

const VALUE = /^\s*=>(.*)/;
const THROWS = /^\s*throws(?:\s*$|\s+(\p{Lu}[\p{ID_Continue}$.]*)(.*))/u;
const CUT = /^\s*---cut(?:-before|-after|-start|-end)?---\s*$/;

const PRIMITIVE =
  /^(string|number|boolean|bigint|symbol|object|undefined|null|void|never|unknown|any|true|false|\d+n?)$/;

/** The start of something that is code or data, and not a sentence. */
const DATA =
  /^\s*(?:["'`[{+]|-?\d[\d._]*n?\s*(?:,|$)|[,|&?:*] ?["'`[{\d]|\.\w)/;

/** Lists the marks of `code`. Code that does not parse has none. */
export function findMarks(
  code: string,
  syntax: Syntax,
  { file }: Tree = parseModule(code, syntax),
): Marks {
  const marks: Marks = { claims: [], problems: [] };
  const isMarked = (i: number) =>
    list[i].type === "CommentLine" && isMark(list[i].value);
  const list = file?.comments ?? [];
  if (!file || !list.some((_, i) => isMarked(i))) return marks;
  const comments = new Comments(code, file);
  const taken = new Set<Path[]>();

  /** A statement has one claim at most. */
  function take(i: number): Path[] {
    const statements = comments.statementsBefore(i);
    if (!statements || taken.has(statements)) return [];
    taken.add(statements);
    return statements;
  }

  for (let i = 0; i < list.length; i++) {
    if (!isMarked(i)) continue;
    const { value } = list[i];
    const span = spanOf(list[i]);
    if (CUT.test(value)) continue;
    const whole = (first: string, goesOn: typeof messageGoesOn) => {
      const lines = comments.runOn(i, first, isMark, goesOn);
      i += lines.length - 1;
      span.end = list[i].end!;
      return lines.join("\n").trim();
    };
    const [typed, throws] = [TYPE_MARK.exec(value), THROWS.exec(value)];
    let claim: Claim | string;
    if (typed) {
      const text = whole(typed[1], typeGoesOn);
      claim = typeClaim(span, text, code, comments.paths);
    } else if (throws) {
      const statements = take(i);
      const rest = whole(throws[2] ?? "", messageGoesOn);
      claim = throwsClaim(span, throws[1] ?? "", rest, statements);
    } else {
      const statements = take(i);
      const text = whole(VALUE.exec(value)![1], valueGoesOn(statements.at(-1)));
      claim = aliasClaim(span, text, statements) ??
        valueClaim(span, text, syntax, statements);
    }
    if (typeof claim !== "string") marks.claims.push(claim);
    else marks.problems.push({ at: span.start, message: claim });
  }
  return marks;
}

/** Whether the text of a line comment is one of our marks. */
export function isMark(text: string): boolean {
  return [VALUE, THROWS, TYPE_MARK, CUT].some((mark) => mark.test(text));
}

/** Indented under the line above, and not an aside in parentheses. */
function hangs(next: string): boolean {
  return /^(?: {2,}|\s*\t)[^\s(]/.test(next);
}

/** Whether the comment `next` goes on with the `: message` of a throws claim. */
export function messageGoesOn(rest: string, next: string): boolean {
  return rest.startsWith(":") && (rest === ":" || hangs(next));
}

/** Says whether the comment `next` goes on with the value of a statement. */
export function valueGoesOn(
  statement: Path | undefined,
): (text: string, next: string) => boolean {
  if (statement?.node.type === "TSTypeAliasDeclaration") return typeGoesOn;
  const prints = statement && subjectOf(statement.node)?.is === "printed";
  return (text, next) => {
    if (text === "") return hangs(next) || DATA.test(next);
    if (/["'`]\s*\+$/.test(text) || /^\s*\+ ["'`\d]/.test(next)) return true;
    // After a whole value, words are a remark. After text, they are more text.
    const isText = prints && !DATA.test(text) &&
      !/^(true|false|null|undefined|NaN)$|[\]}]$/.test(text);
    return hangs(next) && (isText || DATA.test(next));
  };
}

function typeGoesOn(text: string, next: string): boolean {
  if (text === "") return startsType(next);
  return /([|&:?<,]|=>|\bextends)$/.test(text) ||
    /^\s*([|&?:]|extends) /.test(next) ||
    // Angle brackets are still open.
    text.split("<").length > text.split(/(?<!=)>/).length;
}

/** Under an empty `^?`, a type is the claim, and words are a remark. */
function startsType(comment: string): boolean {
  const text = comment.trim();
  if (/^(?:(?:const|let|var|type|function) [\w$]+ ?[:=<(]|[|&] )/.test(text)) {
    return true;
  }
  if (/^[\w$.]*[<[{]$|^\($/.test(text)) return true;
  if (/^[\w$]+\.?$/.test(text)) return hangs(comment) || PRIMITIVE.test(text);
  return !parseModule(`type T = ${text}`, "ts").error;
}
