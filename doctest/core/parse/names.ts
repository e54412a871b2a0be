/** Reads the names that a statement declares, or that a text holds. */

import type { Node } from "@babel/types";

/** The names that `node` adds to its scope. */
export function declaredNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case undefined:
      return [];
    case "Identifier":
      return [node.name];
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration?.type === "Identifier"
        ? []
        : declaredNames(node.declaration);
    case "VariableDeclaration":
      return node.declarations.flatMap(declaredNames);
    case "ObjectPattern":
      return node.properties.flatMap(declaredNames);
    case "ArrayPattern":
      return node.elements.flatMap(declaredNames);
    case "ObjectProperty":
      return declaredNames(node.value);
    case "AssignmentPattern":
      return declaredNames(node.left);
    case "RestElement":
      return declaredNames(node.argument);
    default:
      return node && "id" in node ? declaredNames(node.id) : [];
  }
}

/** Each word of `text` that may be an identifier, in its strings and comments too. */
export function identifiersIn(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}
