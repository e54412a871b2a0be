/** Finds `main();`, whose claims and errors would be lost if it never ended. */

import type { Node } from "@babel/types";
import { declaredNames } from "../parse/names.ts";
import { type Span, spanOf, unwrap } from "../parse/syntax.ts";

/** The calls, in statements of `body`, of async functions that `body` defines. */
export function unawaitedCalls(body: Node[]): Span[] {
  const isAsync = (node?: Node | null) =>
    !!node && "async" in node && !!node.async &&
    !("generator" in node && node.generator);
  const names = body.flatMap((statement) => {
    const node = "declaration" in statement && statement.declaration ||
      statement;
    return node.type === "VariableDeclaration"
      ? node.declarations.filter(({ init }) => isAsync(init))
      : isAsync(node)
      ? [node]
      : [];
  }).flatMap(declaredNames);

  /** The first call of a chain such as `void main().catch(report)`. */
  function callIn(expression: Node): Span[] {
    const node = unwrap(expression);
    if (node.type === "UnaryExpression") return callIn(node.argument);
    if (node.type !== "CallExpression") return [];
    const callee = unwrap(node.callee);
    if (callee.type === "MemberExpression") return callIn(callee.object);
    const isOwn = callee.type === "Identifier"
      ? names.includes(callee.name)
      : isAsync(callee);
    return isOwn ? [spanOf(node)] : [];
  }
  return body.flatMap((node) =>
    node.type === "ExpressionStatement" ? callIn(node.expression) : []
  );
}
