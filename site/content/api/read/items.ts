/** Describes the library's symbols, each with its members. */

import { resolve } from "node:path";
import ts from "typescript";
import type { Comment, Declared, Item, Kind } from "../model.ts";
import { functionOf, isMutable } from "./header.ts";
import { isClassSide, isProtected, memberName, membersOf } from "./members.ts";
import { exportsOf } from "./modules.ts";
import { Owners } from "./owners.ts";
import { itemOf } from "./signatures.ts";
import type { Symbols } from "./symbols.ts";

/** An item whose members are still to be filled in. */
interface Open {
  symbol: ts.Symbol;
  node: ts.Node;
  item: Declared;
  /** The declarations of its members. */
  members: ts.Node[];
}

/** The items of one library. */
export class Items {
  readonly #symbols: Symbols;
  readonly #owners = new Owners();
  readonly #declared = new Set<ts.Symbol>();
  readonly #hidden = new Set<ts.Symbol>();
  #open: Open[] = [];

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  /** Keeps what is exported as internal from being explained with a signature. */
  hide(symbol: ts.Symbol): void {
    this.#hidden.add(symbol);
  }

  /** An item for each kind of thing that an export is. `finish` adds the members. */
  declare(symbol: ts.Symbol, name: string, comment: Comment): Declared[] {
    const opened = this.#opened(symbol, name, true);
    this.#open.push(...opened);
    for (const { item } of opened) item.comment.unshift(...comment);
    return opened.map(({ item }) => item);
  }

  /** Fills in all members, and gives the items that only signatures name. */
  finish(): Declared[] {
    this.#fillOpen();
    const unexported: Declared[] = [];
    // The set grows meanwhile, by what these name in turn.
    for (const symbol of this.#symbols.mentioned) {
      if (this.#declared.has(symbol) || this.#hidden.has(symbol)) continue;
      const name = ts.getNameOfDeclaration(symbol.declarations![0])?.getText();
      for (const open of this.#opened(symbol, name ?? "module", false)) {
        this.#fill(open, false);
        unexported.push(open.item);
      }
      this.#fillOpen();
    }
    return unexported;
  }

  #opened(symbol: ts.Symbol, name: string, isExported: boolean): Open[] {
    this.#declared.add(symbol);
    const symbols = this.#symbols;
    const kinds = kindsOf(symbol);
    return [...kinds].flatMap(([kind, nodes]) => {
      const [node] = nodes;
      // An alias is shown whole, so one that is not exported needs no more.
      const isWhole = kind === "type" && !isExported;
      const hasNone = isWhole || kind === "enum" || kind === "namespace" ||
        kind === "function" && kinds.has("namespace");
      const members = hasNone ? [] : membersOf(symbol, kind, node, symbols);
      const described = isWhole ? this.#owners : new Set(members);
      const item: Declared = {
        ...itemOf({ name, nodes, isMember: false, described }, symbols),
        id: symbols.idOf(symbol),
        kind,
        file: resolve(node.getSourceFile().fileName),
      };
      return item.signatures.length > 0 ? { symbol, node, item, members } : [];
    });
  }

  /** Level by level, so that a name has its members where it is least deep. */
  #fillOpen(): void {
    while (this.#open.length > 0) {
      const level = this.#open.sort((a, b) => rank(a.node) - rank(b.node));
      this.#open = [];
      for (const open of level) this.#fill(open, true);
    }
  }

  /**
   * An export that has all the members of another, such as its union or its
   * base, refers to that one for them. What is not exported repeats none.
   */
  #fill({ symbol, item, members }: Open, isExported: boolean): void {
    if (item.kind === "enum" || item.kind === "namespace") {
      item.members = this.#contents(symbol, item.kind);
      return;
    }
    const left = new Set(members);
    const others = isExported
      ? this.#owners.takeBases(left)
      : this.#owners.takeShown(left);
    item.shares = others.filter(({ name }) => name !== item.name)
      .map(({ id, name }) => ({ id, name }));
    const groups = Map.groupBy(left, memberName);
    item.members = [...groups].map(([name, nodes]) => {
      const isOnInstance = symbol.members?.has(
        ts.escapeLeadingUnderscores(name),
      );
      const path = item.kind === "function"
        ? `${item.name}.${isOnInstance ? "prototype." : ""}${name}`
        : undefined;
      return {
        ...itemOf({ name: path ?? name, nodes, isMember: true }, this.#symbols),
        ...{ name, path },
        isClassSide: nodes.every(isClassSide) || undefined,
        isProtected: nodes.every(isProtected) || undefined,
      };
    }).filter(({ signatures }) => signatures.length > 0);
    this.#owners.add(item, [...groups.values()]);
  }

  /** A namespace may share its symbol with an enum, or a class's static side. */
  #contents(owner: ts.Symbol, kind: "enum" | "namespace"): Item[] {
    const symbols = this.#symbols;
    return exportsOf(owner, symbols).flatMap((exported): Item[] => {
      const { name, symbol, comment } = exported;
      const { declarations: nodes = [] } = symbol;
      const isOwn = nodes.some((node) =>
        ts.isEnumMember(node) === (kind === "enum") && !ts.isClassElement(node)
      );
      if (exported.isHidden) this.hide(symbol);
      if (exported.isHidden || !isOwn) return [];
      if (kind === "namespace" && !this.#declared.has(symbol)) {
        return this.declare(symbol, name, comment);
      }
      const shares = [{ id: symbols.idOf(symbol), name }];
      return [...kindsOf(symbol).values()]
        .map((nodes) => itemOf({ name, nodes, isMember: false }, symbols))
        .filter(({ signatures }) => signatures.length > 0)
        .map((item) => ({
          ...item,
          comment: [...comment, ...item.comment],
          shares: kind === "enum" ? [] : shares,
        }));
    });
  }
}

/** Unions first, so that their cases refer to them; then bases before heirs. */
function rank(node: ts.Node): number {
  if (ts.isTypeAliasDeclaration(node)) {
    return ts.isUnionTypeNode(node.type) ? 0 : 3;
  }
  return (node as ts.ClassDeclaration).heritageClauses ? 2 : 1;
}

function kindsOf({ declarations = [] }: ts.Symbol): Map<Kind, ts.Node[]> {
  // Setting a property on a function counts as declaring the function again.
  return Map.groupBy(declarations.filter((x) => !ts.isIdentifier(x)), kindOf);
}

function kindOf(node: ts.Node): Kind {
  if (functionOf(node)) return "function";
  if (ts.isClassLike(node)) return "class";
  if (ts.isInterfaceDeclaration(node)) return "interface";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return "namespace";
  const isAlias = ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node);
  if (isAlias) return "type";
  return isMutable(node) ? "variable" : "constant";
}
