/** Finds the declarations of the members of a type or a value. */

import ts from "typescript";
import type { Kind } from "../model.ts";
import { commentOn } from "./comments.ts";
import { initializerOf } from "./docs.ts";
import type { Symbols } from "./symbols.ts";

/** The members that users of one kind of a symbol see, whose first node is `node`. */
export function membersOf(
  symbol: ts.Symbol,
  kind: Kind,
  node: ts.Node,
  symbols: Symbols,
): ts.Declaration[] {
  const { checker } = symbols;
  const isType = kind === "class" || kind === "interface" || kind === "type";
  const types = [
    ...isType ? [] : [checker.getTypeOfSymbol(symbol)],
    // In JavaScript a function with a prototype is a class too.
    ...isType || kind === "function" && symbol.flags & ts.SymbolFlags.Class
      ? [checker.getDeclaredTypeOfSymbol(symbol)]
      : [],
  ];
  const written = [node, initializerOf(node)]
    .find((one) => one !== undefined && ts.isClassLike(one));
  if (written && written !== node) {
    types.push(
      ...types[0].getConstructSignatures().map((x) => x.getReturnType()),
    );
  }
  const classSide = written
    ? [
      ...written.members.filter(isClassSide),
      ...checker.getTypeOfSymbol(symbol).getProperties()
        .flatMap(declarationsOf)
        .filter((member) => ts.isExpression(member) || isClassSide(member)),
    ].filter((member) => !ts.isClassStaticBlockDeclaration(member))
    : [];
  const calls = types
    .flatMap((type) => [
      ...type.getCallSignatures(),
      ...type.getConstructSignatures(),
    ])
    .flatMap(({ declaration }) => declaration ?? [])
    .filter(ts.isTypeElement).filter((call) => !ts.isMethodSignature(call));
  const properties = types.flatMap((type) => checker.getPropertiesOfType(type))
    .flatMap(declarationsOf)
    .filter((member) => !ts.isSourceFile(member) && !ts.isIdentifier(member));
  const indexes = types.flatMap((type) => checker.getIndexInfosOfType(type))
    .flatMap(({ declaration }) => declaration ?? []);
  // What it inherits from the language or another package is described there.
  const isOurs = (file: ts.SourceFile) =>
    file === node.getSourceFile() || symbols.isOurs(file);
  return [...new Set([...classSide, ...calls, ...properties, ...indexes])]
    .filter((member) => isOurs(member.getSourceFile()) && !isPrivate(member));
}

/** JavaScript declares a property wherever it is set. One place is enough. */
function declarationsOf({ declarations = [] }: ts.Symbol): ts.Declaration[] {
  const written = declarations.filter((node) => !ts.isExpression(node));
  if (written.length > 0) return written;
  const commented = declarations.filter((node) => commentOn(node).length > 0);
  return (commented.length > 0 ? commented : declarations).slice(0, 1);
}

/** Whether a member is a class's own, and not its instances'. */
export function isClassSide(member: ts.Node): boolean {
  return ts.isConstructorDeclaration(member) ||
    hasModifier(member, ts.ModifierFlags.Static);
}

export function isProtected(member: ts.Node): boolean {
  return hasModifier(member, ts.ModifierFlags.Protected);
}

/** A member's heading. */
export function memberName(member: ts.Node): string {
  if (ts.isConstructorDeclaration(member)) return "constructor";
  if (ts.isConstructSignatureDeclaration(member)) return "(new)";
  if (ts.isIndexSignatureDeclaration(member)) return "(index)";
  return ts.getNameOfDeclaration(member as ts.Declaration)?.getText() ??
    "(call)";
}

function isPrivate(member: ts.Node): boolean {
  const name = memberName(member);
  // A computed name with no comment is a brand or a console's hook, unless it is a protocol's.
  const isBrand = /^\[(?!Symbol\.\w+\])/.test(name) &&
    commentOn(member).length === 0;
  return hasModifier(member, ts.ModifierFlags.Private) ||
    name.startsWith("#") || isBrand;
}

function hasModifier(node: ts.Node, flag: ts.ModifierFlags): boolean {
  return Boolean(ts.getCombinedModifierFlags(node as ts.Declaration) & flag);
}
