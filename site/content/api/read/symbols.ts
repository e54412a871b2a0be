/** What the names in the library's source stand for. */

import ts from "typescript";
import type { Id, Mention, Tag } from "../model.ts";
import { builtIn } from "./built_in.ts";

/** Gives each symbol an id, and lists those that signatures name. */
export class Symbols {
  readonly checker: ts.TypeChecker;
  /** The library's own that signatures name, in the order they were met. */
  readonly mentioned: Set<ts.Symbol> = new Set();
  /** The `@inheritDoc` tags that name nothing. */
  readonly unresolved: Tag[] = [];
  readonly #program: ts.Program;
  readonly #ids = new Map<ts.Symbol, Id>();

  constructor(program: ts.Program) {
    this.#program = program;
    this.checker = program.getTypeChecker();
  }

  idOf(symbol: ts.Symbol): Id {
    const target = this.targetOf(symbol);
    if (!this.#ids.has(target)) this.#ids.set(target, this.#ids.size);
    return this.#ids.get(target)!;
  }

  /** What a name stands for, through any imports and exports on the way. */
  targetOf(symbol: ts.Symbol): ts.Symbol {
    const { checker } = this;
    return checker.getExportSymbolOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : symbol,
    );
  }

  /** A symbol, then each import or export on the way, and last its target. */
  wayOf(symbol: ts.Symbol): ts.Symbol[] {
    const way = new Set([symbol]);
    for (const step of way) {
      const next = step.flags & ts.SymbolFlags.Alias &&
        this.checker.getImmediateAliasedSymbol(step);
      if (next) way.add(next);
    }
    return [...way];
  }

  /** What `name` means at `place`. */
  lookUp(name: string, place: ts.Node): ts.Symbol | undefined {
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
    const meaning = Value | Type | Namespace | Alias;
    return this.checker.resolveName(name, place, meaning, false);
  }

  isBuiltIn(file: ts.SourceFile): boolean {
    return this.#program.isSourceFileDefaultLibrary(file);
  }

  /** Whether a file is neither the language's nor another package's. */
  isOurs(file: ts.SourceFile): boolean {
    return !this.isBuiltIn(file) &&
      !this.#program.isSourceFileFromExternalLibrary(file);
  }

  /** Notes that a signature names `symbol`. Nothing, if it declares it too. */
  mention(symbol: ts.Symbol | undefined): Mention | undefined {
    const target = symbol && this.targetOf(symbol);
    const [node] = target?.declarations ?? [];
    if (!target || !node) return { origin: this.#importedFrom(symbol) };
    const isLocal = target.flags & ts.SymbolFlags.TypeParameter ||
      ts.isParameter(rootOf(node));
    if (isLocal) return undefined;
    if (ts.isClassExpression(node) && ts.isVariableDeclaration(node.parent)) {
      return this.mention(this.checker.getSymbolAtLocation(node.parent.name));
    }
    const id = this.idOf(target);
    const file = node.getSourceFile();
    if (this.isBuiltIn(file)) {
      return { id, origin: "TypeScript", address: builtIn(target) };
    }
    if (!this.isOurs(file)) return { id, origin: packageOf(file.fileName) };
    this.mentioned.add(target);
    return { id };
  }

  /** For a name that the compiler cannot find, the module that should have it. */
  #importedFrom(symbol?: ts.Symbol): string {
    const from = (symbol ? this.wayOf(symbol) : [])
      .map(({ declarations }) =>
        ts.findAncestor(declarations?.[0], ts.isStatement) as
          | Partial<ts.ImportDeclaration>
          | undefined
      )
      .findLast((statement) => statement?.moduleSpecifier)?.moduleSpecifier;
    return from && ts.isStringLiteral(from)
      ? `\`${from.text}\``
      : "the environment";
  }
}

function rootOf(node: ts.Declaration): ts.Node {
  return ts.isBindingElement(node)
    ? ts.walkUpBindingElementsAndPatterns(node)
    : node;
}

function packageOf(file: string): string {
  const [, name] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
  return name ? `\`${name}\`` : "another package";
}
