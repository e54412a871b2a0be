/** Tells a comment from a string that looks like one, in any language. */

import type { Syntax } from "./example.ts";
import { parseModule } from "./syntax.ts";

/** Where the comment that holds an offset starts, if one does. */
export type CommentAt = (offset: number) => number | undefined;

/** What opens a comment in one language or another. */
export const OPENER = String.raw`\{?/\*+|//+|<!--|#+|--|;+|%+`;

/** A string, which may go on in the next line, or else the start of a comment. */
const STRING_OR_OPENER = new RegExp(
  String.raw`"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'|(?<!\S)(${OPENER})|(/[/*])`,
  "g",
);

/** Asks the parser about JavaScript that parses, and otherwise goes by the line. */
export function commentFinder(code: string, syntax?: Syntax): CommentAt {
  const comments = syntax && parseModule(code, syntax).file?.comments;
  if (comments) {
    return (at) =>
      comments.find(({ start, end }) => start! <= at && at < end!)?.start;
  }
  return (at) => {
    const start = code.slice(0, at).lastIndexOf("\n") + 1;
    const [line] = /.*/.exec(code.slice(start))!;
    const opener = [...line.matchAll(STRING_OR_OPENER)]
      .find(([, spaced, slashes]) => spaced ?? slashes);
    return opener && start + opener.index <= at
      ? start + opener.index
      : undefined;
  };
}
