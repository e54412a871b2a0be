/** Works out what a comment after a statement is about. */

import type { Node } from "@babel/types";
import type { ValueClaim } from "../parse/claim.ts";
import { declaredNames } from "../parse/names.ts";
import { subjectOf } from "../parse/statement_claims.ts";
import {
  closest,
  isFunction,
  isLoop,
  type Path,
  unwrap,
  walk,
} from "../parse/syntax.ts";
import { literalLength } from "./literal.ts";

/** Methods that are called for what they do to their object. */
const MUTATORS = /^(push|unshift|delete|clear|forEach|append)$/;

/** Names that mean "the value of this statement", unless they are variables. */
const PRONOUNS = /^(result|value|output|res|it|this|answer)$/i;

/** Whether a statement calls one of the console's printers, however deep. */
export function prints(node: Node): boolean {
  return !/Declaration$/.test(node.type) &&
    walk(node).some(({ node }) =>
      node.type === "MemberExpression" && node.object.type === "Identifier" &&
      node.object.name === "console"
    );
}

/** Whether a statement only sets something up, so that it has no result to state. */
export function isSetUp(node: Node): boolean {
  if (node.type !== "VariableDeclaration") {
    return /Declaration$/.test(node.type);
  }
  return node.declarations.every(({ init }) =>
    !init || /Literal$|^(Array|Object|New|.*Function)Expression$/.test(
      unwrap(init).type,
    )
  );
}

/** Whether a comment after it would describe a function, or a value to come. */
export function hasNoValueYet(node: Node): boolean {
  return node.type === "VariableDeclaration" &&
    node.declarations.every(({ init }) => !init || isFunction({ node: init }));
}

/**
 * Whether an unmarked comment explains its statement: `48; // '0'` says what a
 * constant means, and words come from a string only if the statement has one.
 */
export function isGloss(text: string, node: Node): boolean {
  const { declarations, expression } = Object(node);
  const given = declarations?.[0].init ??
    (expression?.operator === "=" && expression.left.type === "Identifier"
      ? expression.right
      : undefined);
  if (/^(Numeric|String)Literal$/.test(given?.type)) return true;
  return literalLength(text) === 0 &&
    !walk(node).some(({ node }) =>
      /^(String|Template)Literal$/.test(node.type)
    );
}

/** Whether it is such as `count.value = 1`, whose own value nobody would state. */
export function setsMember(node: Node): boolean {
  const { operator, left, right } = Object(Object(node).expression);
  return operator === "=" && left.type === "MemberExpression" &&
    /^(Numeric|String|Boolean)Literal$/.test(right.type);
}

/** Whether a statement only checks or shows a value, so that its own is nothing. */
export function isAssertion(node: Node): boolean {
  let callee = Object(node).expression?.callee;
  while (callee?.object || callee?.callee) {
    callee = callee.object ?? callee.callee;
  }
  return callee?.name === "console"
    ? subjectOf(node)?.is !== "printed"
    : /^(assert([A-Z]\w*)?|expect)$/.test(callee?.name);
}

/** Whether a statement may be passed by, in a run that goes well. */
export function mayNotRun(path: Path): boolean {
  return !!closest(
    path,
    (outer) =>
      isFunction(outer) || outer.node.type === "CatchClause" ||
      outer.key === "consequent" || outer.key === "alternate",
  );
}

/** Whether a statement is in a function that is handed to other code to call. */
export function isInCallback(path: Path): boolean {
  return !!closest(
    path,
    (outer) =>
      isFunction(outer) && !!closest(outer, ({ key }) => key === "arguments"),
  );
}

/** Whether a statement may run more than once. */
export function mayRepeat(path: Path): boolean {
  return !!closest(path.parent, (outer) => isFunction(outer) || isLoop(outer));
}

/** Whether an error at `path` goes to a `catch` of the example's own. */
export function isCaught(path: Path): boolean {
  return !!closest(
    path,
    ({ key, parent }) =>
      key === "block" && parent?.node.type === "TryStatement" &&
      !!parent.node.handler,
  );
}

/** The subject of `// name is …` after the statement at `path`. */
export function namedSubject(
  name: string,
  path: Path,
): ValueClaim["subject"] | undefined {
  const [root] = /^[^.[]*/.exec(name)!;
  const own = subjectOf(path.node);
  const isPronoun = PRONOUNS.test(name);
  if (isPronoun && own?.is === "variable") return own;
  if (/^(Return|Throw|Break|Continue)/.test(path.node.type)) return;
  if (isVariableAt(root, path)) return { is: "variable", name };
  return isPronoun ? own : undefined;
}

function isVariableAt(name: string, path: Path): boolean {
  return !!closest(path, ({ node }) => {
    const body = "body" in node && Array.isArray(node.body) ? node.body : [];
    return body.some((statement) =>
      statement.start! < path.node.end! &&
      !/^(Import|Function|Class|TS)/.test(statement.type) &&
      declaredNames(statement).includes(name)
    );
  });
}

/** The variable that `xs.push(1); // [1]` or `n++; // 1` is about. */
export function changedVariable(node: Node, text: string): string | undefined {
  if (node.type !== "ExpressionStatement") return;
  const change = unwrap(node.expression);
  const isWhole = /^([[{]|Map|Set)/.test(text);
  let target: Node | undefined;
  if (change.type === "UpdateExpression") target = change.argument;
  else if (!isWhole) return;
  else if (change.type === "UnaryExpression" && change.operator === "delete") {
    target = objectOf(change.argument);
  } else if (change.type === "AssignmentExpression") {
    const isScalar = /Literal$/.test(change.right.type);
    target = isScalar ? objectOf(change.left) : undefined;
  } else if (
    change.type === "CallExpression" &&
    change.callee.type === "MemberExpression" &&
    MUTATORS.test(declaredNames(change.callee.property)[0] ?? "")
  ) target = change.callee.object;
  return target?.type === "Identifier" ? target.name : undefined;
}

function objectOf(node: Node): Node | undefined {
  return node.type === "MemberExpression"
    ? objectOf(node.object) ?? node.object
    : undefined;
}
