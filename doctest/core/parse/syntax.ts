/** Parses code, and walks the tree. */

import { parse, parseExpression, type ParserPlugin } from "@babel/parser";
import type { File, Node } from "@babel/types";
import { isTyped, type Syntax } from "./example.ts";

/** A stretch of code, as offsets. */
export interface Span {
  start: number;
  end: number;
}

/** Something wrong at an offset of the code. */
export interface Problem {
  at: number;
  message: string;
}

/**
 * The tree, unless an error stopped the parser. An error that it got past
 * may be one that the compiler reports better, or not one at all.
 */
export type Tree =
  | { file: File; error?: Problem }
  | { file?: undefined; error: Problem };

function plugins(syntax: Syntax, dts = false): ParserPlugin[] {
  const list: ParserPlugin[] = [
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "sourcePhaseImports",
  ];
  if (isTyped(syntax)) list.push(["typescript", { dts }]);
  if (syntax.endsWith("x")) list.push("jsx");
  return list;
}

/** Parses a module; `dts` if it holds only declarations. */
export function parseModule(code: string, syntax: Syntax, dts = false): Tree {
  try {
    const file = parse(code, {
      sourceType: "module",
      plugins: plugins(syntax, dts),
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
      createParenthesizedExpressions: true,
    });
    return { file, error: file.errors?.[0] && toProblem(file.errors[0]) };
  } catch (error) {
    return { error: toProblem(error as Error) };
  }
}

function toProblem(error: { message?: string; pos?: number }): Problem {
  const reason = error.message?.replace(/\.? \(\d+:\d+\)$/, "");
  return { at: error.pos ?? 0, message: `SyntaxError: ${reason}` };
}

/** The expression that `text` is, without comments around it, if it is one. */
export function asExpression(
  text: string,
  syntax: Syntax,
  mayAwait: boolean,
): string | undefined {
  try {
    const node = parseExpression(text, {
      sourceType: "module",
      plugins: plugins(syntax),
      createParenthesizedExpressions: true,
    });
    for (const { node: part } of walk(node)) {
      // `1, 2` and `x = 2` would both equal 2, which is not what they say.
      if (/^(Sequence|Assignment)Expression$/.test(part.type)) {
        if (part === unwrap(node)) return;
      }
      if (part.type === "AwaitExpression" && !mayAwait) return;
      if (part.type === "RegExpLiteral") new RegExp(part.pattern, part.flags);
    }
    return text.slice(node.start!, node.end!);
  } catch {
    return;
  }
}

/** An expression without the parentheses around it. */
export function unwrap(node: Node): Node {
  return node.type === "ParenthesizedExpression"
    ? unwrap(node.expression)
    : node;
}

/** A node, with the way back to the root. */
export interface Path {
  node: Node;
  /** The field of the parent that holds the node. */
  key?: string;
  parent?: Path;
}

/** Every node from `root` down, a parent before its children. */
export function walk(root: Node): Path[] {
  const paths: Path[] = [{ node: root }];
  for (const parent of paths) {
    for (const key in parent.node) {
      const value = Reflect.get(parent.node, key);
      if (typeof value !== "object" || key === "loc") continue;
      for (const node of Array.isArray(value) ? value : [value]) {
        if (typeof node?.type === "string") paths.push({ node, key, parent });
      }
    }
  }
  return paths;
}

/** The nearest of `path` and its ancestors that passes `test`. */
export function closest(
  path: Path | undefined,
  test: (path: Path) => boolean,
): Path | undefined {
  while (path && !test(path)) path = path.parent;
  return path;
}

/** Where a node stands. */
export function spanOf(
  node: { start?: number | null; end?: number | null },
): Span {
  return { start: node.start!, end: node.end! };
}

/** Whether a node is a statement or a declaration. */
export function isStatement({ node, key }: Path): boolean {
  return /(Statement|Declaration|^Directive)$/.test(node.type) &&
    key !== "typeParameters" && key !== "init" && key !== "left";
}

/** Whether a node has parameters and a body to run. */
export function isFunction({ node }: Path): boolean {
  return "params" in node && "body" in node;
}

/** Whether a node is a `for`, `while` or `do` statement. */
export function isLoop({ node }: Path): boolean {
  return /^(For|While|DoWhile)/.test(node.type);
}
