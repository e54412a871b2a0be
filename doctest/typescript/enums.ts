/**
 * The numbers by which the compiler's API names some things. Its package is not
 * installed with ours, so they are repeated here, and the types hold them equal.
 */

import type * as Ast from "typescript-7/ast";
import type * as Api from "typescript-7/async";

/** The part of the compiler's enum that is used. */
export const SignatureKind: Pick<
  typeof Api.SignatureKind,
  "Call" | "Construct"
> = {
  Call: 0,
  Construct: 1,
};

/** The part of the compiler's enum that is used. */
export const SymbolFlags: Pick<
  typeof Api.SymbolFlags,
  | "Alias"
  | "BlockScopedVariable"
  | "Class"
  | "Enum"
  | "Function"
  | "Interface"
  | "Method"
  | "Module"
  | "Optional"
  | "Type"
  | "TypeAlias"
  | "Value"
  | "Variable"
> = {
  Alias: 2097152,
  BlockScopedVariable: 2,
  Class: 32,
  Enum: 384,
  Function: 16,
  Interface: 64,
  Method: 8192,
  Module: 1536,
  Optional: 16777216,
  Type: 788968,
  TypeAlias: 524288,
  Value: 111551,
  Variable: 3,
};

/** The part of the compiler's enum that is used. */
export const SyntaxKind: Pick<
  typeof Ast.SyntaxKind,
  | "CallExpression"
  | "ExpressionWithTypeArguments"
  | "Identifier"
  | "InterfaceDeclaration"
  | "NewExpression"
  | "PrivateIdentifier"
  | "PropertyAccessExpression"
  | "QualifiedName"
  | "TaggedTemplateExpression"
  | "TypeAliasDeclaration"
  | "TypeReference"
> = {
  CallExpression: 214,
  ExpressionWithTypeArguments: 234,
  Identifier: 79,
  InterfaceDeclaration: 265,
  NewExpression: 215,
  PrivateIdentifier: 80,
  PropertyAccessExpression: 212,
  QualifiedName: 167,
  TaggedTemplateExpression: 216,
  TypeAliasDeclaration: 266,
  TypeReference: 184,
};

/** The part of the compiler's enum that is used. */
export const TypeFlags: Pick<typeof Api.TypeFlags, "Any"> = {
  Any: 1,
};

/** The part of the compiler's enum that is used. */
export const TypeFormatFlags: Pick<
  typeof Api.TypeFormatFlags,
  | "InTypeAlias"
  | "MultilineObjectLiterals"
  | "UseAliasDefinedOutsideCurrentScope"
  | "WriteCallStyleSignature"
  | "WriteTypeArgumentsOfSignature"
> = {
  InTypeAlias: 8388608,
  MultilineObjectLiterals: 1024,
  UseAliasDefinedOutsideCurrentScope: 16384,
  WriteCallStyleSignature: 134217728,
  WriteTypeArgumentsOfSignature: 32,
};
