import ts from "typescript";
import type { Comment, Field, Mention } from "../model.ts";
import type { Symbols } from "./symbols.ts";

/** A name with one of these flags is explained under the name before its dot. */
export const MEMBER: ts.SymbolFlags = ts.SymbolFlags.ClassMember |
  ts.SymbolFlags.EnumMember;

/**
 * What one signature holds besides its text: the types that it names, and the
 * comments that stood in it. Whatever writes some of the text adds to these.
 */
export class Parts {
  readonly symbols: Symbols;
  /** The declarations whose comments are shown elsewhere. */
  readonly described: Pick<ReadonlySet<ts.Node>, "has">;
  readonly fields: Field[] = [];
  readonly mentions: Map<string, Mention> = new Map();

  constructor(symbols: Symbols, described: Parts["described"]) {
    this.symbols = symbols;
    this.described = described;
  }

  addField(path: string[], comment: Comment): void {
    if (comment.length > 0) this.fields.push({ name: path.join("."), comment });
  }

  addMention(name: string, symbol?: ts.Symbol): void {
    const mention = this.symbols.mention(symbol);
    if (mention) this.mentions.set(name, mention);
  }
}

/** The name in a node that refers to a type, or to a value for its type. */
export function typeNameOf(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  const isBase = ts.isExpressionWithTypeArguments(node) &&
    (ts.isIdentifier(node.expression) ||
      ts.isPropertyAccessExpression(node.expression));
  return isBase ? node.expression : undefined;
}
