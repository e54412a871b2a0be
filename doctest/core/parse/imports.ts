/** Reads import statements as names that other code can share. */

import type { Node } from "@babel/types";
import type { Scope } from "./example.ts";

/** The names that the import statements among `statements` declare. */
export function importedNames(statements: Node[]): Scope {
  return Object.fromEntries(statements.flatMap((node) => {
    if (node.type !== "ImportDeclaration") return [];
    return node.specifiers.map((part) => {
      const imported = part.type === "ImportSpecifier"
        ? "name" in part.imported
          ? part.imported.name
          : JSON.stringify(part.imported.value)
        : part.type === "ImportDefaultSpecifier"
        ? "default"
        : "*";
      const isType = [node, part].some((one) =>
        "importKind" in one && one.importKind === "type"
      );
      return [part.local.name, { from: node.source.value, imported, isType }];
    });
  }));
}
