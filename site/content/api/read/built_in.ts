import ts from "typescript";

const MDN = "https://developer.mozilla.org/docs/Web/JavaScript/Reference";

const UTILITY_TYPES =
  /^(Awaited|Partial|Required|Readonly|Record|Pick|Omit|Exclude|Extract|NonNullable|(Constructor)?Parameters|(Return|Instance|This|ThisParameter)Type|OmitThisParameter|NoInfer|(Upper|Lower)case|(C|Unc)apitalize)$/;

/** The page that explains one of TypeScript's own types, if one is known. */
export function builtIn(
  { name, flags, declarations = [] }: ts.Symbol,
): string | undefined {
  if (UTILITY_TYPES.test(name)) {
    return "https://www.typescriptlang.org/docs/handbook/utility-types.html";
  }
  if (/^(Async)?(Iterable|Iterator|IterableIterator)$/.test(name)) {
    return `${MDN}/Iteration_protocols`;
  }
  const [, plain] =
    /^(?:Readonly(?=Array|Map|Set))?(Array|Map|Set|Promise|(?:Async)?Generator)(?:Like)?$/
      .exec(name) ?? [];
  const [node] = declarations;
  const isLanguage = /lib\.es[^/]*$/.test(node.getSourceFile().fileName) &&
    ts.isSourceFile(node.parent) && flags & ts.SymbolFlags.Variable;
  if (plain || isLanguage) return `${MDN}/Global_Objects/${plain ?? name}`;
  // The declarations of the web's types give their own address.
  return /\[MDN Reference\]\((.*?)\)/
    .exec(node.getSourceFile().text.slice(node.pos, node.getStart()))?.[1];
}
