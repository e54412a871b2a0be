/** Lists the names that some code uses, and those that it declares. */

import type { File, Node } from "@babel/types";
import type { Scope } from "../parse/example.ts";
import { importedNames } from "../parse/imports.ts";
import { declaredNames } from "../parse/names.ts";
import { type Path, walk } from "../parse/syntax.ts";

/** The names in one block. */
export interface Names {
  /** By name, the uses of what it does not declare at its top level. */
  used: Map<string, Path[]>;
  /** What it declares anywhere, parameters included. */
  bound: Set<string>;
  /** What it imports or requires. */
  imported: Scope;
  /** What else it declares at its top level. */
  declared: string[];
}

/** Reads the names of a block. */
export function namesOf({ program }: File): Names {
  const paths = walk(program);
  const top = program.body.flatMap(declaredNames);
  // Where a block shows several ways to import a name, the first counts.
  const imported: Scope = Object.assign(
    {},
    ...program.body.toReversed()
      .map((node) => ({ ...importedNames([node]), ...requiredNames(node) })),
  );
  const used = Map.groupBy(
    paths.filter(isUse).filter(({ node }) => !top.includes(nameOf(node))),
    ({ node }) => nameOf(node),
  );
  const bound = paths.flatMap(({ node, key }) =>
    node.type === "TSTypeParameter"
      ? [node.name]
      : /^(id|params?|parameters)$/.test(key ?? "")
      ? declaredNames(node)
      : []
  );
  return {
    used,
    bound: new Set(bound),
    imported,
    declared: top.filter((name) => !Object.hasOwn(imported, name)),
  };
}

function nameOf(node: Node): string {
  return "name" in node && typeof node.name === "string" ? node.name : "";
}

/** Whether a node refers to a name, and does not declare it or label with it. */
export function isUse({ node, key, parent }: Path): boolean {
  if (node.type === "JSXIdentifier") {
    return /^\p{Lu}/u.test(node.name) && key !== "property";
  }
  if (node.type !== "Identifier") return false;
  const owner = parent!.node;
  if (key === "key" || key === "property") {
    return "computed" in owner && !!owner.computed;
  }
  if (owner.type === "TSQualifiedName") return key === "left";
  return !/^(id|params?|parameters|label|imported|exported|meta)$/.test(key!);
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
