/** Gives a declaration as a reader needs it: with its types, without its body. */

import ts from "typescript";
import { commentOn, isHidden } from "./comments.ts";
import { initializerOf, shown } from "./docs.ts";
import { inferred } from "./inferred.ts";
import type { Parts } from "./parts.ts";
import { type Edit, written } from "./written.ts";

/** A longer value is not shown, and longer parameters have a line each. */
const VALUE_LENGTH = 60;
const LINE_LENGTH = 80;

/** Stands for an object type whose members have headings. */
const ELIDED = "{ … }";

const UNSHOWN = new Set([
  ts.SyntaxKind.ExportKeyword,
  ts.SyntaxKind.DefaultKeyword,
  ts.SyntaxKind.DeclareKeyword,
  ts.SyntaxKind.Decorator,
]);

/** What is set to a function, and is given no type, counts as one. */
export function functionOf(node: ts.Node): ts.SignatureDeclaration | undefined {
  const isSet = ts.isVariableDeclaration(node)
    ? !node.type
    : ts.isExportAssignment(node) || ts.isExpression(node);
  const value = isSet && initializerOf(node) || node;
  return ts.isFunctionLike(value) ? value : undefined;
}

/** Whether a variable is declared with `let` or `var`. */
export function isMutable(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node) &&
    !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
}

/**
 * The declaration as it is written, and exported as `name`. The types that it
 * leaves out are the compiler's. A member has no keyword before its name.
 */
export function header(
  node: ts.Node,
  name: string,
  isMember: boolean,
  parts: Parts,
): string {
  const { checker } = parts.symbols;
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) {
    return `namespace ${name}`;
  }
  const call = functionOf(node);
  if (call) {
    const isAsWritten = call === node && !ts.isExpression(node) &&
      !(node.flags & ts.NodeFlags.JavaScriptFile);
    return isAsWritten
      ? writtenFunction(call, name, parts)
      : (isMember ? modifiersOf(node) : "function ") + name +
        composedFunction(call, parts);
  }
  if (ts.isEnumMember(node) && !node.initializer) {
    const value = checker.getConstantValue(node);
    return name + (value === undefined ? "" : ` = ${value}`);
  }
  if (ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node)) {
    const type = checker.getTypeAtLocation(node);
    return `type ${name}${typeParameters(node, parts)} = ${
      inferred(type, node, parts)
    }`;
  }
  const hasMembers = ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node);
  if (hasMembers) return renamed(node, name, node.members.pos, parts);
  const isWhole = ts.isTypeAliasDeclaration(node) || ts.isEnumMember(node) ||
    ts.isPropertySignature(node);
  if (isWhole) return renamed(node, name, node.end, parts);
  const keyword = isMutable(node) ? "let " : "const ";
  const lead = isMember ? modifiersOf(node) : keyword;
  const initializer = initializerOf(node);
  return initializer && ts.isClassExpression(initializer)
    ? `${lead}${name} = ${
      written(initializer, parts, { end: initializer.members.pos })
    }`
    : lead + value(node, name, parts);
}

/** A variable, a property or a parameter, with its type and any plain value. */
function value(
  node: ts.Node,
  name: string,
  parts: Parts,
  top = node,
): string {
  const { checker } = parts.symbols;
  const { type, questionToken } = node as Partial<ts.PropertyDeclaration>;
  const initializer = initializerOf(node);
  const isVariable = ts.isVariableDeclaration(node);
  const at = ts.isExportAssignment(node) ? node.expression : node;
  const text = !type
    ? inferred(
      typeOf(at, checker),
      node,
      parts,
      top === node ? [] : [name],
    )
    : isVariable && ts.isTypeLiteralNode(type)
    ? ELIDED
    : written(type, parts, { top });
  const isOptional = questionToken ||
    (ts.isJSDocPropertyLikeTag(node)
      ? node.isBracketed
      : ts.isParameter(node) && !initializer && !node.dotDotDotToken &&
        checker.isOptionalParameter(node));
  const start = initializer?.getText() ?? "";
  const isShown = initializer && start !== text && text !== ELIDED &&
    (ts.isParameter(node) || isPlain(initializer)) &&
    !(isVariable && ts.isIdentifier(initializer));
  return `${name}${isOptional ? "?" : ""}: ${text}${
    isShown ? ` = ${start}` : ""
  }`;
}

function typeOf(node: ts.Node, checker: ts.TypeChecker): ts.Type {
  const { typeExpression } = node as Partial<ts.JSDocPropertyLikeTag>;
  if (typeExpression) return checker.getTypeFromTypeNode(typeExpression.type);
  const property = ts.isBinaryExpression(node) &&
    checker.getSymbolAtLocation(node.left);
  const type = property
    ? checker.getTypeOfSymbol(property)
    : checker.getTypeAtLocation(node);
  const declared = ts.isParameter(node) && ts.getJSDocType(node);
  return declared && !node.dotDotDotToken
    ? checker.getTypeFromTypeNode(declared)
    : type;
}

