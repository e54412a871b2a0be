import ts from "typescript";

/** A declaration as it is written, without its body, members or comments. */
export function header(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { character } = file.getLineAndCharacterOfPosition(start);
  const isConstant = ts.isVariableDeclaration(node);
  const members = isConstant && node.type && ts.isTypeLiteralNode(node.type);
  const text = members
    ? `${node.name.getText()}: { … }`
    : file.text.slice(start, headerEnd(node));
  return (isConstant ? `const ${text}` : text)
    .replaceAll(`\n${" ".repeat(isConstant ? 0 : character)}`, "\n")
    .replace(/^ *\/\*\*.*?\*\/\n/gms, "")
    .replace(/^export (declare )?/, "")
    .replace(/[\s;{]+$/, "");
}

function headerEnd(node: ts.Node): number {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
    return node.members.pos;
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    return (node.type ?? node).end;
  }
  return (node as ts.FunctionLikeDeclaration).body?.pos ?? node.end;
}
