/**
 * Ties `// =>` and `// throws` to their statements. Each function returns the
 * claim, or says why there can be none.
 */

import type { Node } from "@babel/types";
import type { ThrowsClaim, ValueClaim } from "./claim.ts";
import type { Syntax } from "./example.ts";
import { hasDots, leavesOf, parseShape } from "./shape.ts";
import {
  asExpression,
  closest,
  isFunction,
  type Path,
  type Span,
  spanOf,
  unwrap,
} from "./syntax.ts";

const PRINTERS = ["log", "info", "debug", "warn", "error"];

const ORPHAN = "This claim follows nothing that it could be about: put it " +
  "on a statement's last line, or alone on the next, one to a statement";

/** `statements` all end before the claim; the innermost has the value. */
export function valueClaim(
  span: Span,
  text: string,
  syntax: Syntax,
  statements: Path[],
): ValueClaim | string {
  const path = statements.at(-1);
  if (!path) return ORPHAN;
  const subject = subjectOf(path.node);
  if (!subject) {
    return "This claim follows a statement that has no value: put it after " +
      "an expression, or the declaration of one variable" +
      (path.node.type === "BlockStatement"
        ? ". An object needs parentheses here"
        : "");
  }
  const expression = asExpression(text, syntax, mayAwait(path));
  const rest = expression && text.startsWith(expression)
    ? text.slice(expression.length)
    : "";
  return {
    kind: "value",
    ...span,
    text,
    expression,
    parts: hasDots(text) ? partsOf(text, syntax) : undefined,
    // The text is compared whole. This is only what `--update` keeps.
    remark: /^ +\/\/.*$/.test(rest) ? rest : undefined,
    statement: spanOf(path.node),
    declares: path.node.type === "VariableDeclaration",
    subject,
  };
}

/** Whether `await` may be written at `path`. */
export function mayAwait(path: Path): boolean {
  const scope = closest(
    path,
    (outer) => isFunction(outer) || outer.node.type === "StaticBlock",
  )?.node;
  return !scope || "async" in scope && scope.async === true;
}

/** The members of a claimed value, however deep, that are expressions. */
export function partsOf(text: string, syntax: Syntax): [string, string][] {
  return [...new Set(leavesOf(parseShape(text)))].flatMap((leaf) => {
    const expression = asExpression(leaf, syntax, false);
    return expression ? [[leaf, expression] as [string, string]] : [];
  });
}

/** What a claim after this statement is about. */
export function subjectOf(node: Node): ValueClaim["subject"] | undefined {
  if (node.type === "Directive") {
    return { is: "expression", span: spanOf(node.value) };
  }
  if (node.type === "ExpressionStatement") {
    return printing(unwrap(node.expression)) ??
      { is: "expression", span: spanOf(node.expression) };
  }
  if (node.type !== "VariableDeclaration" || node.declare) return;
  const [{ id, init }, second] = node.declarations;
  if (second) return;
  if (id.type === "Identifier") return { is: "variable", name: id.name };
  return init ? { is: "expression", span: spanOf(init) } : undefined;
}

function printing(call: Node): ValueClaim["subject"] | undefined {
  if (call.type !== "CallExpression") return;
  const { callee } = call;
  if (callee.type !== "MemberExpression" || callee.computed) return;
  const { object, property } = callee;
  if (object.type !== "Identifier" || object.name !== "console") return;
  if (property.type === "Identifier" && PRINTERS.includes(property.name)) {
    return { is: "printed", callee: spanOf(callee), method: property.name };
  }
}

/** `statements` all end before the claim; the outermost must throw. */
export function throwsClaim(
  span: Span,
  type: string,
  rest: string,
  statements: Path[],
): ThrowsClaim | string {
  if (rest !== "" && !rest.startsWith(":") || /\.(\.|\d|$)/.test(type)) {
    return `Cannot read this claim: write "// throws Type" or ` +
      `"// throws Type: part of the message"`;
  }
  // The body of a function or a `try` cannot be enclosed in another statement.
  const path = statements.find(({ node }) => node.type !== "BlockStatement");
  if (!path) return ORPHAN;
  const { node } = path;
  const body = node.type === "ExportNamedDeclaration" && node.declaration ||
    node;
  if (/(?<!^Variable)Declaration$/.test(body.type)) return ORPHAN;
  return {
    kind: "throws",
    ...span,
    type,
    part: rest.slice(1).trim(),
    statement: spanOf(node),
    bodyStart: body.start!,
    expression: node.type === "ExpressionStatement"
      ? spanOf(node.expression)
      : undefined,
  };
}
