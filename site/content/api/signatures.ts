import ts from "typescript";
import { header } from "./header.ts";
import { commentOf, isHidden } from "./jsdoc.ts";
import type { Signature } from "./model.ts";

/**
 * The signatures of declarations that share a name and a kind. Overloads hide
 * their implementation, but take its comment if they have none.
 */
export function signaturesOf(
  declarations: ts.Node[],
  name: string,
  checker: ts.TypeChecker,
): Signature[] {
  const implementation = declarations.find((node) =>
    ts.isFunctionLike(node) && "body" in node && node.body
  );
  const overloads = declarations.filter((node) =>
    !(ts.isFunctionLike(node) && "body" in node && node.body)
  );
  const signatures = (overloads.length > 0 ? overloads : declarations)
    .map((node) => ({
      code: header(node, name, checker),
      comment: commentOf(node),
    }));
  if (implementation && !signatures.some(({ comment }) => comment)) {
    signatures[0].comment = commentOf(implementation);
  }
  return signatures.filter(({ comment }) => !isHidden(comment));
}

/** What a name stands for, through any imports and exports on the way. */
export function targetOf(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : symbol;
}
