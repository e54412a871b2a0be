/** Lists the names that some code uses, and those that it declares. */

import type { File, Node } from "@babel/types";
import type { Scope } from "../parse/example.ts";
import { importedNames } from "../parse/imports.ts";
import { declaredNames } from "../parse/names.ts";
import { nameOf, outerUses } from "../parse/references.ts";
import { type Path, walk } from "../parse/syntax.ts";

/** The names in one block. */
export interface Names {
  /** By name, the uses of what it does not declare. */
  used: Map<string, Path[]>;
  /** What it imports or requires. */
  imported: Scope;
  /** What else it declares at its top level. */
  declared: string[];
  /** All that it declares or imports at any depth, parameters included. */
  bound: string[];
  /** Whether it writes out any value, and does not only name some. */
  hasData: boolean;
}

/** Reads the names of a block. */
export function namesOf({ program }: File): Names {
  const top = program.body.flatMap(declaredNames);
  // Where a block shows several ways to import a name, the first counts.
  const imported: Scope = Object.assign(
    {},
    ...program.body.toReversed()
      .map((node) => ({ ...importedNames([node]), ...requiredNames(node) })),
  );
  const used = outerUses(program);
  for (const name of top) used.delete(name);
  const declared = top.filter((name) => !Object.hasOwn(imported, name));
  const paths = walk(program);
  const hasData = paths.some(({ node, key }) =>
    key !== "source" &&
    /Literal$|Function|^(Array|Object)Expression$/.test(node.type)
  );
  const bound = paths.flatMap(({ node, key }) =>
    /^(id|params?|local)$/.test(key ?? "") ? declaredNames(node) : []
  );
  return { used, imported, declared, bound, hasData };
}

/** `const a = require("a")` and `const { b } = require("a")`, as imports. */
function requiredNames(node: Node): Scope {
  if (node.type !== "VariableDeclaration") return {};
  return Object.fromEntries(node.declarations.flatMap(({ id, init }) => {
    if (init?.type !== "CallExpression" || nameOf(init.callee) !== "require") {
      return [];
    }
    const [source] = init.arguments;
    if (source?.type !== "StringLiteral") return [];
    const from = source.value;
    if (id.type !== "ObjectPattern") {
      return [[nameOf(id), { from, imported: "default" }]];
    }
    return id.properties.flatMap((one) =>
      one.type === "ObjectProperty" && one.value.type === "Identifier"
        ? [[one.value.name, { from, imported: nameOf(one.key) }]]
        : []
    );
  }));
}
