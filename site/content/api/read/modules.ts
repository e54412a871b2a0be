/** Lists what a module or a namespace exports, whether it is ES or CommonJS. */

import ts from "typescript";
import type { Comment } from "../model.ts";
import { commentOn, isHidden } from "./comments.ts";
import { shown, valueOf } from "./docs.ts";
import type { Symbols } from "./symbols.ts";

/** These names are for loaders. */
const INTEROP = ["__esModule", "module.exports"];

/** One name of a module. */
export interface Exported {
  /** `default` for the value of `module.exports` and of `export =` too. */
  name: string;
  /** The module's own symbol for it, which may be an alias. */
  alias: ts.Symbol;
  symbol: ts.Symbol;
  /** What the `export` statements on the way say about it. */
  comment: Comment;
  isHidden: boolean;
}

/** The symbol of a file, or of the module that it declares for `specifier`. */
export function moduleOf(
  source: ts.SourceFile,
  specifier: string,
  { checker }: Symbols,
): ts.Symbol | undefined {
  // The checker gives no symbol for a CommonJS file, though the binder has made one.
  return checker.getSymbolAtLocation(source) ??
    (source as { symbol?: ts.Symbol }).symbol ??
    checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
}

export function exportsOf(module: ts.Symbol, symbols: Symbols): Exported[] {
  const { checker } = symbols;
  const aliases = checker.getExportsOfModule(module);
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (whole) aliases.push(...partsOf(whole, symbols));
  const byName = new Map<string, ts.Symbol>();
  for (const alias of aliases) {
    const name = alias === whole ? "default" : alias.name;
    if (!byName.has(name) && !INTEROP.includes(name)) byName.set(name, alias);
  }
  const hiddenByStar = hiddenNames(module, symbols);
  return [...byName].map(([name, alias]) => {
    // The `a` of `module.exports = { a }` is declared elsewhere.
    const property = alias.valueDeclaration;
    const value = property && ts.isObjectLiteralElement(property) &&
      valueOf(property, symbols);
    const way = value && value.declarations
      ? [alias, value]
      : symbols.wayOf(alias);
    const statements = way.slice(0, -1)
      .flatMap(({ declarations = [] }) => declarations)
      .filter((node) => !ts.findAncestor(node, ts.isImportDeclaration))
      .map((node) => ({ node, comment: commentOn(node) }));
    return {
      ...{ name, alias, symbol: symbols.targetOf(way.at(-1)!) },
      comment: statements
        .flatMap(({ node, comment }) => shown(comment, node, symbols)),
      isHidden: hiddenByStar.has(name) ||
        statements.some(({ comment }) => isHidden(comment)),
    };
  });
}

/** `module.exports = { a, b }` exports names. Any other value is the default export. */
function partsOf(whole: ts.Symbol, symbols: Symbols): ts.Symbol[] {
  const target = symbols.targetOf(whole);
  const type = symbols.checker.getTypeOfSymbol(target);
  const isList = type.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
  return isList ? type.getProperties() : [whole];
}

/** The names that a module has only through an `export *` that is internal. */
function hiddenNames(
  module: ts.Symbol,
  symbols: Symbols,
  seen: Set<ts.Symbol> = new Set([module]),
): Set<string> {
  const { checker } = symbols;
  const [hidden, open] = [new Set<string>(), new Set<string>()];
  const stars = module.exports?.get(ts.InternalSymbolName.ExportStar);
  for (const star of stars?.declarations ?? []) {
    const { moduleSpecifier } = star as ts.ExportDeclaration;
    const from = checker.getSymbolAtLocation(moduleSpecifier!);
    if (!from || seen.has(from)) continue;
    const inner = hiddenNames(from, symbols, new Set([...seen, from]));
    const isAllHidden = [star, ...from.declarations ?? []]
      .some((node) => isHidden(commentOn(node)));
    for (const { name } of checker.getExportsOfModule(from)) {
      (isAllHidden || inner.has(name) ? hidden : open).add(name);
    }
  }
  const isOwn = (name: string) =>
    module.exports!.has(ts.escapeLeadingUnderscores(name));
  return new Set([...hidden].filter((name) => !open.has(name) && !isOwn(name)));
}
