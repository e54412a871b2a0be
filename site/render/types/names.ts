/** Finds the names in the syntax tree that the native compiler sends. */

import { Buffer } from "node:buffer";
import { SyntaxKind } from "typescript-7/ast";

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

/** The tree is a table of nodes in source order. These are offsets in bytes. */
const HEADER = { nodes: 40, fileId: 44 };
const NODE = { kind: 0, start: 4, end: 8, parent: 16, size: 28 };

const CALLS = [
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TaggedTemplateExpression,
];

const HOLDERS_OF_TYPES = [
  SyntaxKind.TypeReference,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ExpressionWithTypeArguments,
];

/** Where each node ends, by its number, given a tree in base 64. */
export function endsIn(tree: string): number[] {
  const bytes = Buffer.from(tree, "base64");
  const first = bytes.readUInt32LE(HEADER.nodes);
  return Array.from(
    { length: (bytes.length - first) / NODE.size },
    (_, node) => bytes.readUInt32LE(first + node * NODE.size + NODE.end),
  );
}

/** The names of `code`, given its tree in base 64. */
export function namesIn(code: string, tree: string): Name[] {
  const bytes = Buffer.from(tree, "base64");
  const first = bytes.readUInt32LE(HEADER.nodes);
  const fileId = bytes.readBigUInt64LE(HEADER.fileId);
  const read = (node: number, field: keyof typeof NODE) =>
    bytes.readUInt32LE(first + node * NODE.size + NODE[field]);
  const parentKind = (node: number) => read(read(node, "parent"), "kind");
  const isFirstChild = (node: number) => read(node, "parent") === node - 1;
  /** For the `b` of `a.b`, the whole. */
  const whole = (node: number, kind: SyntaxKind) =>
    parentKind(node) === kind && !isFirstChild(node)
      ? read(node, "parent")
      : node;

  const names: Name[] = [];
  for (let node = 1; first + node * NODE.size < bytes.length; node++) {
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