/** Whether a value is short data, which says more than its type does. */
function isPlain(value: ts.Expression): boolean {
  const isVariable = (node: ts.Node) =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.isIdentifier(node) && /^[a-z_$]/.test(node.text) &&
      (node.parent as ts.NamedDeclaration).name !== node;
  const isCode = (node: ts.Node): boolean | undefined =>
    isVariable(node) || ts.isFunctionLike(node) || ts.isClassLike(node) ||
    ts.isCallLikeExpression(node) || ts.isShorthandPropertyAssignment(node) ||
    ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node) ||
    ts.forEachChild(node, isCode);
  const text = value.getText();
  return text.length <= VALUE_LENGTH && !/\n|\/\*/.test(text) &&
    !isCode(value);
}

function writtenFunction(
  call: ts.SignatureDeclaration,
  name: string,
  parts: Parts,
): string {
  const { checker } = parts.symbols;
  const types = call.parameters.filter(({ type }) => !type).map((parameter) => {
    const { end } = parameter.questionToken ?? parameter.name;
    const type = checker.getTypeAtLocation(parameter);
    const path = [parameter.name.getText()];
    return { pos: end, end, text: `: ${inferred(type, call, parts, path)}` };
  });
  const end = ("body" in call && call.body?.pos) || call.end;
  const text = renamed(call, name, end, parts, types);
  return call.type ? text : text + result(call, parts);
}

/** All that follows the name, for a function that is not written as one. */
function composedFunction(
  call: ts.SignatureDeclaration,
  parts: Parts,
): string {
  const parameters = (call.parameters as readonly ts.Declaration[]).map(
    (node) => {
      const { name, dotDotDotToken } = node as ts.ParameterDeclaration;
      const text = (dotDotDotToken ? "..." : "") + name.getText();
      return ts.isParameter(node) && node.type
        ? written(node, parts, { top: call })
        : value(node, text, parts, call);
    },
  );
  for (const node of call.parameters) {
    const comment = ts.isParameter(node) ? commentOn(node) : [];
    if (isHidden(comment)) continue;
    parts.addField([node.name.getText()], shown(comment, node, parts.symbols));
  }
  const [before, after] = [typeParameters(call, parts), result(call, parts)];
  const line = `${before}(${parameters.join(", ")})${after}`;
  if (line.split("\n")[0].length <= LINE_LENGTH || parameters.length === 0) {
    return line;
  }
  const lines = parameters.map((text) => `\n${text},`).join("");
  return `${before}(${lines.replaceAll("\n", "\n  ")}\n)${after}`;
}

function result(call: ts.SignatureDeclaration, parts: Parts): string {
  const { checker } = parts.symbols;
  if (ts.isConstructorDeclaration(call) || ts.isSetAccessor(call)) return "";
  if (call.type && ts.isTypeNode(call.type)) {
    return `: ${written(call.type, parts, { top: call })}`;
  }
  const signature = checker.getSignatureFromDeclaration(call)!;
  const { parameterName, type } =
    checker.getTypePredicateOfSignature(signature) ?? {};
  return parameterName && type
    ? `: ${parameterName} is ${inferred(type, call, parts)}`
    : `: ${inferred(signature.getReturnType(), call, parts, ["result"])}`;
}

function typeParameters(
  node: ts.DeclarationWithTypeParameters,
  parts: Parts,
): string {
  const all = ts.getEffectiveTypeParameterDeclarations(node).map((one) =>
    one.flags & ts.NodeFlags.JSDoc ? one.name.text : written(one, parts)
  );
  return all.length > 0 ? `<${all.join(", ")}>` : "";
}

function modifiersOf(node: ts.Node): string {
  const all = ts.canHaveModifiers(node) ? node.modifiers ?? [] : [];
  const accessor = ts.isGetAccessor(node)
    ? "get "
    : ts.isSetAccessor(node)
    ? "set "
    : "";
  return all.filter(({ kind }) => !UNSHOWN.has(kind))
    .map((modifier) => `${modifier.getText()} `).join("") + accessor;
}

/** A declaration's text under the name that it is exported as. */
function renamed(
  node: ts.Node,
  name: string,
  end: number,
  parts: Parts,
  more: Edit[] = [],
): string {
  const modifiers = ts.canHaveModifiers(node) ? node.modifiers ?? [] : [];
  const edits: Edit[] = modifiers.filter(({ kind }) => UNSHOWN.has(kind))
    .map((modifier) => ({ pos: modifier.getStart(), end: modifier.end }));
  const own = ts.isStatement(node) && (node as ts.DeclarationStatement).name;
  if (own && name !== "default") {
    edits.push({ pos: own.getStart(), end: own.end, text: name });
  }
  return written(node, parts, { end, edits: [...edits, ...more] });
}
