/** Reads what a CommonJS module assigns to `exports` and `module.exports`. */

import type { Node } from "@babel/types";
import type { Exports } from "./exports.ts";
import { declaredNames } from "./names.ts";
import { unwrap } from "./syntax.ts";

/** Adds to `exports` what one top-level statement exports. */
export function addCommonJsExports(statement: Node, exports: Exports): void {
  const add = (name: string | undefined, imported = name) => {
    exports.hasDefault = true;
    if (!name || name === "default" || name === "__esModule") return;
    exports.names.set(name, { imported: imported!, isType: false });
  };

  /** All of `value` is exported. */
  function addWhole(value: Node): void {
    const from = requiredBy(value);
    if (from) exports.stars.push(from);
    if (value.type !== "ObjectExpression") {
      return add(declaredNames(value)[0], "default");
    }
    add(undefined);
    for (const member of value.properties) {
      if (member.type !== "SpreadElement") add(keyOf(member.key, member));
      else if (requiredBy(member.argument)) addWhole(member.argument);
    }
  }

  function visit(written: Node): void {
    const node = unwrap(written);
    if (node.type === "AssignmentExpression") {
      const { left, right } = node;
      if (isExports(left)) addWhole(assignedValue(right));
      else if (left.type === "MemberExpression" && isExports(left.object)) {
        add(keyOf(left.property, left));
      }
      visit(right);
    } else if (node.type === "CallExpression") {
      const [target, ...rest] = node.arguments;
      if (!target || !isExports(target) || !rest[0]) return;
      const callee = dottedName(node.callee);
      if (callee === "Object.assign") rest.forEach(addWhole);
      if (callee === "Object.defineProperty") {
        add(keyOf(rest[0], { computed: true }));
      }
    }
  }

  if (statement.type === "TSExportAssignment") addWhole(statement.expression);
  else if (statement.type === "ExpressionStatement") {
    visit(statement.expression);
  } else if (statement.type === "VariableDeclaration") {
    for (const { id, init } of statement.declarations) {
      if (init?.type !== "AssignmentExpression") continue;
      // `const pad = module.exports = …` names the whole.
      if (isExports(init.left)) add(declaredNames(id)[0], "default");
      visit(init);
    }
  }
}

function isExports(node: Node): boolean {
  return /^(module\.)?exports$/.test(dottedName(node));
}

function dottedName(node: Node): string {
  return node.type === "MemberExpression"
    ? `${dottedName(node.object)}.${keyOf(node.property, node)}`
    : node.type === "Identifier"
    ? node.name
    : "?";
}

function keyOf(
  key: Node,
  { computed }: { computed?: boolean },
): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The end of `a = b = value`. */
function assignedValue(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === "AssignmentExpression"
    ? assignedValue(inner.right)
    : inner;
}

function requiredBy(node: Node): string | undefined {
  if (node.type !== "CallExpression") return;
  const [source] = node.arguments;
  return dottedName(node.callee) === "require" &&
      source?.type === "StringLiteral"
    ? source.value
    : undefined;
}
