/** Gives a declaration its whole comment: what it inherits, and what its links mean. */

import ts from "typescript";
import { identifiersIn } from "../../../../doctest/core/parse/names.ts";
import { type Comment, hasTag, type Tag } from "../model.ts";
import { commentOn, isHidden } from "./comments.ts";
import { isMarker } from "./jsdoc.ts";
import type { Symbols } from "./symbols.ts";

/** These say something of their own declaration, and not of its heirs. */
const NOT_INHERITED = /^(deprecated|since|category|beta|alpha|experimental)$/;

/**
 * The comment to show for a declaration. One that has none, or that says
 * `@inheritDoc`, takes that of what it overrides, implements or is set to.
 */
export function docsOf(
  node: ts.Node,
  symbols: Symbols,
  seen: Set<ts.Node> = new Set(),
): Comment {
  seen.add(node);
  const comment = commentOn(node);
  const own = shown(comment, node, symbols);
  const tag = comment.find(({ kind }) => kind === "inheritdoc");
  const isComplete = own.some(({ kind }) => !NOT_INHERITED.test(kind));
  if (isComplete && !tag) return own;
  const named = tag?.name ? lookUpPath(tag.name, node, symbols) : undefined;
  const sources = [
    named?.declarations,
    valueOf(node, symbols)?.declarations,
    ...overridden(node, symbols).map(({ declarations }) => declarations),
    callsOf(node, symbols),
  ];
  // Unasked, the language's own words would only fill the page.
  const isWanted = (other: ts.Node) =>
    tag || !symbols.isBuiltIn(other.getSourceFile());
  for (const source of sources) {
    const inherited = counterparts(node, source ?? [])
      .filter((other) => !seen.has(other) && isWanted(other))
      .map((other) => docsOf(other, symbols, seen))
      .filter((docs) => !isHidden(docs)).flat()
      .filter((tag) => !NOT_INHERITED.test(tag.kind))
      .filter((tag) => !own.some((mine) => replaces(mine, tag)));
    if (inherited.length > 0) return [...inherited, ...own];
  }
  if (tag?.name && !named) symbols.unresolved.push(tag);
  return own;
}

/** The parts of a comment that a reader sees, with their links looked up at `place`. */
export function shown(
  comment: Comment,
  place: ts.Node,
  symbols: Symbols,
): Comment {
  return comment.filter((tag) => !isMarker(tag)).map((tag) => {
    const names = [
      ...tag.text.match(/(?<=\{@link\w*\s+)[\w$]+/g) ?? [],
      ...tag.kind === "throws" && tag.type?.match(/[\w$]+/g) || [],
    ];
    const links = names.flatMap((name) => {
      const symbol = symbols.lookUp(name, place);
      return symbol ? [[name, symbols.idOf(symbol)]] : [];
    });
    return links.length > 0
      ? { ...tag, links: Object.fromEntries(links) }
      : tag;
  });
}

function replaces(own: Tag, inherited: Tag): boolean {
  return own.kind === inherited.kind && own.name === inherited.name &&
    /^(param|template|returns|default)$/.test(own.kind);
}

/** An overload inherits from the one in its place, if there are as many. */
function counterparts(node: ts.Node, all: ts.Node[]): ts.Node[] {
  const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
  const isOverload = (x: ts.Node) =>
    ts.isFunctionLike(x) && !(x as ts.MethodDeclaration).body;
  const { members = [] } = node.parent as Partial<ts.ClassDeclaration> ?? {};
  const mine = isOverload(node)
    ? [...members].filter((x) => isOverload(x) && x.name?.getText() === name)
    : [];
  const theirs = all.filter(isOverload);
  return mine.length > 1 && mine.length === theirs.length
    ? [theirs[mine.indexOf(node as ts.ClassElement)]]
    : all;
}

/** What `Heater.peak` means at `place`. */
function lookUpPath(
  path: string,
  place: ts.Node,
  symbols: Symbols,
): ts.Symbol | undefined {
  const { checker } = symbols;
  const [first, ...rest] = identifiersIn(path);
  let symbol = first ? symbols.lookUp(first, place) : undefined;
  for (const name of rest.filter((name) => name !== "prototype")) {
    const owner: ts.Symbol | undefined = symbol && symbols.targetOf(symbol);
    symbol = owner && (
      checker.getDeclaredTypeOfSymbol(owner).getProperty(name) ??
        checker.tryGetMemberInModuleExports(name, owner) ??
        checker.getTypeOfSymbol(owner).getProperty(name)
    );
  }
  return symbol && symbols.targetOf(symbol);
}

/** What a declaration gives another name to: the `a` of `{ a }` or of `b = a`. */
export function valueOf(
  node: ts.Node,
  symbols: Symbols,
): ts.Symbol | undefined {
  const { checker } = symbols;
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const name = (node.propertyName ?? node.name).getText();
    return checker.getTypeAtLocation(node.parent).getProperty(name);
  }
  const { type } = node as Partial<ts.VariableDeclaration>;
  const value = type && ts.isTypeQueryNode(type)
    ? type.exprName
    : initializerOf(node);
  const symbol = ts.isShorthandPropertyAssignment(node)
    ? checker.getShorthandAssignmentValueSymbol(node)
    : value && checker.getSymbolAtLocation(value);
  // The comment of a constant does not describe a property that starts from it.
  const isFunction = symbol &&
    checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
  return symbol && (isFunction || !ts.isClassElement(node))
    ? symbols.targetOf(symbol)
    : undefined;
}

/** The function that a variable holds, if its type has no name to link to. */
function callsOf(node: ts.Node, { checker }: Symbols): ts.Node[] {
  if (!ts.isVariableDeclaration(node) || node.type) return [];
  const type = checker.getTypeAtLocation(node);
  return (type.aliasSymbol ? [] : type.getCallSignatures())
    .flatMap(({ declaration }) => declaration ?? [])
    .filter((call) => !ts.isCallSignatureDeclaration(call));
}

/** The expression that a declaration is set to. */
export function initializerOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isBinaryExpression(node)) return node.right;
  if (ts.isPropertyAccessExpression(node)) return initializerOf(node.parent);
  return (node as Partial<ts.VariableDeclaration>).initializer;
}

/** What a class, an interface or one of their members extends or implements. */
function overridden(node: ts.Node, symbols: Symbols): ts.Symbol[] {
  const { checker } = symbols;
  const basesOf = (owner?: ts.Node, isImplementedToo = true) =>
    ((owner as ts.ClassDeclaration | undefined)?.heritageClauses ?? [])
      .filter(({ token }) =>
        isImplementedToo || token === ts.SyntaxKind.ExtendsKeyword
      )
      .flatMap(({ types }) => types)
      .map((base) => checker.getTypeAtLocation(base));
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
    return basesOf(node, hasTag(commentOn(node), "inheritdoc"))
      .flatMap((base) => base.getSymbol() ?? []);
  }
  const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
  const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
  const isStatic = ts.getCombinedModifierFlags(node as ts.Declaration) &
    ts.ModifierFlags.Static;
  return basesOf(owner).flatMap((base) => {
    const side = isStatic && base.symbol
      ? checker.getTypeOfSymbol(base.symbol)
      : base;
    return name && side.getProperty(name) || [];
  });
}
