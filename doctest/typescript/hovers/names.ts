/** Finds the names in the syntax tree that the native compiler sends. */

import { SyntaxKind } from "../enums.ts";
import { readTree } from "./tree.ts";

/** An identifier of an example. */
export interface Name {
  start: number;
  end: number;
  /** The handle by which the compiler knows its node. */
  location: string;
  /** The handle of the call, if it is the name that is called. */
  call?: string;
  /** Whether that call is by `new`. */
  isNew: boolean;
  /** Whether it stands where a type does. */
  isType: boolean;
}

const CALLS: number[] = [
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TaggedTemplateExpression,
];

const HOLDERS_OF_TYPES: number[] = [
  SyntaxKind.TypeReference,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ExpressionWithTypeArguments,
];

/** Where each node ends, by its number, given a tree in base 64. */
export function endsIn(tree: string): number[] {
  const { count, read } = readTree(tree);
  return Array.from({ length: count }, (_, node) => read(node, "end"));
}

/** The names of `code`, given its tree in base 64. */
export function namesIn(code: string, tree: string): Name[] {
  const { fileId, count, read } = readTree(tree);
  const parentKind = (node: number) => read(read(node, "parent"), "kind");
  const isFirstChild = (node: number) => read(node, "parent") === node - 1;
  /** For the `b` of `a.b`, the whole. */
  const whole = (node: number, kind: number) =>
    parentKind(node) === kind && !isFirstChild(node)
      ? read(node, "parent")
      : node;

  const names: Name[] = [];
  for (let node = 1; node < count; node++) {
    const kind = read(node, "kind");
    if (
      kind !== SyntaxKind.Identifier && kind !== SyntaxKind.PrivateIdentifier
    ) continue;
    const end = read(node, "end");
    // A node starts at the comments and spaces before it.
    const [text] = /#?[\p{ID_Continue}$]+$/u
      .exec(code.slice(read(node, "start"), end)) ?? [];
    if (!text) continue;
    const callee = whole(node, SyntaxKind.PropertyAccessExpression);
    const isCalled = CALLS.includes(parentKind(callee)) && isFirstChild(callee);
    names.push({
      start: end - text.length,
      end,
      // A private name has a type only with the object before it.
      location: `${kind === SyntaxKind.Identifier ? node : callee}.#${fileId}`,
      call: isCalled ? `${callee - 1}.#${fileId}` : undefined,
      isNew: parentKind(callee) === SyntaxKind.NewExpression,
      isType: HOLDERS_OF_TYPES.includes(
        parentKind(whole(node, SyntaxKind.QualifiedName)),
      ),
    });
  }
  return names.sort((a, b) => a.start - b.start);
}
