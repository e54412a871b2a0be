/**
 * Makes a module into a function, which a process compiles once and calls for
 * each page that needs an instance. No runtime can load an ES module twice at
 * that price, or ever forget one.
 *
 * Each imported name becomes a function that reads the binding, so `price(3)`
 * becomes `price()(3)`. The module is a generator: its first step hands over
 * its exports, as linking does, and its second runs its code.
 */

import type { ImportDeclaration, Node } from "@babel/types";
import type { Place } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";
import { parseModule, type Problem } from "../parse/syntax.ts";
import { Edits, type Shift } from "./edits.ts";
import { findUses, type Uses } from "./references.ts";

/** An import or export statement that names another module. */
export interface Request extends Place {
  specifier: string;
  attributes?: Record<string, string>;
}

/** A name that a module takes from one of its requests. */
export interface Binding extends Place {
  /** An index of the module's `requests`. */
  request: number;
  /** Absent for the whole namespace. */
  name?: string;
}

/** What a loader needs to know of a module before it runs. */
export interface Interface {
  requests: Request[];
  /** In the order in which the function takes them. */
  imports: Binding[];
  /** The exports that it declares itself. */
  names: string[];
  /** The exports that come from other modules. */
  passed: [name: string, Binding][];
  /** The requests of its `export *` statements. */
  stars: number[];
  /** Whether it awaits at its top level. */
  isAsync: boolean;
}

/** A module as the text of a function. */
export interface ModuleFunction {
  /** The module's own lines follow `HEADER_LINES` others. */
  code: string;
  /** Absent for CommonJS. */
  interface?: Interface;
  shifts: Shift[];
  /** Why it is no valid module. */
  error?: Problem;
}

/** How many lines the function has before the module's own. */
export const HEADER_LINES = 1;

/** The function's first parameter, through which it calls its loader. */
export const LOADER = "__scalinataModule";

const DEFAULT = "__scalinataDefault";

