/** Gives a type that the source leaves out as a signature shows it. */

import ts from "typescript";
import { commentOn, isHidden } from "./comments.ts";
import { docsOf } from "./docs.ts";
import { MEMBER, type Parts, typeNameOf } from "./parts.ts";

const { NodeBuilderFlags: Flags, SymbolFlags } = ts;
const FORMAT = Flags.NoTruncation | Flags.UseAliasDefinedOutsideCurrentScope |
  Flags.IgnoreErrors;

/** The type of such a value is written as `typeof` it. */
const NAMED_VALUE = SymbolFlags.Class | SymbolFlags.Enum |
  SymbolFlags.ValueModule;

/** A longer type has a line for each property. */
const LINE_LENGTH = 72;

const printer = ts.createPrinter({ removeComments: true });

/** A type as the compiler writes it at `place`. Its fields are under `path`. */
export function inferred(
  type: ts.Type,
  place: ts.Node,
  parts: Parts,
  path: string[] = [],
): string {
  const isOwnSymbol = type.flags & ts.TypeFlags.UniqueESSymbol &&
    type.symbol.valueDeclaration === place;
  if (isOwnSymbol) return "unique symbol";
  const isAlias = type.aliasSymbol?.declarations?.[0] === place;
  const hidden = takeFields(type, path, parts, isAlias);
  function visit(node: ts.Node): ts.Node | undefined {
    const name = ts.isTypeElement(node) && node.name;
    if (name && "text" in name && hidden.has(name.text)) return undefined;
    const mentioned = typeNameOf(node);
    if (mentioned) mention(mentioned, place, parts);
    return ts.visitEachChild(node, visit, undefined);
  }
  function print(flags: ts.NodeBuilderFlags): string {
    const node = parts.symbols.checker
      .typeToTypeNode(type, place, flags | (isAlias ? Flags.InTypeAlias : 0));
    // The path of a file means nothing to a reader, and the name is a link.
    return node
      ? textOf(visit(node)!, place).replace(/import\("[^"]*"[^)]*\)\./g, "")
      : "unknown";
  }
  const line = print(FORMAT).replace(/\s*\n\s*/g, " ");
  return line.length <= LINE_LENGTH
    ? line
    : print(FORMAT | Flags.MultilineObjectLiterals).replaceAll("\r", "")
      .replace(/^( {4})+/gm, (indent) => " ".repeat(indent.length / 2));
}

function textOf(node: ts.Node, place: ts.Node): string {
  return printer.printNode(
    ts.EmitHint.Unspecified,
    node,
    place.getSourceFile(),
  );
}

/**
 * Makes fields of the comments in the object types that have no name of their
 * own. Gives the names of the properties that are internal.
 */
function takeFields(
  root: ts.Type,
  rootPath: string[],
  parts: Parts,
  isAlias: boolean,
): Set<string> {
  const { symbols, symbols: { checker } } = parts;
  const hidden = new Set<string>();
  /** By symbol where there is one, since a generic type can unfold for ever. */
  const seen = new Set<ts.Symbol | ts.Type>();
  function visit(type: ts.Type, path: string[]): void {
    const flags = type.flags & ts.TypeFlags.Object &&
      (type as ts.ObjectType).objectFlags;
    const inner = type.aliasSymbol && !(isAlias && type === root)
      ? type.aliasTypeArguments ?? []
      : type.isUnionOrIntersection()
      ? type.types
      : flags & ts.ObjectFlags.Reference
      ? checker.getTypeArguments(type as ts.TypeReference)
      : undefined;
    const key = inner ? type : type.symbol ?? type;
    if (seen.has(key)) return;
    seen.add(key);
    if (inner) return inner.forEach((one) => visit(one, path));
    if (!(flags & ts.ObjectFlags.Anonymous)) return;
    if (type.symbol?.flags & NAMED_VALUE) return;
    for (const property of type.getProperties()) {
      const [node] = property.declarations ?? [];
      if (!node || !symbols.isOurs(node.getSourceFile())) continue;
      if (isHidden(commentOn(node))) hidden.add(property.name);
      // A `@param options.name` is shown as a tag.
      else if (!parts.described.has(node) && !ts.isJSDocParameterTag(node)) {
        parts.addField([...path, property.name], docsOf(node, symbols));
        visit(checker.getTypeOfSymbol(property), [...path, property.name]);
      }
    }
    for (const call of type.getCallSignatures()) {
      for (const parameter of call.parameters) {
        visit(checker.getTypeOfSymbol(parameter), [...path, parameter.name]);
      }
      visit(call.getReturnType(), [...path, "result"]);
    }
  }
  visit(root, rootPath);
  return hidden;
}

/** The compiler leaves the symbol on each name that it writes. */
function mention(name: ts.Node, place: ts.Node, parts: Parts): void {
  const { symbols } = parts;
  const last = ts.isQualifiedName(name) ? name.right : name;
  const original = ts.getParseTreeNode(name);
  const symbol = (last as { symbol?: ts.Symbol }).symbol ??
    (original && symbols.checker.getSymbolAtLocation(original));
  if (ts.isQualifiedName(name) && (!symbol || symbol.flags & MEMBER)) {
    return mention(name.left, place, parts);
  }
  const text = textOf(name, place);
  const found = symbol ?? symbols.lookUp(text, place);
  if (found) parts.addMention(text, found);
}
