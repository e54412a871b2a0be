/** Tells a block that is not meant to run from one that has a mistake. */

import type { File, Node } from "@babel/types";
import { maskLiterals } from "../parse/printed.ts";
import { parseModule, type Tree, walk } from "../parse/syntax.ts";

/** The reason to skip a block that only shows how something is called. */
export const SIGNATURE = "it is a signature";
const VALUE = "it is only a value";
const GAP = "it has a gap (...)";
const PART = "it is only part of a statement";

/** Code in which a fragment parses, and what that shows it to be. */
const SURROUNDINGS: [wrap: (code: string) => string, reason: string][] = [
  [(code) => `(\n${code.replace(/;\s*$/, "")}\n)`, VALUE],
  [(code) => `({\n${code}\n})`, PART],
  [(code) => `interface I {\n${code}\n}`, SIGNATURE],
  [
    (code) => code.includes("=") ? code : `declare class C {\n${code}\n}`,
    SIGNATURE,
  ],
  [(code) => `declare namespace N {\n${code}\n}`, SIGNATURE],
  [(code) => `type T = ${code}`, SIGNATURE],
  // `text.pad(width: number): string`, and `pad(text[, width])`
  [
    (code) => `interface I {\n${code.replace(/^[\w$.]*\./gm, "")}\n}`,
    SIGNATURE,
  ],
  [
    (code) => code.replace(/\[, *([\w$, ]+)\]+|(?<=\w)\?(?=[,)])/g, ""),
    SIGNATURE,
  ],
  [(code) => /^\s*(\/\/.*\s*)*\??\./.test(code) ? `x\n${code}` : code, PART],
  [
    (code) => /\).*\{/.test(code) ? `class C extends D {\n${code}\n}` : code,
    PART,
  ],
  [(code) => `async function* f() {\n${code}\n}`, PART],
  [(code) => `switch (x) {\n${code}\n}`, PART],
];

/** Why a block cannot be run as it stands, if that is by design. */
export function whyFragment(
  code: string,
  { file, error }: Tree,
  hasClaims: () => boolean,
): string | undefined {
  const bare = maskLiterals(code).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  if (bare.trim() === "") return hasClaims() ? undefined : "it has no code";
  // Spread syntax has its operand right after the dots.
  const gap = error ? /\.\.\.(?![\w$[({#])|…/ : /^\s*\.\.\.\s*$/m;
  if (gap.test(bare)) return GAP;
  if (file && hasBodilessFunction(file)) return SIGNATURE;
  // It need not even parse: `function pad(text) -> string`.
  if (!file && /^\s*function [\w$]+[<(][^{]*$/.test(bare)) return SIGNATURE;
  if (error || !file) {
    const found = SURROUNDINGS.find(([wrap]) => parses(wrap(code), !file));
    // Inside a namespace or a function, any module with a mistake might parse.
    return file && !/return|yield|initializer|semicolon/i.test(error!.message)
      ? undefined
      : found?.[1];
  }
  if (file.program.body.every(isData)) return VALUE;
  if (file.program.body.some(isBareType)) return SIGNATURE;
  return hasCommentGap(code, file, hasClaims) ? GAP : undefined;
}

/**
 * Whether a comment stands in for code: for all of an object or a body, or for
 * some lines of a block that claims nothing.
 */
function hasCommentGap(
  code: string,
  { program, comments }: File,
  hasClaims: () => boolean,
): boolean {
  return (comments ?? []).some(({ value, start, end }, i) => {
    const isDots = /^\s*(\.\.\.|…)/.test(value);
    const before = code.slice(comments![i - 1]?.end ?? 0, start);
    if (/[[({]\s*$/.test(before) && /^\s*[\])}]/.test(code.slice(end))) {
      return isDots ||
        walk(program).some(({ node }) =>
          node.type === "ObjectExpression" && node.properties.length === 0 &&
          node.start! < start! && end! < node.end!
        );
    }
    // In a run of comments, the dots belong to a stated value.
    const standsIn = before.trim() === ""
      ? i === 0
      : /[\n,=([{][ \t]*$/.test(before);
    return isDots && standsIn && !hasClaims();
  });
}

/** `repeats` if it may declare a name twice, as a list of overloads does. */
function parses(code: string, repeats: boolean): boolean {
  const { file, error } = parseModule(code, "ts");
  return !error ||
    repeats && !!file && /already been declared/.test(error.message);
}

/** `Partial<User>;` parses as an expression, but is meant as a type. */
function isBareType(node: Node): boolean {
  return node.type === "ExpressionStatement" &&
    node.expression.type === "TSInstantiationExpression";
}

/** `{ a: 1 }` parses as a block with a label, but is meant as an object. */
function isData(node: Node): boolean {
  return node.type === "BlockStatement" && node.body.length > 0 &&
    node.body.every(({ type }) => type === "LabeledStatement");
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