/** The function of CommonJS takes the loader, and then Node's five variables. */
export function commonJsFunction(source: string): ModuleFunction {
  const edits = new Edits(source);
  const { file } = /\bimport\s*\(/.test(source)
    ? parseModule(source, "js")
    : { file: undefined };
  const uses = findUses(file?.program.body ?? [], new Set());
  redirectImports(uses, edits);
  const { code, shifts } = edits.apply();
  return {
    code: `(function (${LOADER}, exports, require, module, __filename, ` +
      `__dirname) {\n${code}\n})`,
    shifts,
  };
}

/**
 * The function of an ES module. It gets `variables` of CommonJS besides, and
 * with `notesAwaits` tells the loader where at its top level it waits.
 */
export function moduleFunction(
  source: string,
  { variables = [] as string[], notesAwaits = false } = {},
): ModuleFunction {
  const { file, error } = parseModule(source, "js");
  const body = file?.program.body ?? [];
  const edits = new Edits(source);
  const { locals, getters, prelude, ...declared } = readStatements(body, edits);
  const needsWalk = locals.length > 0 || /\b(await|import)\b/.test(source);
  const uses = findUses(needsWalk ? body.flatMap(codeOf) : [], new Set(locals));
  for (const { node, isTarget, isShorthand, followsNew } of uses.references) {
    const read = followsNew ? `(${node.name}())` : `${node.name}()`;
    const key = isShorthand ? `${node.name}: ` : "";
    const text = key + (isTarget ? `${LOADER}.constant` : read);
    edits.replace(node, node.end! - node.start!, text);
  }
  redirectImports(uses, edits);
  for (const node of notesAwaits ? uses.awaits : []) noteAwait(node, edits);

  const isAsync = uses.awaits.length > 0;
  const { code, shifts } = edits.apply();
  const header = [
    `(${isAsync ? "async " : ""}function* (${LOADER}) { "use strict";`,
    variables.length > 0 ? `let { ${variables} } = ${LOADER}.commonJs();` : "",
    locals.length > 0 ? `let ${locals};` : "",
    `${LOADER}.link([${getters}], `,
    `(${DEFAULT}) => { [${locals}] = ${DEFAULT}; }); ${prelude}yield;`,
  ];
  return {
    code: `${header.join("")}\n${code}\n})`,
    interface: { ...declared, isAsync },
    shifts,
    error,
  };
}

/** The part of a statement that stays once `import` and `export` are gone. */
function codeOf(node: Node): Node[] {
  if (!/^(Import|Export\w+)Declaration$/.test(node.type)) return [node];
  return "declaration" in node && node.declaration ? [node.declaration] : [];
}

/** Takes out `import` and `export`, and lists what they said. */
function readStatements(body: Node[], edits: Edits) {
  const requests: Request[] = [];
  const imported = new Map<string, Binding>();
  const exported: [name: string, local: string][] = [];
  const passed: Interface["passed"] = [];
  const stars: number[] = [];
  let prelude = "";

  for (const node of body) {
    const [kept] = codeOf(node);
    if (kept === node) continue;
    const request = "source" in node && node.source
      ? requests.push(requestOf(node, node.source)) - 1
      : undefined;
    if (node.type === "ExportDefaultDeclaration") {
      const [own] = /Declaration$/.test(kept.type) ? declaredNames(kept) : [];
      exported.push(["default", own ?? DEFAULT]);
      if (own) edits.blank(node, kept.start!, ";");
      else prelude = nameDefault(node, kept, edits);
      continue;
    }
    edits.blank(node, kept?.start ?? node.end!, ";");
    if (node.type === "ExportAllDeclaration") stars.push(request!);
    for (const name of declaredNames(kept)) exported.push([name, name]);
    for (const each of "specifiers" in node && node.specifiers || []) {
      const binding = {
        ...placeOf(each),
        request: request!,
        name: nameIn(each),
      };
      if (!("exported" in each)) imported.set(each.local.name, binding);
      else if (request === undefined) {
        exported.push([textOf(each.exported), binding.name!]);
      } else passed.push([textOf(each.exported), binding]);
    }
  }
  // Two names of one binding share a getter, which is how they are known to be one.
  const own = new Map<string, string[]>();
  for (const [name, local] of exported) {
    if (imported.has(local)) passed.push([name, imported.get(local)!]);
    else own.set(local, [...own.get(local) ?? [], name]);
  }
  const getters = [...own].map(([local, names]) =>
    `[() => ${local}, ${names.map((name) => JSON.stringify(name))}]`
  );
  return {
    locals: [...imported.keys()],
    getters,
    prelude,
    requests,
    imports: [...imported.values()],
    names: [...own.values()].flat(),
    passed,
    stars,
  };
}

/** Declares a default export that has no name. Returns what must run first. */
function nameDefault(node: Node, value: Node, edits: Edits): string {
  if (value.type === "FunctionDeclaration") {
    // It is hoisted, so that a module in a cycle can call it early.
    const head = `${value.async ? "async " : ""}function${
      value.generator ? "*" : ""
    }`;
    const [first] = value.params;
    const open = first ? "(" : "()";
    edits.blank(
      node,
      (first ?? value.body).start!,
      `;${head} ${DEFAULT}${open}`,
    );
    return `${LOADER}.nameDefault(${DEFAULT});`;
  }
  edits.blank(node, value.start!, `;const ${DEFAULT} = { default: `);
  edits.append(value, " }.default;");
  return "";
}

function requestOf(node: Node, source: Node): Request {
  const pairs = ((node as ImportDeclaration).attributes ?? [])
    .map(({ key, value }) => [textOf(key), value.value]);
  return {
    ...placeOf(source),
    specifier: textOf(source),
    attributes: pairs.length > 0 ? Object.fromEntries(pairs) : undefined,
  };
}

/** The name that a specifier takes, unless it takes the namespace. */
function nameIn(node: Node): string | undefined {
  if (node.type === "ImportDefaultSpecifier") return "default";
  if (node.type === "ImportSpecifier") return textOf(node.imported);
  if (node.type === "ExportSpecifier") return textOf(node.local);
}

function textOf(node: Node): string {
  return node.type === "StringLiteral" ? node.value : declaredNames(node)[0];
}

function placeOf({ loc }: Node): Place {
  return {
    line: loc!.start.line + HEADER_LINES,
    column: loc!.start.column + 1,
  };
}

function redirectImports({ metas, importCalls }: Uses, edits: Edits): void {
  for (const node of metas) {
    edits.replace(node, node.end! - node.start!, `${LOADER}.meta`);
  }
  for (const node of importCalls) {
    edits.replace(node, "import".length, `${LOADER}.import`);
  }
}

function noteAwait(node: Node, edits: Edits): void {
  const awaited = node.type === "AwaitExpression"
    ? node.argument
    : node.type === "ForOfStatement" && node.right;
  if (!awaited) return;
  const { line, column } = placeOf(node);
  edits.replace(awaited, 0, ` ${LOADER}.awaits(${line}, ${column}, `);
  edits.append(awaited, ")");
}
