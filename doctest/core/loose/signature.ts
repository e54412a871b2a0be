/** Recognises a block that only shows how something is declared or called. */

import type { File, Node } from "@babel/types";
import { declaredNames, identifiersIn } from "../parse/names.ts";
import { type Tree, walk } from "../parse/syntax.ts";
import { isType } from "./names.ts";

/** The reason not to run such a block. */
export const SIGNATURE = "it is a signature";

/** Signatures that no grammar has. */
const UNPARSED = [
  // `function pad(text) -> string`
  /^\s*function [\w$]+[<(][^{]*$/,
  // `make<T>()(first: T): Maker<T>`, and `new Pot<T>(size): Pot<T>`
  /^\s*(new )?[\w$.]+[<(][^{};]*\):[^{};]+;?\s*$/,
  // `optional size: number`, and `set: (value) => void & (make) => void`
  /^\s*(optional (readonly )?[\w$]+\??[:(]|[\w$]+: \([^{;]*=>[^{]*$)/,
];

/** What a type comes to: `Head<[1, 2]> = 1`. */
const EQUATION = /^[A-Z][\w$.]*<.*> += /m;

/** A type after the name of an argument or a result: `useCount(start: number)`. */
const ANNOTATION =
  /^\??: ?(?:(?:string|number|boolean|any|unknown|object|[A-Z]\w*)\b|\(.*\) ?=>)/;

/** `bare` is a block's code without comments and literals. */
export function isSignature(bare: string, { file, error }: Tree): boolean {
  if (file && hasBodilessFunction(file)) return true;
  if (!error) return !!file?.program.body.some(isBareType);
  if (EQUATION.test(bare) || UNPARSED.some((form) => form.test(bare))) {
    return true;
  }
  const head = !file && /^\s*[\w$.]+(<.*?>)?\(\s*[\w$]+/.exec(bare);
  return isAnnotation(error.at, bare) ||
    !!head && isAnnotation(head[0].length, bare);
}

/** Whether a type stands at `at`, or the mark of an option: `start({ port?: 80 })`. */
function isAnnotation(at: number, bare: string): boolean {
  const rest = bare.slice(at);
  return /^\??:/.test(rest) && /\w\?:/.test(bare.slice(at - 2, at + 2)) ||
    ANNOTATION.test(rest) &&
      /[([,]\s*(\.\.\.)?[\w$]+$/.test(bare.slice(0, at));
}

/** Whether a block only repeats the exported declaration that its heading names. */
export function isEntry(heading: string, { file }: Tree): boolean {
  const words = identifiersIn(heading);
  const body = file?.program.body ?? [];
  return body.length > 0 && body.every((node) => {
    const inner = node.type === "ExportNamedDeclaration" && node.declaration;
    return inner &&
      (isType(node) || Object(inner).declare) &&
      declaredNames(inner).some((name) => words.includes(name));
  });
}

/** `Partial<User>;` parses as an expression, but is meant as a type. */
function isBareType(node: Node): boolean {
  return node.type === "ExpressionStatement" &&
    node.expression.type === "TSInstantiationExpression";
}

function hasBodilessFunction({ program }: File): boolean {
  const nodes = walk(program).filter(({ parent }) =>
    !(parent?.node.type === "TSModuleBlock" ||
      parent?.parent && "declare" in parent.parent.node &&
        parent.parent.node.declare)
  ).map(({ node }) => node);
  const nameOf = (node: Node) =>
    JSON.stringify(Object("key" in node ? node.key : Object(node).id).name);
  const implemented = new Set(
    nodes.filter(({ type }) => /^(FunctionDeclaration|ClassMethod)$/.test(type))
      .map(nameOf),
  );
  const isAllDeclared = program.body.every((node) =>
    /^(Import|TS)/.test(node.type) ||
    "declaration" in node && /^TS/.test(node.declaration?.type ?? "")
  );
  return nodes.some((node) =>
    (node.type === "TSDeclareFunction" && (!node.declare || isAllDeclared) ||
      node.type === "TSDeclareMethod" && !node.abstract) &&
    !implemented.has(nameOf(node))
  );
}
