/** Lists what a module exports, so that its examples need no import. */

import type { File, Node } from "@babel/types";
import { declaredNames } from "./names.ts";

/** A module's exports. */
export interface Exports {
  /** By local name, the name to import, which may be `default`. */
  names: Map<string, { imported: string; isType: boolean }>;
  /** The specifiers of its `export * from` statements. */
  stars: string[];
}

/** Reads the export statements of `file`. */
export function findExports({ program }: File): Exports {
  const exports: Exports = { names: new Map(), stars: [] };
  const add = (name: string, imported: string, isType: boolean) => {
    // A value and a type of one name come with one plain import.
    if (isType && exports.names.has(name)) return;
    exports.names.set(name, { imported, isType });
  };
  for (const node of program.body) {
    if (node.type === "ExportAllDeclaration") {
      exports.stars.push(node.source.value);
    } else if (node.type === "ExportDefaultDeclaration") {
      for (const name of declaredNames(node.declaration)) {
        add(name, "default", declaresType(node.declaration));
      }
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of declaredNames(node.declaration)) {
        add(name, name, declaresType(node.declaration!));
      }
      for (const specifier of node.specifiers) {
        const isType = [node, specifier].some((part) =>
          "exportKind" in part && part.exportKind === "type"
        );
        for (const name of declaredNames(specifier.exported)) {
          if (name !== "default") add(name, name, isType);
          else if ("local" in specifier && !node.source) {
            const local = specifier.local.name;
            add(local, "default", isType);
          }
        }
      }
    }
  }
  return exports;
}

function declaresType({ type }: Node): boolean {
  return type === "TSInterfaceDeclaration" || type === "TSTypeAliasDeclaration";
}
