/** The plain data that the parse stage hands on. */

import type { RuntimeName } from "./runtimes.ts";

/** A place in a page. Both numbers start at 1. */
export interface Place {
  line: number;
  column: number;
}

/** What `--update` would write: whole lines, or the end of a comment. */
export interface Fix {
  /** A `block` is a comment that starts with a slash and a star. */
  kind: "comment" | "block" | "output";
  /** The comment's start, or the output's opening fence. */
  from: Place;
  /** The comment's last line, or the output's closing fence. */
  toLine: number;
  /** The new text, with the claim's style and remark, without delimiters. */
  text: string;
}

/** Something wrong, and where on the page. */
export interface Failure extends Place {
  message: string;
  /** The two sides of a claim that did not hold. */
  sides?: { claimed: string; actual: string };
  fix?: Fix;
  /** What kind of thing went wrong. Absent when it is how the page is written. */
  cause?: Cause;
  /**
   * The place of a fault in a file that the example imports. A report gives
   * such a fault once, however many examples it stops.
   */
  fault?: Place & { file: string };
  /** The guessed name which this error shows to be something else. */
  misfit?: string;
}

/** A claim that is false, a compiler's error, an import, or an error in the run. */
export type Cause = "claim" | "syntax" | "type" | "import" | "thrown" | "limit";

/** By local name, what an example may use without importing it. */
export type Scope = Record<string, {
  /** The specifier, as a file beside the page would write it. */
  from: string;
  /** The export's name, `default`, or `*` for the whole module. */
  imported: string;
  isType?: boolean;
  /** The line of the earlier block whose import this is. */
  line?: number;
}>;

/** The name that stands in a fragment for what it leaves out. */
export const FILLER = "$__";

/** The words after a fence's language that are ours. */
export interface Flags {
  ignore?: true;
  noRun?: true;
  /** The code that the compiler must give, or `true` for any. */
  compileFail?: string | true;
  continue?: true;
  timeout?: number;
  /** The only runtimes that it is for. */
  runtime?: readonly RuntimeName[];
  exercise?: true;
  solution?: true;
}

/** The grammar of an example, and the ending of a file that would hold it. */
export type Syntax = "ts" | "tsx" | "js" | "jsx";

/** An `output` fence. */
export interface Output extends Place {
  endLine: number;
  text: string;
  /** Whether its lines may come in any order. */
  unordered?: true;
  /** Whether `...` in it stands for any text. */
  ellipsis?: true;
}

/** A fenced block that the runner answers for. */
export interface Example extends Place {
  /** The nearest heading above, or the name that a JSDoc comment documents. */
  heading: string;
  /** The fence's language, in lower case. */
  lang: string;
  syntax: Syntax;
  flags: Flags;
  /** The block's content, as CommonMark gives it. */
  code: string;
  /** For each line of `code`, how many characters precede it on the page. */
  margins: number[];
  output?: Output;
  /** The example that this one continues. */
  previous?: Example;
  /** For a solution, the exercise before it. Otherwise its flag means nothing. */
  exercise?: Example;
  /** Whether it is an exercise with a solution, and so must not pass. */
  mustFail?: true;
  scope?: Scope;
  /** Whether `previous` is only what it needs of earlier blocks, and no `continue`. */
  borrows?: true;
  /** Whether it is such a copy, with the other statements blanked out. */
  isPart?: true;
  /** The file that its fence says it is. */
  file?: string;
  /** Whether other blocks name that file without importing it, as a program to start. */
  isStarted?: true;
  /** The blocks that it imports, each by the path from its page that leads there. */
  files?: { name: string; block: Example }[];
  /** Statements for the compiler alone, which give some of its names their types. */
  declarations?: string;
  /** The globals without which it is only type-checked. */
  needs?: string[];
  /** The values that it leaves to its reader, so that it is only type-checked. */
  assumed?: string[];
  /** The names in its scope that may as well be its reader's own. */
  guessed?: string[];
  /** For some of the assumed, the library's export of the same name with a capital. */
  likelyTypes?: Scope;
  /**
   * The unknown names that fail it, each with the name that was meant, or with
   * "". Where this is present, any other unknown name is an assumed one.
   */
  mistakes?: Record<string, string>;
  /** Why it is no program, and so is only type-checked. */
  fragment?: string;
  /** The code of a fragment, filled in on the same lines so that it parses. */
  whole?: string;
  /** Whether a comment in it stands for members or arguments. */
  hasElision?: true;
  /** The start of what its page says after it, where an error may be quoted. */
  afterword?: string;
  /** The functions that earlier blocks call with no arguments, for their effect. */
  switches?: string[];
  /** The specifier of the module that runs before it. */
  setup?: string;
  /** Whether the settings say that it is only to be type-checked. */
  typesOnly?: true;
  /** Why it is neither checked nor run, though it has no `ignore`. */
  skipReason?: string;
  /** Whether it was written for readers alone, and so is read with `--loose`. */
  loose?: true;
  /** The compiler's error codes that do not count against it. */
  overlooked?: number[];
  /** The lines of the page on which a type error does not count. */
  excused?: number[];
  /** The `file=` of an empty fence, as it is written. */
  includes?: string;
  /** That file, once its text is the example's `code`. */
  included?: { path: string; name: string; firstLine: number };
  /** What is wrong with the fence itself. */
  problems: Failure[];
}

/** What looks like an example or a stated value, and is not checked. */
export interface Unchecked extends Place {
  kind: "example" | "claim";
}

/** All that one file holds for the runner. */
export interface Parsed {
  examples: Example[];
  /** Blocks that look like examples or claims, but are none. */
  warnings: Failure[];
  /** `output` fences that follow no example and so claim nothing. */
  strays: Failure[];
}

/** Whether code of this syntax has types to check. */
export function isTyped(syntax: Syntax): boolean {
  return syntax === "ts" || syntax === "tsx";
}

/** Whether an example with these flags is executed. */
export function isRun(flags: Flags): boolean {
  return !flags.ignore && !flags.noRun && !flags.compileFail;
}

/** Splits text at the line ends that CommonMark knows. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
