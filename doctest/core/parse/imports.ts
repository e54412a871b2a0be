/** Reads import statements as names that other code can share. */

import type { Node } from "@babel/types";
import type { Scope } from "./example.ts";
import { parseModule } from "./syntax.ts";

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

/** The names that a preamble gives every example, or what is wrong with it. */
export function parsePreamble(code: string): Scope | string {
  const { file, error } = parseModule(code, "ts");
  if (!file || error) return error!.message;
  const other = file.program.body.find((node) =>
    node.type !== "EmptyStatement" &&
    (node.type !== "ImportDeclaration" || node.specifiers.length === 0 ||
      node.attributes?.length)
  );
  return other
    ? `${code.slice(other.start!, other.end!)} is not a plain import of names`
    : importedNames(file.program.body);
}
