/** Says what a name is, as an editor does on hover. */

import { SignatureKind, SymbolFlags, TypeFormatFlags } from "../enums.ts";
import type { APIMethodInfo, TypeResponse } from "typescript-7/proto";
import type { Ask } from "../snapshot.ts";
import type { Name } from "./names.ts";

const FORMAT = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.MultilineObjectLiterals;

const KEYWORDS = [
  [SymbolFlags.Class, "class"],
  [SymbolFlags.Interface, "interface"],
  [SymbolFlags.Enum, "enum"],
  [SymbolFlags.TypeAlias, "type"],
] as const;

type Declared = APIMethodInfo["getAliasedSymbol"]["result"];

/** A name, and what the compiler has found at its place. */
export interface Found extends Name {
  text: string;
  /** Past any import. What an index signature allows has none. */
  symbol: Declared | null;
  type: TypeResponse;
}

/** The name's declaration, with the types that it has where it stands. */
export async function describe(ask: Ask, found: Found): Promise<string> {
  const { text, symbol, type, call, isNew, isType } = found;
  if (!symbol) return `${text}: ${await typeText(ask, type.id)}`;
  const is = (flags: number) => (symbol.flags & flags) !== 0;
  const keyword = is(SymbolFlags.Function) ? "function " : "";
  if (call) {
    const { id, declaration } = await ask("getResolvedSignature", {
      location: call,
    });
    const before = isNew ? "new " : keyword;
    if (declaration) return before + text + await signatureText(ask, id);
  }
  const isValue = !isType &&
    is(SymbolFlags.Value & ~(SymbolFlags.Class | SymbolFlags.Enum));
  if (!isValue && is(SymbolFlags.Type)) return describeType(ask, text, symbol);
  if (is(SymbolFlags.Function | SymbolFlags.Method)) {
    const [first, ...others] = await ask("getSignaturesOfType", {
      type: type.id,
      kind: SignatureKind.Call,
    });
    const count = others.length;
    const more = count ? ` (+${count} overload${count > 1 ? "s" : ""})` : "";
    if (first) {
      return keyword + text + await signatureText(ask, first.id) + more;
    }
  }
  if (is(SymbolFlags.Module) && !is(SymbolFlags.Variable)) {
    return `namespace ${text}`;
  }
  const [shown, isConstant] = await Promise.all([
    typeText(ask, type.id),
    is(SymbolFlags.BlockScopedVariable) &&
    ask("isReadonlySymbol", { symbol: symbol.reference }),
  ]);
  const variable = is(SymbolFlags.BlockScopedVariable) ? "let " : "";
  const optional = is(SymbolFlags.Optional) ? "?" : "";
  return `${isConstant ? "const " : variable}${text}${optional}: ${shown}`;
}

async function describeType(
  ask: Ask,
  text: string,
  { flags, reference: symbol }: Declared,
): Promise<string> {
  const [, keyword] = KEYWORDS.find(([flag]) => flags & flag) ?? [];
  if (!keyword) return `(type parameter) ${text}`;
  const nodes = await ask("symbolToTypeParameterDeclarations", {
    symbol,
    flags: FORMAT,
  });
  const parameters = await Promise.all(
    (nodes ?? []).map(({ data }) => ask("printNode", { data })),
  );
  const head = `${keyword} ${text}${
    parameters.length > 0 ? `<${parameters.join(", ")}>` : ""
  }`;
  if (keyword !== "type") return head;
  const { id } = await ask("getDeclaredTypeOfSymbol", { symbol });
  return `${head} = ${await typeText(ask, id, TypeFormatFlags.InTypeAlias)}`;
}

function typeText(ask: Ask, type: number, flags = 0): Promise<string> {
  return ask("typeToString", { type, flags: FORMAT | flags }).then(String);
}

function signatureText(ask: Ask, signature: number): Promise<string> {
  return ask("signatureToString", {
    signature,
    flags: FORMAT | TypeFormatFlags.WriteTypeArgumentsOfSignature |
      TypeFormatFlags.WriteCallStyleSignature,
  });
}
