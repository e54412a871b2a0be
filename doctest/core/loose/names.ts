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
  /** The members that it adds to the types of others, each after a dot. */
  added: string[];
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
  const used = foreignUses(program, program.body);
  const declared = top.filter((name) => !Object.hasOwn(imported, name));
  const paths = walk(program);
  const hasData = paths.some(({ node, key }) =>
    key !== "source" &&
    /Literal$|Function|^(Array|Object)Expression$/.test(node.type)
  );
  const bound = paths.flatMap(({ node, key }) =>
    /^(id|params?|local)$/.test(key ?? "") ? declaredNames(node) : []
  );
  const added = program.body.flatMap(addedMembers);
  return { used, imported, declared, added, bound, hasData };
}

/** By name, the uses in `root` of what `statements` do not declare. */
export function foreignUses(
  root: Node,
  statements: Node[],
): Map<string, Path[]> {
  const uses = outerUses(root);
  for (const name of statements.flatMap(declaredNames)) {
    const own = statements.filter((one) => declaredNames(one).includes(name));
    // In `type User = Output<typeof User>`, the value is declared elsewhere.
    const left = own.every(isType) && uses.get(name)?.filter(isQueried) || [];
    if (left.length > 0) uses.set(name, left);
    else uses.delete(name);
  }
  return uses;
}

/** Whether a statement declares a type, and no value. */
export function isType(statement: Node): boolean {
  const { type } = Object(statement).declaration ?? statement;
  return /^TS(TypeAlias|Interface)Declaration$/.test(type);
}

/** Whether a name follows the `typeof` of a type. */
export function isQueried({ parent }: Path): boolean {
  return parent?.node.type === "TSTypeQuery";
}

/** The members of the interfaces in a `declare module` or `declare global`, each after a dot. */
export function addedMembers(statement: Node): string[] {
  if (statement.type !== "TSModuleDeclaration") return [];
  if (statement.kind !== "global" && statement.id.type !== "StringLiteral") {
    return [];
  }
  return walk(statement).flatMap(({ node, parent }) =>
    parent?.node.type === "TSInterfaceBody" && "key" in node
      ? `.${nameOf(node.key)}`
      : []
  );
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
