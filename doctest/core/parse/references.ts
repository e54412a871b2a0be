/** Finds the places where code refers to a name from outside its functions and blocks. */

import type { Node } from "@babel/types";
import { declaredNames } from "./names.ts";
import { closest, isFunction, type Path, walk } from "./syntax.ts";

/** By name, the uses in `root` that no scope inside it accounts for. */
export function outerUses(root: Node): Map<string, Path[]> {
  const scopes = new Map<Node, string[]>();
  const declares = ({ node }: Path, name: string) => {
    if (!scopes.has(node)) scopes.set(node, scopedNames(node));
    return scopes.get(node)!.includes(name);
  };
  const uses = walk(root).filter((path) =>
    isUse(path) && !closest(path, (outer) => declares(outer, nameOf(path.node)))
  );
  return Map.groupBy(uses, ({ node }) => nameOf(node));
}

/** The text of an identifier. */
export function nameOf(node: Node): string {
  return "name" in node && typeof node.name === "string" ? node.name : "";
}

/** Whether a name stands in a type, and so needs no value. */
export function isInType(path: Path): boolean {
  return !!closest(
    path,
    ({ node }) =>
      /^TS(?!As|Satisfies|NonNull|TypeAssertion|Instantiation|Enum|Module|Export|Parameter)/
        .test(node.type),
  );
}

/** Whether a node refers to a name, and does not declare it or label with it. */
function isUse({ node, key, parent }: Path): boolean {
  const owner = parent?.node;
  if (node.type === "JSXIdentifier") {
    return key === "object" ||
      owner!.type === "JSXOpeningElement" && /^[^a-z]/.test(node.name);
  }
  if (node.type !== "Identifier" || /^(const|this)$/.test(node.name)) {
    return false;
  }
  if (key === "key" || key === "property") {
    return "computed" in owner! && !!owner.computed;
  }
  if (owner?.type === "TSQualifiedName") {
    return key === "left" && !closest(parent, (at) => at.key === "qualifier");
  }
  if (key === "local") {
    return owner!.type === "ExportSpecifier" &&
      !Object(parent!.parent?.node).source;
  }
  return !/^(id|param|parameters|label|imported|exported|meta|qualifier)$/.test(
    key!,
  );
}

/** The names that `node` declares for all that is inside it. */
function scopedNames(node: Node): string[] {
  const { params, parameters, param, typeParameters, typeParameter } = Object(
    node,
  );
  const own = node.type.startsWith("TSTypeParameter")
    ? []
    : params ?? parameters ?? [];
  const inside: Node[] = [
    ...own.map((one: Node) =>
      one.type === "TSParameterProperty" ? one.parameter : one
    ),
    param,
    ...statementsIn(node).filter((one) => one?.type.endsWith("Declaration")),
    .../^(Function|Class)Expression$/.test(node.type) ? [node] : [],
  ];
  const hoisted = isFunction({ node }) || node.type === "TSConditionalType"
    ? walk(node).map((path) => path.node)
    : [];
  const types: Node[] = [
    ...typeParameters?.type === "TSTypeParameterDeclaration"
      ? typeParameters.params
      : [],
    ...node.type === "TSMappedType" ? [typeParameter] : [],
    ...hoisted.flatMap((one) =>
      one.type === "TSInferType" ? one.typeParameter : []
    ),
  ];
  return [
    ...inside.flatMap(declaredNames),
    ...hoisted.filter((one) => Object(one).kind === "var").flatMap(
      declaredNames,
    ),
    ...types.map(nameOf),
  ];
}

function statementsIn(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return [];
  }
}
