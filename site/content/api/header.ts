/** Gives a declaration as a reader needs it: with its types, without its body. */

import ts from "typescript";

const FORMAT = ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A constant that is set to a function and given no type counts as one. */
export function functionOf(node: ts.Node): ts.SignatureDeclaration | undefined {
  const value = ts.isVariableDeclaration(node) && !node.type
    ? node.initializer
    : ts.isExportAssignment(node)
    ? node.expression
    : node;
  return value && ts.isFunctionLike(value) ? value : undefined;
}

/** Whether a variable is declared with `let` or `var`. */
export function isMutable(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node) &&
    !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
}

/**
 * The declaration as it is written, and exported as `name`. The types that it
 * leaves out are the compiler's.
 */
export function header(
  node: ts.Node,
  name: string,
  checker: ts.TypeChecker,
): string {
  const typeOf = (at: ts.Node) =>
    checker.typeToString(checker.getTypeAtLocation(at), node, FORMAT);
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) {
    return `namespace ${name}`;
  }
  const call = functionOf(node);
  if (call) return functionHeader(node, call, name, checker);
  if (ts.isExportAssignment(node)) {
    return `const ${name}: ${typeOf(node.expression)}`;
  }
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    const type = "type" in node ? node.type : undefined;
    const text = !type
      ? typeOf(node.name)
      : ts.isTypeLiteralNode(type)
      ? "{ … }"
      : written(type, type.end, 0);
    return `${isMutable(node) ? "let" : "const"} ${name}: ${text}`;
  }
  if (ts.isEnumMember(node) && !node.initializer) {
    return `${node.name.getText()} = ${checker.getConstantValue(node)}`;
  }
  if (ts.isPropertyDeclaration(node) || ts.isParameter(node)) {
    return node.type
      ? written(node, node.type.end)
      : `${written(node, (node.questionToken ?? node.name).end)}: ${
        typeOf(node)
      }`;
  }
  if (ts.isObjectLiteralElementLike(node) || ts.isExpression(node)) {
    return `${name}: ${typeOf(node)}`;
  }
  if (ts.isJSDocTypedefTag(node)) return `type ${name} = ${typeOf(node)}`;
  const hasMembers = ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node);
  return renamed(node, name, hasMembers ? node.members.pos : node.end);
}

function functionHeader(
  node: ts.Node,
  call: ts.SignatureDeclaration,
  name: string,
  checker: ts.TypeChecker,
): string {
  const signature = checker.getSignatureFromDeclaration(call)!;
  const isJavaScript = Boolean(node.flags & ts.NodeFlags.JavaScriptFile);
  if (call !== node || isJavaScript) {
    const isMember = ts.isClassElement(node) ||
      ts.isObjectLiteralElementLike(node);
    const isStatic = ts.getCombinedModifierFlags(call) &
      ts.ModifierFlags.Static;
    const lead = !isMember ? "function " : isStatic ? "static " : "";
    return lead + name + checker.signatureToString(signature, node, FORMAT);
  }
  const text = renamed(
    node,
    name,
    ("body" in call && call.body?.pos) || call.end,
  );
  const returnsNothing = ts.isConstructorDeclaration(call) ||
    ts.isSetAccessor(call);
  return call.type || returnsNothing
    ? text
    : `${text}: ${
      checker.typeToString(signature.getReturnType(), node, FORMAT)
    }`;
}

/** A statement's text under the name that it is exported as. */
function renamed(node: ts.Node, name: string, end: number): string {
  const text = written(node, end);
  const own = ts.isStatement(node) &&
    ts.getNameOfDeclaration(node as ts.DeclarationStatement)?.getText();
  return own && own !== name
    ? text.replace(
      /\b((?:function\*?|class|interface|type|enum) +)[\w$]+/,
      (_, lead) => lead + name,
    )
    : text;
}

function written(node: ts.Node, end: number, indent?: number): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  indent ??= file.getLineAndCharacterOfPosition(start).character;
  return file.text.slice(start, end)
    .replaceAll("\r", "")
    .replace(new RegExp(`\\n[ \\t]{0,${indent}}`, "g"), "\n")
    .replace(/^[ \t]*\/\*\*.*?\*\/\n/gms, "")
    .replace(/^(export )?(default )?(declare )?/, "")
    .replace(/[\s;,{]+$/, "");
}
