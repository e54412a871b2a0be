import ts from "typescript";
import { header } from "./header.ts";
import type { Comment, Export, Member } from "./model.ts";

/** An export, with the node that declares it. */
export type Described = [ts.Node, Export];

/**
 * Fills in each export's members. An export that has all those of another,
 * such as its union or its base, refers to that one for them.
 */
export function describeMembers(
  exports: Described[],
  checker: ts.TypeChecker,
): void {
  const rank = ([node]: Described) =>
    ts.isTypeAliasDeclaration(node)
      ? (ts.isUnionTypeNode(node.type) ? 0 : 3)
      : (node as ts.ClassDeclaration).heritageClauses
      ? 2
      : 1;
  /** By export, the declarations of each member described under it. */
  const described = new Map<string, ts.Node[][]>();
  for (const [node, owner] of exports.toSorted((a, b) => rank(a) - rank(b))) {
    const left = new Set(declarationsOf(node, checker));
    for (const [other, members] of described) {
      if (!members.every((member) => member.some((x) => left.has(x)))) continue;
      members.flat().forEach((declaration) => left.delete(declaration));
      if (other !== owner.name) owner.shares.push(other);
    }
    const groups = Map.groupBy(left, nameOf);
    owner.members = [...groups].map(([name, all]) => describe(name, all));
    const inherited = [...groups.values()].filter(([x]) => !isClassSide(x));
    if (owner.kind !== "constant" && inherited.length > 0) {
      described.set(owner.name, inherited);
    }
  }
}

function isClassSide(member: ts.Node): boolean {
  return ts.isConstructorDeclaration(member) || Boolean(
    ts.getCombinedModifierFlags(member as ts.Declaration) &
      ts.ModifierFlags.Static,
  );
}

function declarationsOf(node: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  if (ts.isFunctionDeclaration(node)) return [];
  const type = checker.getTypeAtLocation((node as ts.NamedDeclaration).name!);
  const own = ts.isClassDeclaration(node)
    ? node.members.filter(isClassSide)
    : [];
  const calls = type.getCallSignatures().flatMap((call) =>
    call.declaration ?? []
  )
    .filter(ts.isCallSignatureDeclaration);
  const properties = checker.getPropertiesOfType(type)
    .flatMap((property) => property.declarations ?? []);
  return [...new Set([...own, ...calls, ...properties])].filter(isPublic);
}

function isPublic(member: ts.Declaration): boolean {
  const { name } = member as ts.NamedDeclaration;
  return !member.getSourceFile().isDeclarationFile &&
    !(ts.getCombinedModifierFlags(member) &
      ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    // A computed name is a brand or a console's hook, unless it is a protocol's.
    !/^#|^\[(?!Symbol\.\w+\])/.test(name?.getText() ?? "");
}

function nameOf(member: ts.Node): string {
  return (member as ts.NamedDeclaration).name?.getText() ??
    (ts.isConstructorDeclaration(member) ? "constructor" : "(call)");
}

function describe(name: string, declarations: ts.Node[]): Member {
  const overloads = declarations.filter((member) =>
    !("body" in member && member.body)
  );
  return {
    name,
    signatures: (overloads.length > 0 ? overloads : declarations)
      .map((member) => ({ code: header(member), comment: commentOf(member) })),
  };
}

function commentOf(member: ts.Node): Comment {
  const text = ts.getJSDocCommentsAndTags(member).findLast(ts.isJSDoc)
    ?.getText();
  const [doc, ...tags] = (text ?? "").slice(3, -2).replace(/^ *\* ?/gm, "")
    .split(/^ ?@/m);
  return {
    doc: doc.trim(),
    tags: tags.map((tag) => {
      const [, kind, name, doc] = /^(param) +(\S+) ?(.*)$/s.exec(tag) ??
        /^(\w*)() ?(.*)$/s.exec(tag)!;
      return { kind, name, doc: doc.trimEnd() };
    }),
  };
}
