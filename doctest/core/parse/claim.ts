/** The plain data that describes an example's claims. */

import type { Problem, Span } from "./syntax.ts";

/** How a claim is worded, where that is not the plain `// =>` or `// throws`. */
export interface Wording {
  /** What stands before the value or the error's type, such as `Returns: `. */
  lead?: string;
  /** What follows it, and is not claimed. */
  remark?: string;
  /** Whether it is a block comment. */
  block?: boolean;
  /** Whether it is spelt as a person would, and not as Deno prints. */
  informal?: boolean;
  /** Whether it may stand in code that does not run. */
  optional?: boolean;
  /** Whether it was read loosely, in a function that other code is to call. */
  isInCallback?: boolean;
  /** Whether it could be about another statement, so that `--update` leaves it. */
  ambiguous?: boolean;
}

/** `// => text`. Its span is the comment, or the run of comments. */
export interface ValueClaim extends Span, Wording {
  kind: "value";
  text: string;
  /** The text as an expression, if it is one. */
  expression?: string;
  /** By their text, the parts of the value that are expressions. */
  parts?: [text: string, expression: string][];
  /** Whether its statement may print later, so that silence refutes nothing. */
  tentative?: boolean;
  /** Offsets from which what is printed, up to the claim, may also meet it. */
  listens?: number[];
  statement: Span;
  /** Whether the statement declares something, so no block may enclose it. */
  declares: boolean;
  subject:
    | { is: "variable"; name: string }
    | { is: "expression"; span: Span; awaited?: boolean }
    | { is: "output" }
    | { is: "printed"; callee: Span; method: string };
}

/** `// throws Type: part`. */
export interface ThrowsClaim extends Span, Wording {
  kind: "throws";
  /** Empty when left for `--update`, or when an informal claim names none. */
  type: string;
  part: string;
  statement: Span;
  /** Where the statement starts, once past an `export`. */
  bodyStart: number;
  /** The statement's expression, if that is all it is. */
  expression?: Span;
  /** Whether that expression is a promise, which must reject. */
  awaited?: boolean;
  /** Whether the error goes on to the example's own `catch`. */
  rethrows?: boolean;
  /** Whether the comment only allows for an error, and does not promise one. */
  tentative?: boolean;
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

/** `// ^? Type`, or `// => Type` under an alias. With no text it claims nothing. */
export interface TypeClaim extends Span, Pick<Wording, "informal"> {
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
  /** Comments that would be claims, but cannot be checked. */
  problems: Problem[];
  /** Where comments seem to state a result, but none that can be compared. */
  unchecked?: number[];
}
