/** The plain data that describes an example's claims. */

import type { Problem, Span } from "./syntax.ts";

/** `// => text`. Its span is the comment, or the run of comments. */
export interface ValueClaim extends Span {
  kind: "value";
  text: string;
  /** The text as an expression, if it is one. */
  expression?: string;
  statement: Span;
  /** Whether the statement declares something, so no block may enclose it. */
  declares: boolean;
  subject:
    | { is: "variable"; name: string }
    | { is: "expression"; span: Span }
    | { is: "printed"; callee: Span; method: string };
}

/** `// throws Type: part`. */
export interface ThrowsClaim extends Span {
  kind: "throws";
  /** Empty when the author left it for `--update`. */
  type: string;
  part: string;
  statement: Span;
  /** Where the statement starts, once past an `export`. */
  bodyStart: number;
  /** The statement's expression, if that is all it is. */
  expression?: Span;
}

/** How to ask the compiler about a name: put a probe between two texts. */
export interface Question {
  /** The span to replace, which is empty for an insertion. */
  span: Span;
  before: string;
  after: string;
  /** The name's type, as it can be written between the two. */
  type: string;
}

/** `// ^? Type`. With no text it claims nothing. */
export interface TypeClaim extends Span {
  kind: "type";
  text: string;
  /** The name above the caret. */
  name: Span;
  /** Absent when there is no text. */
  question?: Question;
}

/** A comment that the runner checks. */
export type Claim = ValueClaim | ThrowsClaim | TypeClaim;

/** All that the comments of some code say. */
export interface Marks {
  claims: Claim[];
  /** The `// ---cut---` comments. */
  cuts: Span[];
  /** Comments that would be claims, but cannot be checked. */
  problems: Problem[];
}
