/** Lists what a module exports, so that its examples need no import. */

import type { File, Node } from "@babel/types";
import { addCommonJsExports } from "./commonjs_exports.ts";
import { declaredNames } from "./names.ts";

/** A module's exports. */
export interface Exports {
  /** By local name, the name to import, which may be `default`. */
  names: Map<string, { imported: string; isType: boolean }>;
  /** Whether it has a default export, named or not. */
  hasDefault?: boolean;
  /** The specifiers of its `export * from` statements. */
  stars: string[];
  /** The names that it takes from another module, and does not mark as types. */
  passed: { name: string; imported: string; from: string; at: number }[];
}

/** Reads what `file` exports, as an ES module or as CommonJS. */
export function findExports({ program }: File): Exports {
  const exports: Exports = { names: new Map(), stars: [], passed: [] };
  const add = (name: string, imported: string, isType: boolean) => {
    // A value and a type of one name come with one plain import.
    if (isType && exports.names.has(name)) return;
    exports.names.set(name, { imported, isType });
  };
  if (!program.body.some(({ type }) => type.startsWith("Export"))) {
    for (const node of program.body) addCommonJsExports(node, exports);
  }
  for (const node of program.body) {
    if (node.type === "ExportAllDeclaration") {
      exports.stars.push(node.source.value);
    } else if (node.type === "ExportDefaultDeclaration") {
      exports.hasDefault = true;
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
          const origin = specifier.type === "ExportSpecifier" && !isType &&
            originOf(specifier.local.name, node.source?.value, program);
          if (origin) {
            exports.passed.push({ name, ...origin, at: specifier.start! });
          }
          exports.hasDefault ||= name === "default";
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

/** Where `local` is imported from, if it is. */
function originOf(
  local: string,
  from: string | undefined,
  { body }: File["program"],
): { imported: string; from: string } | undefined {
  if (from) return { imported: local, from };
  for (const node of body) {
    if (node.type !== "ImportDeclaration") continue;
    const found = node.specifiers.find((each) => each.local.name === local);
    if (found?.type !== "ImportSpecifier") continue;
    return {
      imported: declaredNames(found.imported)[0],
      from: node.source.value,
    };
  }
}

function declaresType({ type }: Node): boolean {
  return type === "TSInterfaceDeclaration" || type === "TSTypeAliasDeclaration";
}
