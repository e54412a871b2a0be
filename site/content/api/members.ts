import ts from "typescript";
import type { Export, Member } from "./model.ts";
import { signaturesOf, targetOf } from "./signatures.ts";

/** An export, with its symbol and the node that declares it. */
export interface Described {
  symbol: ts.Symbol;
  node: ts.Node;
  item: Export;
}

/**
 * Fills in each export's members. An export that has all those of another,
 * such as its union or its base, refers to that one for them.
 */
export function describeMembers(
  exports: Described[],
  program: ts.Program,
): void {
  const checker = program.getTypeChecker();
  const toMembers = (groups: Iterable<[string, ts.Node[]]>): Member[] =>
    [...groups]
      .map(([name, all]) => ({
        name,
        signatures: signaturesOf(all, name, checker),
      }))
      .filter(({ signatures }) => signatures.length > 0);
  const rank = ({ node }: Described) =>
    ts.isTypeAliasDeclaration(node)
      ? (ts.isUnionTypeNode(node.type) ? 0 : 3)
      : (node as ts.ClassDeclaration).heritageClauses
      ? 2
      : 1;
  /** By export, the declarations of each member described under it. */
  const described = new Map<string, ts.Node[][]>();
  for (
    const { symbol, node, item } of exports.toSorted((a, b) =>
      rank(a) - rank(b)
    )
  ) {
    if (item.kind === "enum" || item.kind === "namespace") {
      item.members = toMembers(innerExports(symbol, item, checker));
      continue;
    }
    if (item.kind === "function") continue;
    const left = new Set(declarationsOf(node, program));
    for (const [other, members] of described) {
      if (!members.every((member) => member.some((x) => left.has(x)))) continue;
      members.flat().forEach((declaration) => left.delete(declaration));
      if (other !== item.name) item.shares.push(other);
    }
    const groups = Map.groupBy(left, nameOf);
    item.members = toMembers(groups);
    const inherited = [...groups.values()].filter(([x]) => !isClassSide(x));
    if (!/constant|variable/.test(item.kind) && inherited.length > 0) {
      described.set(item.name, inherited);
    }
  }
}

/** A namespace may share its symbol with an enum, or a class's static side. */
function innerExports(
  symbol: ts.Symbol,
  { kind }: Export,
  checker: ts.TypeChecker,
): [string, ts.Node[]][] {
  return checker.getExportsOfModule(symbol).map((inner) => [
    inner.name,
    (targetOf(inner, checker).declarations ?? []).filter((node) =>
      ts.isEnumMember(node) === (kind === "enum") && !ts.isClassElement(node)
    ),
  ]);
}

function isClassSide(member: ts.Node): boolean {
  return ts.isConstructorDeclaration(member) || Boolean(
    ts.getCombinedModifierFlags(member as ts.Declaration) &
      ts.ModifierFlags.Static,
  );
}

function declarationsOf(node: ts.Node, program: ts.Program): ts.Node[] {
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(
    ts.isExportAssignment(node)
      ? node.expression
      : (node as ts.NamedDeclaration).name ?? node,
  );
  const own = ts.isClassDeclaration(node)
    ? node.members.filter(isClassSide)
      .filter((member) => !ts.isClassStaticBlockDeclaration(member))
    : [];
  const calls = type.getCallSignatures()
    .flatMap((call) => call.declaration ?? [])
    .filter(ts.isCallSignatureDeclaration);
  const properties = checker.getPropertiesOfType(type)
    .flatMap((property) => property.declarations ?? []);
  // What it inherits from the language or another package is described there.
  const isOurs = (file: ts.SourceFile) =>
    file === node.getSourceFile() ||
    !program.isSourceFileDefaultLibrary(file) &&
      !program.isSourceFileFromExternalLibrary(file);
  return [...new Set([...own, ...calls, ...properties])]
    .filter((member) => isOurs(member.getSourceFile()) && isPublic(member));
}

function isPublic(member: ts.Declaration): boolean {
  return !(ts.getCombinedModifierFlags(member) &
    ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    // A computed name is a brand or a console's hook, unless it is a protocol's.
    !/^#|^\[(?!Symbol\.\w+\])/.test(nameOf(member));
}

function nameOf(member: ts.Node): string {
  return ts.getNameOfDeclaration(member as ts.Declaration)?.getText() ??
    (ts.isConstructorDeclaration(member) ? "constructor" : "(call)");
}
