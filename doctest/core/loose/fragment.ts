/** Tells a block that is not meant to run from one that has a mistake. */

import type { Node } from "@babel/types";
import type { Example } from "../parse/example.ts";
import { maskLiterals } from "../parse/printed.ts";
import { parseShape } from "../parse/shape.ts";
import { closest, type Path, type Tree, walk } from "../parse/syntax.ts";
import { COMMENT, withGapsFilled } from "./elision.ts";
import { type Fragment, PART, surrounded, VALUE } from "./enclose.ts";
import { isEntry, isSignature, SIGNATURE } from "./signature.ts";

/** A command or its flags, an error as it is printed, or its stack trace. */
const TERMINAL =
  /^\s*(--?[a-z]|\$ \w|np[mx] |(Uncaught )?\w*Error: )|\n\s+at .*:\d+:\d+\)? *\n/;

/** `// $ brew --hot` gives the arguments that the results below it are for. */
const COMMAND_LINE = /^\s*\/\/ ?\$ \S+ \S/m;

/** What a block is, if it is a fragment. `tree` is that of `code`. */
export function fragmentOf(
  code: string,
  { syntax, heading }: Example,
  tree: Tree,
  statesResult: () => boolean,
): Fragment | undefined {
  const { file, error } = tree;
  const bare = maskLiterals(code)
    .replace(COMMENT, (comment) => " ".repeat(comment.length));
  if (bare.trim() === "") {
    return statesResult() ? undefined : { reason: "it has no code" };
  }
  const filled = withGapsFilled(code, bare, syntax, tree);
  if (filled) return filled;
  if (isSignature(bare, tree) || isEntry(heading, tree) && !statesResult()) {
    const whole = file ? code : surrounded(code, true)?.whole;
    return { reason: SIGNATURE, whole };
  }
  if (error && TERMINAL.test(code)) {
    return { reason: "it is a terminal's text" };
  }
  // One line that starts with a value, and goes on in words: `"5m" (five minutes)`.
  const isGlossed = /^\s*["'\d][^\n=;]*\(\w+ \w+\)[^\n]*\s*$/.test(code);
  if (!file && (isGlossed || "members" in parseShape(code))) {
    return { reason: VALUE };
  }
  if (error || !file) {
    // Inside a namespace or a function, any module with a mistake might parse.
    const mayBePart = !file ||
      /return|yield|initializer|semicolon/i.test(error!.message);
    const repeats = !file || /return/.test(error!.message);
    return mayBePart ? surrounded(code, repeats) : undefined;
  }
  if (COMMAND_LINE.test(code) && statesResult()) {
    return { reason: "it needs arguments on a command line", whole: code };
  }
  if (walk(file.program).some(isOuterThis)) {
    return { reason: PART, whole: code };
  }
  if (file.program.body.every(isData)) {
    return surrounded(code, false) ?? { reason: VALUE };
  }
}

/** `this.save()` outside any function or class belongs inside one. */
function isOuterThis(path: Path): boolean {
  return path.node.type === "ThisExpression" && path.key === "object" &&
    !closest(
      path,
      ({ node }) => /^(Function|Class|ObjectMethod)/.test(node.type),
    );
}

/** `{ a: 1 }` parses as a block with a label, but is meant as an object. */
function isData(node: Node): boolean {
  return node.type === "BlockStatement" && node.body.length > 0 &&
    node.body.every(({ type }) => type === "LabeledStatement");
}
