/** Tells a block that is not meant to run from one that has a mistake. */

import type { File, Node } from "@babel/types";
import { FILLER, type Syntax } from "../parse/example.ts";
import { maskLiterals } from "../parse/printed.ts";
import { parseShape } from "../parse/shape.ts";
import { parseModule, type Tree, walk } from "../parse/syntax.ts";

/** The reason not to run a block that only shows how something is called. */
export const SIGNATURE = "it is a signature";
const VALUE = "it is only a value";
const GAP = "it has a gap (...)";
const PART = "it is only part of a statement";

/** A block that cannot be run as it stands, by design. */
export interface Fragment {
  reason: string;
  /** Code on the same lines that parses, and so can be type-checked. */
  whole?: string;
}

/** Code in which a fragment parses, and what that shows it to be. */
const SURROUNDINGS: [wrap: (code: string) => string, reason: string][] = [
  [(code) => `(${code.replace(/;\s*$/, "")}\n)`, VALUE],
  [(code) => `({${code}\n})`, PART],
  [(code) => `interface I {${code}\n}`, SIGNATURE],
  [
    (code) => code.includes("=") ? code : `declare class C {${code}\n}`,
    SIGNATURE,
  ],
  [(code) => `declare namespace N {${code}\n}`, SIGNATURE],
  [(code) => `type T = ${code}`, SIGNATURE],
  // `text.pad(width: number): string`, and `pad(text[, width])`
  [(code) => `interface I {${code.replace(/^[\w$.]*\./gm, "")}\n}`, SIGNATURE],
  [
    (code) => code.replace(/\[, *([\w$, ]+)\]+|(?<=\w)\?(?=[,)])/g, ""),
    SIGNATURE,
  ],
  [(code) => /^\s*(\/\/.*\s*)*\??\./.test(code) ? FILLER + code : code, PART],
  [
    (code) =>
      /\).*\{/.test(code) ? `class C extends ${FILLER} {${code}\n}` : code,
    PART,
  ],
  [(code) => code.replace(BODY, "async function* f() {$&\n}"), PART],
  [(code) => `switch (${FILLER}) {${code}\n}`, PART],
  [(code) => /^\s*</.test(code) ? `<>${code}\n</>` : code, PART],
];

/** All that follows the imports at the start of some code. */
const BODY =
  /(?<=^(?:\s*(?:\/\/.*|import\b[^'"]*['"].*)\n)*)(?!\s*(?:import\b|\/\/))[^]+/;

/** Spread syntax has its operand right after the dots. */
const DOTS = /\.\.\.(?![\w$[({#])|…|(?<=^\s*)\.(?=\s*$)/gm;

/** What a block is, if it is a fragment. `tree` is its own. */
export function fragmentOf(
  code: string,
  syntax: Syntax,
  { file, error }: Tree,
  hasClaims: () => boolean,
): Fragment | undefined {
  const bare = maskLiterals(code)
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => " ".repeat(comment.length));
  if (bare.trim() === "") {
    return hasClaims() ? undefined : { reason: "it has no code" };
  }
  const gaps = [...bare.matchAll(error ? DOTS : /(?<=^\s*)\.\.\.(?=\s*$)/gm)];
  if (gaps.length > 0) {
    return { reason: GAP, whole: filled(code, syntax, gaps) };
  }
  // With nothing but a comment where an expression must be, the comment is a gap.
  const elided = !file &&
    /(\/\/ *\.\.\..*|\/\* *\.\.\..*?\*\/)(?=\s*$)/.exec(
      code.slice(0, error.at),
    );
  const whole = elided && filled(code, syntax, [elided]);
  if (whole) return { reason: GAP, whole };
  const signature = { reason: SIGNATURE, whole: file && code };
  if (file && hasBodilessFunction(file)) return signature;
  // It need not even parse: `function pad(text) -> string`.
  if (!file && /^\s*function [\w$]+[<(][^{]*$/.test(bare)) return signature;
  // Nor need it be of one call: `make<T>()(first: T): Maker<T>`.
  if (
    !file && /^\s*[\w$.]+[<(][^{};]*\w\??: [^{};]*\):[^{};]+;?\s*$/.test(bare)
  ) return signature;
  // An option with its type: `start({ port?: number })`.
  if (
    !file && /^\??:/.test(code.slice(error.at)) &&
    /\w\?:/.test(code.slice(error.at - 2, error.at + 2))
  ) return signature;
  // One line that starts with a value, and goes on in words: `"5m" (five minutes)`.
  const isGlossed = /^\s*["'\d][^\n=;]*\(\w+ \w+\)[^\n]*\s*$/.test(code);
  if (!file && (isGlossed || "members" in parseShape(code))) {
    return { reason: VALUE };
  }
  if (error || !file) {
    // Inside a namespace or a function, any module with a mistake might parse.
    const mayBePart = !file ||
      /return|yield|initializer|semicolon/i.test(error!.message);
    return mayBePart ? surrounded(code, !file) : undefined;
  }
  if (file.program.body.every(isData)) {
    return surrounded(code, false) ?? { reason: VALUE };
  }
  if (file.program.body.some(isBareType)) return signature;
}

/** `repeats` if it may declare a name twice, as a list of overloads does. */
function surrounded(code: string, repeats: boolean): Fragment | undefined {
  for (const [wrap, reason] of SURROUNDINGS) {
    const whole = wrap(code);
    const parses = (["ts", "tsx"] as const).some((syntax) => {
      const { file, error } = parseModule(whole, syntax);
      return !error ||
        repeats && file && /already been declared/.test(error.message);
    });
    if (parses) return { reason, whole };
  }
}

/** The code with something of any type in each gap, if it then parses. */
function filled(
  code: string,
  syntax: Syntax,
  gaps: RegExpExecArray[],
): string | undefined {
  const reach = (text: string) =>
    Math.max(...[syntax, "tsx" as const].map((one) => {
      const { file, error } = parseModule(text, one);
      return file ? Infinity : error.at - text.length;
    }));
  const whole = gaps.reduce((text, { 0: dots, index }) => {
    const at = index + text.length - code.length;
    return [`...${FILLER}`, `${FILLER};`, FILLER, "   "]
      .map((filler) =>
        text.slice(0, at) + filler + text.slice(at + dots.length)
      )
      .reduce((best, one) => reach(one) > reach(best) ? one : best);
  }, code);
  return reach(whole) === Infinity ? whole : surrounded(whole, true)?.whole;
}

/** Whether a comment stands for members of an object or a list, or for arguments. */
export function hasElision({ program, comments }: File): boolean {
  const paths = comments?.length ? walk(program) : [];
  return (comments ?? []).some(({ value, start, end }) => {
    const holder = paths.findLast(({ node }) =>
      node.start! < start! && end! < node.end!
    )?.node;
    if (
      !holder ||
      !/^(Object|Array|Call|New)Expression$|^(ClassBody|TSInterfaceBody|TSTypeLiteral)$/
        .test(holder.type)
    ) {
      return false;
    }
    const { properties, elements, members, body, arguments: args } = Object(
      holder,
    );
    return /^\s*(\.\.\.|…)/.test(value) ||
      (properties ?? elements ?? members ?? body ?? args).length === 0;
  });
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
